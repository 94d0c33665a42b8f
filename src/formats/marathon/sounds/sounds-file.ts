import { i16, u32 } from '../../../binary/big-endian.js';
import {
  ByteReader,
  ByteWriter,
  boolean,
  damaged,
  described,
  doesNotFit,
  grid,
  hasSignature,
  integer,
  junk,
  listOf,
  object,
  optional,
  overlapGuard,
  record,
  signature,
  within,
} from '../../../binary/index.js';
import { certain, defineFormat } from '../../kit.js';
import { arrangePieces, describeLayout, type FoundPiece, pieceLayout } from '../piece-layout.js';
import {
  definition,
  exportDefinition,
  exportGroup,
  type Group,
  packDefinition,
  permutationCount,
  permutationType,
  storedDefinition,
} from './definition.js';
import { checkDefinition } from './rules.js';
import { permutationPath } from './slot-names.js';

const header = record({ version: u32, tag: signature('snd2'), sourceCount: i16, slotCount: i16, junk: junk(248) }, 260);

const groupName = (source: number, slot: number) => `source ${source} slot ${slot}`;

const slot = object({
  slot: described('Its position, by which the game finds it.', integer(0, i16.max)),
  ...definition.fields,
});

export const soundsFile = defineFormat({
  id: 'marathon/sounds',
  title: 'Sounds (Marathon 2 and Infinity)',
  kind: 'archive',
  sources: 'a WAV per permutation',
  unverified: 'the early header, which has no count of sources',
  model: object({
    version: u32,
    earlyHeader: optional(described('There is one source, and its length stands in place of the count.', boolean())),
    sources: described(
      'The slots for 8-bit playback, then those for 16-bit. Either can hold sounds of any depth.',
      listOf(listOf(slot, { minItems: 1 }), { maxItems: i16.max }),
    ),
    junk: header.fields.junk,
    layout: pieceLayout,
  }),
  parts: [permutationType],

  identify: ({ bytes }) =>
    hasSignature(bytes, '\0\0\0') && hasSignature(bytes, 'snd2', 4) ? certain('it has snd2 at offset 4') : undefined,

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { version, sourceCount, slotCount, junk } = reader.read(header);
    if (sourceCount < 0 || slotCount < 0) throw damaged(`there cannot be ${sourceCount} times ${slotCount} sounds`, 8);
    const earlyHeader = slotCount === 0 && sourceCount > 0;
    const [width, height] = earlyHeader ? [sourceCount, 1] : [slotCount, sourceCount];
    const pieces: FoundPiece[] = [];
    const known = new Map<string, Group>();
    const countGroup = overlapGuard(bytes, 'sounds');
    const sources = reader.read(grid(storedDefinition, width, height), 'sources').map((slots, source) =>
      slots.map((stored, slot) => {
        const { groupOffset, offsets } = stored;
        const key = `${groupOffset} ${offsets.slice(0, permutationCount(stored))}`;
        const part = (at: number) => context.part(permutationType, ...permutationPath(source, slot, at));
        const group = known.get(key) ?? exportGroup(bytes, groupOffset, stored, part);
        // A shared group is exported once, but packed again for each slot.
        const cost = group.bytes.length / (known.has(key) ? 8 : 1);
        within(['sources', source, slot], () => countGroup(groupOffset, cost));
        known.set(key, group);
        if (group.bytes.length > 0) pieces.push({ name: groupName(source, slot), offset: groupOffset, ...group });
        return { slot, ...exportDefinition(stored, group) };
      }),
    );
    const layout = describeLayout(bytes, reader.offset, pieces);
    return { version, earlyHeader: earlyHeader || undefined, sources, junk, layout };
  },

  encode(model, context) {
    const { sources, earlyHeader, layout } = model;
    const slotCount = sources[0]?.length ?? 0;
    if (earlyHeader && sources.length !== 1) throw doesNotFit('it holds one source', { path: ['earlyHeader'] });
    const packed = sources.flatMap((slots, source) => {
      if (slots.length !== slotCount) {
        throw doesNotFit(`there are ${slots.length} slots; the first source has ${slotCount}`, {
          path: ['sources', source],
        });
      }
      return slots.map((each, slot) =>
        within(['sources', source, slot], () => {
          if (each.slot !== slot) {
            const message = `slot ${each.slot} stands at position ${slot}: empty a slot rather than remove it`;
            throw doesNotFit(message, { path: ['slot'] });
          }
          return { name: groupName(source, slot), ...packDefinition(each, context) };
        }),
      );
    });
    const groups = packed.filter(({ bytes }) => bytes.length > 0);
    const { bytes, offsets } = arrangePieces(header.size + packed.length * storedDefinition.size, groups, layout);
    for (const [at, { stored }] of groups.entries()) stored.groupOffset = offsets[at];
    const counts = earlyHeader ? { sourceCount: slotCount, slotCount: 0 } : { sourceCount: sources.length, slotCount };
    const writer = new ByteWriter().write(header, { ...model, ...counts });
    for (const [at, { stored }] of packed.entries()) {
      writer.write(storedDefinition, stored, 'sources', Math.floor(at / slotCount), at % slotCount);
    }
    bytes.set(writer.finish());
    return bytes;
  },

  check({ sources }, context) {
    for (const [source, slots] of sources.entries()) {
      for (const [slot, each] of slots.entries()) checkDefinition(each, context, 'sources', source, slot);
    }
  },
});
