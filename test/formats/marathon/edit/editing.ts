import { expect } from 'vitest';
import { edit } from '../../../../src/tree/edit.js';
import { fileSet } from '../../../support/trees.js';
import { wad } from '../files/fixtures.js';
import { level, withWords } from '../maps/fixtures.js';

/** The result of an edit, with the map's `bytes` and the `codes` of its warnings. */
export async function edited(map, ops, files = {}, options = {}) {
  const result = await edit(fileSet({ Map: map, ...files }), { ops: ops && [ops].flat(), ...options });
  return { ...result, bytes: Buffer.from(result.files.get('Map')), codes: result.diagnostics.map(({ code }) => code) };
}

/** The messages with which an edit is refused. */
export const refusals = (...given) =>
  edited(...given).then(
    () => [],
    ({ diagnostics, message }) => (diagnostics?.length ? diagnostics.map((each) => each.message) : [message]),
  );

/** The chunks with each `[tag, offset, ...words]` written in. */
export const patchedLevel = (chunks, patches) => patches.reduce((all, patch) => withWords(all, ...patch), chunks);

/** Expects a map of one level to change in these words, and in nothing else but its checksum. */
export async function expectWords(ops, patches, chunks = level()) {
  const result = await edited(wad([chunks]), ops);
  expectSame(result.bytes, wad([patchedLevel(chunks, patches)]));
  return result;
}

/** In lines of hexadecimal, which show where they part. */
export function expectSame(actual, expected) {
  const lines = (content) =>
    Buffer.from(content)
      .toString('hex')
      .match(/.{1,32}/g);
  expect(lines(actual)).toEqual(lines(expected));
}

/** Offsets in the `plac` chunk. */
export const itemRow = (type) => type * 12;
export const monsterRow = (type) => (64 + type) * 12;
