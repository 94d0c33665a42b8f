// A slot's definition, and the group of sounds that it picks from.
import { i16, u16, u32 } from '../../../binary/big-endian.js';
import {
  array,
  ByteReader,
  described,
  exactly,
  FormatError,
  flags,
  junk,
  listOf,
  named,
  object,
  optional,
  orNull,
  record,
  union,
  usually,
  type Value,
  within,
} from '../../../binary/index.js';
import { type AssetType, type AssetWriter, type EncodeContext, fileRef } from '../../kit.js';
import { fixed } from '../numbers.js';
import { arrangePieces, describeLayout, type FoundPiece, pieceLayout } from '../piece-layout.js';
import { brokenPermutation } from './rules.js';
import { exportSound, packSound, readSound, sampledSound } from './sampled-sound.js';

export const permutationType: AssetType = {
  id: 'marathon/sound',
  title: 'Sound of a slot',
  kind: 'sound',
  sources: 'WAV',
};

const MOST_PERMUTATIONS = 5;

const playing = record({
  code: described('Any number; null marks an empty slot. The game finds a sound by its slot.', orNull(i16, -1)),
  behaviour: named(i16, ['quiet', 'normal', 'loud']),
  flags: flags(u16, {
    cannotBeRestarted: 1,
    doesNotCutItselfOff: 2,
    resistsPitchChanges: 4,
    cannotChangePitch: 8,
    cannotBeObstructed: 0x10,
    cannotBeObstructedByMedia: 0x20,
    ambient: 0x40,
  }),
  skipChance: described('Out of 32768; 0 always plays.', u16),
  lowPitch: described('0 means 1.', fixed),
  highPitch: described('0 means the low pitch.', fixed),
});

export const storedDefinition = record(
  {
    ...playing.fields,
    count: i16,
    playedJunk: junk(2),
    groupOffset: u32,
    singleLength: u32,
    totalLength: u32,
    offsets: array(u32, MOST_PERMUTATIONS),
    junk: junk(12),
  },
  64,
);

export type StoredDefinition = Value<typeof storedDefinition>;

const permutation = union(
  sampledSound,
  object({ bytes: described('A permutation that could not be read as a sound.', fileRef) }),
);

export const definition = object({
  ...playing.fields,
  permutations: described('The game picks one at random.', listOf(permutation, { maxItems: MOST_PERMUTATIONS })),
  playedJunk: storedDefinition.fields.playedJunk,
  junk: storedDefinition.fields.junk,
  stale: optional(
    described(
      'Numbers that are not the usual ones. It can be deleted.',
      object({
        count: usually(0, i16),
        groupOffset: usually(0, u32),
        lengths: optional(
          described(
            'Of the first permutation and of all. The stated ones are written while the actual ones hold.',
            object({ stated: exactly(2, u32), actual: exactly(2, u32) }),
          ),
        ),
        offsets: optional(exactly(MOST_PERMUTATIONS, u32)),
      }),
    ),
  ),
  layout: pieceLayout,
});

export type Definition = Value<typeof definition>;

/** An empty slot may keep any count. */
export const permutationCount = ({ count }: StoredDefinition) => (count > 0 && count <= MOST_PERMUTATIONS ? count : 0);

export interface Group extends Pick<Definition, 'permutations' | 'layout'> {
  bytes: Uint8Array;
  firstLength: number;
}

/** Reads the sounds of a group that starts at `start`. `part` gives the asset for each. */
export function exportGroup(
  file: Uint8Array,
  start: number,
  stored: StoredDefinition,
  part: (permutation: number) => AssetWriter,
): Group {
  const offsets = stored.offsets.slice(0, permutationCount(stored));
  const known = new Map<number, { model: Value<typeof permutation>; end: number }>();
  const exportOne = (offset: number, at: number) => {
    const writer = part(at);
    try {
      const reader = new ByteReader(file, start + offset);
      return { model: exportSound(readSound(reader), writer), end: reader.offset };
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const isHarmless = stored.code === null || error.code === 'unsupported';
      const rule = isHarmless ? { ...brokenPermutation, severity: 'warning' as const } : brokenPermutation;
      writer.report(rule, error.message, { offset: start + offset });
      const end = start + Math.min(stored.totalLength, ...offsets.filter((other) => other > offset));
      return { model: { bytes: writer.file('.bin', file.subarray(start + offset, end)) }, end };
    }
  };
  const found = offsets.map((offset, at) => {
    const { model, end } = known.get(offset) ?? exportOne(offset, at);
    known.set(offset, { model, end });
    const piece: FoundPiece = { name: `permutation ${at}`, offset, bytes: file.subarray(start + offset, end) };
    return { model, end, piece };
  });
  // What lies between the last sound and the stated end may be another slot's.
  const bytes = file.subarray(start, Math.max(start, ...found.map(({ end }) => end)));
  const pieces = found.map(({ piece }) => piece);
  return {
    bytes,
    firstLength: pieces[0]?.bytes.length ?? 0,
    permutations: found.map(({ model }) => model),
    layout: describeLayout(bytes, 0, pieces),
  };
}

const sameLengths = (a: readonly number[], b: readonly number[]) => a[0] === b[0] && a[1] === b[1];

export function exportDefinition(stored: StoredDefinition, group: Group): Definition {
  const { count, groupOffset, singleLength, totalLength, offsets, ...fields } = stored;
  const { permutations, layout } = group;
  const unused = offsets.map((offset, at) => (at < permutations.length ? 0 : offset));
  const stated = [singleLength, totalLength];
  const actual = [group.firstLength, group.bytes.length];
  const stale = {
    ...(permutations.length === 0 && { count: count || undefined, groupOffset: groupOffset || undefined }),
    lengths: sameLengths(stated, actual) ? undefined : { stated, actual },
    offsets: unused.some(Boolean) ? unused : undefined,
  };
  return { ...fields, permutations, stale: Object.values(stale).some(Boolean) ? stale : undefined, layout };
}

/** The definition's `groupOffset` is left to the caller, unless the group is empty. */
export function packDefinition(model: Definition, context: EncodeContext) {
  const { permutations, layout, stale = {} } = model;
  const pieces = permutations.map((each, at) => ({
    name: `permutation ${at}`,
    bytes: within(['permutations', at], () =>
      'bytes' in each ? context.file(each.bytes) : packSound(each, context).bytes,
    ),
  }));
  const { bytes, offsets } = arrangePieces(0, pieces, layout);
  const lengths = pieces.map((piece) => piece.bytes.length);
  const actual = [lengths[0] ?? 0, bytes.length];
  const [singleLength, totalLength] =
    stale.lengths && sameLengths(stale.lengths.actual, actual) ? stale.lengths.stated : actual;
  const stored: StoredDefinition = {
    ...model,
    count: pieces.length || (stale.count ?? 0),
    groupOffset: stale.groupOffset ?? 0,
    singleLength,
    totalLength,
    offsets: Array.from({ length: MOST_PERMUTATIONS }, (_, at) => offsets[at] ?? stale.offsets?.[at] ?? 0),
  };
  return { stored, bytes, lengths };
}
