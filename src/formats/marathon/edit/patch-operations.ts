// The shapes patch that a level may carry.
import { attempt, described, sha256, string } from '../../../binary/index.js';
import { unwrap } from '../files/unwrap.js';
import { isShapesPatch } from '../shapes/patch-reader.js';
import type { EditedLevel } from './edited-level.js';
import { defineLevelOperation, defineOperation } from './operation.js';
import { doubtfulEdit, largePatch, refusal } from './rules.js';

const TAG = 'ShPa';
const LARGE_PATCH = 256 * 1024;

const summaryOf = (patch: Uint8Array | undefined) => patch && { size: patch.length, sha256: sha256(patch) };

function putPatch(level: EditedLevel, patch: Uint8Array | undefined): void {
  const old = level.chunk(TAG);
  if (level.putChunk(TAG, patch)) level.report(['shapesPatch'], summaryOf(old), summaryOf(patch));
}

const embedShapesPatch = defineOperation(
  'Embeds a shapes patch, in place of any that is there.',
  { file: described('A patch in the format of Anvil, given with the map.', string()) },
  ({ file }, levels, context) => {
    const { name, bytes } = context.input(file);
    const patch = attempt(() => unwrap(bytes).data);
    if (!patch || !isShapesPatch(patch))
      throw refusal(`${name} is not a shapes patch in the format of Anvil, or is damaged`, 'file');
    if (patch.length > LARGE_PATCH)
      context.warn(largePatch, `${name} has ${patch.length} bytes, which is over ${LARGE_PATCH}`, { path: ['file'] });
    context.reserve(patch.length * levels.length);
    for (const level of levels) putPatch(level, patch);
  },
);

const extractShapesPatch = defineOperation(
  'Writes the shapes patch of each level to a file, as "Map.level-03.ShPa".',
  {},
  (_, levels, context) => {
    const patched = levels.filter((level) => level.chunk(TAG)?.length);
    if (patched.length === 0) context.warn(doubtfulEdit, 'none of these levels has a shapes patch');
    for (const level of patched) {
      const name = `${context.mapName}.level-${`${level.number}`.padStart(2, '0')}.${TAG}`;
      context.output(name, level.chunk(TAG) ?? new Uint8Array());
    }
  },
);

const removeShapesPatch = defineLevelOperation('Removes the shapes patch.', {}, (_, level) =>
  putPatch(level, undefined),
);

export const patchOperations = { embedShapesPatch, extractShapesPatch, removeShapesPatch };
