import { u16, u32 } from '../../../binary/big-endian.js';
import {
  array,
  ByteReader,
  ByteWriter,
  described,
  hasSignature,
  junk,
  listOf,
  object,
  record,
  signature,
  type Value,
  within,
} from '../../../binary/index.js';
import { certain, type DecodeContext, defineFormat } from '../../kit.js';
import { isChunk } from '../members.js';
import {
  definition,
  exportDefinition,
  exportGroup,
  packDefinition,
  permutationCount,
  permutationType,
  storedDefinition,
} from './definition.js';
import { checkDefinition } from './rules.js';
import { permutationPath, SLOT_COUNT } from './slot-names.js';

const start = record({
  tag: signature('sndc'),
  slotJunk: junk(2),
  slot: described(`The slot that it replaces, plus ${SLOT_COUNT} for 16-bit playback.`, u16),
});

const replacement = object({ ...start.fields, ...definition.fields });

function readReplacement(reader: ByteReader, context: DecodeContext): Value<typeof replacement> {
  const target = reader.read(start);
  const stored = reader.read(storedDefinition);
  reader.skip(permutationCount(stored) * u32.size);
  const { bytes, offset, end } = reader.section(stored.totalLength);
  const [source, slot] = [Math.floor(target.slot / SLOT_COUNT), target.slot % SLOT_COUNT];
  const part = (at: number) => context.part(permutationType, ...permutationPath(source, slot, at));
  const group = exportGroup(bytes.subarray(0, end), offset, stored, part);
  const { stale, ...model } = exportDefinition({ ...stored, totalLength: group.bytes.length }, group);
  // Here the total length says where the next record starts, and the group's offset says nothing.
  const unused = { ...stale, groupOffset: stored.groupOffset || undefined };
  return { ...target, ...model, stale: Object.values(unused).some(Boolean) ? unused : undefined };
}

export const soundsPatch = defineFormat({
  id: 'marathon/sounds-patch',
  title: 'Sounds patch (file or SnPa chunk)',
  kind: 'archive',
  sources: 'a WAV per permutation',
  unverified: 'all of it',
  model: object({ sounds: listOf(replacement) }),
  parts: [permutationType],

  identify(candidate) {
    if (isChunk(candidate, 'SnPa')) return certain('it is a SnPa chunk');
    return hasSignature(candidate.bytes, 'sndc\0\0') ? certain('it starts with sndc') : undefined;
  },

  decode(bytes, context) {
    const sounds: Value<typeof replacement>[] = [];
    for (const reader = new ByteReader(bytes); reader.remaining > 0; ) {
      sounds.push(within(['sounds', sounds.length], () => readReplacement(reader, context)));
    }
    return { sounds };
  },

  encode({ sounds }, context) {
    const writer = new ByteWriter();
    for (const [at, each] of sounds.entries()) {
      within(['sounds', at], () => {
        const { stored, lengths, bytes } = packDefinition(each, context);
        writer.write(start, each).write(storedDefinition, { ...stored, totalLength: bytes.length });
        writer.write(array(u32, lengths.length), lengths).put(bytes);
      });
    }
    return writer.finish();
  },

  check({ sounds }, context) {
    for (const [at, each] of sounds.entries()) checkDefinition(each, context, 'sounds', at);
  },
});
