import {
  ByteReader,
  ByteWriter,
  cp437,
  damaged,
  fromHex,
  sameBytes,
  toHex,
  trailingJunk,
  within,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { byNameAndStructure, defineFormat } from '../kit.js';
import { CELLS, packCells, unpackCells } from './level-cells.js';
import { codesOf, layersOf } from './level-layers.js';
import {
  actorList,
  FILE_KEYS,
  LEVEL_WIDTHS,
  type Level,
  levelModel,
  levelSettings,
  placedActor,
} from './level-model.js';
import { previewLevel } from './level-preview.js';
import { checkLevel } from './level-rules.js';
import { levelInTiled } from './level-tiled.js';
import { freezingRun } from './rules.js';

const NAME_SIZE = 13;
const WORDS_AN_ACTOR = placedActor.size / u16.size;

const nameAt = (names: Uint8Array, at: number) =>
  cp437
    .decode(names.subarray(at * NAME_SIZE, (at + 1) * NAME_SIZE - 1))
    .split('\0')[0]
    .replace(/ +$/, '');

/** Padded with spaces, as in the game's levels, unless a name is still the one that was stored in another way. */
function packNames(level: Pick<Level, (typeof FILE_KEYS)[number] | 'storedNames'>): Uint8Array {
  const stored = fromHex(level.storedNames);
  const names = new Uint8Array(FILE_KEYS.length * NAME_SIZE);
  for (const [at, key] of FILE_KEYS.entries()) {
    if (stored.length === names.length && nameAt(stored, at) === level[key])
      names.set(stored.subarray(at * NAME_SIZE, (at + 1) * NAME_SIZE), at * NAME_SIZE);
    else {
      const name = within([key], () => cp437.encode(level[key]));
      names.fill(0x20, at * NAME_SIZE, (at + 1) * NAME_SIZE - 1).set(name, at * NAME_SIZE);
    }
  }
  return names;
}

function readHeader(reader: ByteReader) {
  const header = reader.section(reader.peek(u16));
  header.skip(u16.size);
  const stored = header.take(FILE_KEYS.length * NAME_SIZE);
  const [tileSet, backdrop, music] = FILE_KEYS.map((_, at) => nameAt(stored, at));
  const names = { tileSet, backdrop, music };
  return {
    ...names,
    storedNames: sameBytes(packNames(names), stored) ? undefined : toHex(stored),
    ...header.read(levelSettings),
    actors: header.read(actorList(Math.floor(header.read(u16, 'actors') / WORDS_AN_ACTOR)), 'actors'),
    actorsJunk: header.read(trailingJunk),
  };
}

function holdsTogether(bytes: Uint8Array): boolean {
  if (bytes.length < CELLS * 2) return false;
  const reader = new ByteReader(bytes);
  if (!LEVEL_WIDTHS.includes(reader.seek(reader.read(u16)).read(u16))) return false;
  return /^[!-~]+\.mni$/i.test(readHeader(reader.seek(0)).tileSet);
}

export const level = defineFormat({
  id: 'duke2/level',
  title: 'Level',
  kind: 'level',
  previews: 'the tiles alone, and with the backdrop and actors',
  manyEncodings: true,
  model: levelModel,
  tiled: levelInTiled,

  identify: (candidate) =>
    byNameAndStructure(candidate, /^[lmno]\d\.mni$/i, 'a level of Duke Nukem II', () => holdsTogether(candidate.bytes)),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { actors, actorsJunk, ...header } = readHeader(reader);
    const width = reader.read(u16, 'width');
    if (width < 1 || width > CELLS)
      throw damaged(`a level cannot be ${width} tiles wide`, reader.offset - u16.size, ['width']);
    const words = reader.take(CELLS * 2);
    const codes = unpackCells(words, reader.section(reader.read(u16)), (offset) =>
      context.report(freezingRun, 'a run of 128 bytes is one more than the game can count', { offset }),
    );
    const model = {
      ...header,
      width,
      actors,
      actorsJunk,
      ...layersOf(codes, width),
      trailingJunk: reader.read(trailingJunk),
    };
    previewLevel(model, context);
    return model;
  },

  encode(model) {
    const { actors } = model;
    const { words, packed } = packCells(codesOf(model));
    const writer = new ByteWriter(words.length + 8192);
    writer.reserve(u16.size);
    writer.put(packNames(model)).write(levelSettings, model);
    writer.write(u16, actors.length * WORDS_AN_ACTOR, 'actors').write(actorList(actors.length), actors, 'actors');
    writer.write(trailingJunk, model.actorsJunk).patch(0, u16, writer.offset, 'actors');
    writer.write(u16, model.width).put(words).write(u16, packed.length).put(packed);
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },

  check: checkLevel,
});
