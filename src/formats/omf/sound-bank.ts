import {
  array,
  ByteReader,
  ByteWriter,
  damaged,
  described,
  junk,
  listOf,
  nullable,
  object,
  optional,
  overlapGuard,
  trailingJunk,
  within,
} from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import { type AssetType, byNameAndStructure, defineFormat, type EncodeContext, fileRef } from '../kit.js';

const soundType: AssetType = { id: 'omf/sound', title: 'Sound effect', kind: 'sound', sources: 'WAV' };

const padding = junk(4);

// The rate is stored as a Sound Blaster's time constant.
const rateOf = (code: number) => Math.floor(1_000_000 / (256 - code));
const codeOf = (rate: number) => Math.min(255, Math.max(0, 256 - Math.round(1_000_000 / rate)));

/** The first sound's offset is also the size of the table. */
function readOffsets(reader: ByteReader): number[] {
  const tableEnd = reader.peek(u32, 'sounds');
  if (tableEnd < 8 || tableEnd % 4 !== 0)
    throw damaged(`the table cannot end at ${tableEnd}`, reader.offset, ['sounds']);
  return reader.read(array(u32, tableEnd / 4 - 1), 'sounds');
}

function writeSound(writer: ByteWriter, file: string | null, context: EncodeContext): void {
  const sound =
    file === null
      ? undefined
      : context.sound(file, { bits: [8], rate: (rate) => rateOf(codeOf(rate)), maxFrames: u16.max });
  writer.write(u16, sound?.samples.length ?? 0);
  if (sound?.samples.length) writer.write(u8, codeOf(sound.rate)).put(sound.samples);
}

export const soundBank = defineFormat({
  id: 'omf/sounds',
  title: 'Sound effects (SOUNDS.DAT)',
  kind: 'archive',
  model: object({
    junk: padding,
    sounds: described(
      'Sound 1 first. Null is an empty slot: name a WAV to fill it.',
      listOf(nullable(fileRef), { minItems: 1 }),
    ),
    trailingJunk: optional(trailingJunk),
  }),
  parts: [soundType],

  identify: (candidate) =>
    byNameAndStructure(candidate, /^sounds\.dat$/i, 'a table of sounds', () => {
      const reader = new ByteReader(candidate.bytes);
      const [zero, first, second] = reader.read(array(u32, 3));
      if (zero !== 0 || first < 12 || first % 4 !== 0) return false;
      const length = reader.seek(first).read(u16);
      return second === first + (length === 0 ? 2 : 3 + length);
    }),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const junk = reader.read(padding);
    const countSound = overlapGuard(bytes, 'sounds');
    const sounds = readOffsets(reader).map((offset, at) =>
      within(['sounds', at], () => {
        const length = reader.seek(offset).read(u16);
        if (length === 0) return null;
        countSound(offset, length);
        const sound = { rate: rateOf(reader.byte()), channels: 1, samples: reader.take(length) };
        return context.part(soundType, `${at + 1}`.padStart(3, '0')).sound('.wav', sound);
      }),
    );
    return { junk, sounds, trailingJunk: reader.read(trailingJunk) };
  },

  encode(model, context) {
    const writer = new ByteWriter().write(padding, model.junk, 'junk');
    const table = writer.reserve(model.sounds.length * u32.size);
    for (const [at, file] of model.sounds.entries())
      writeSound(writer.patch(table + at * u32.size, u32, writer.offset), file, context);
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },
});
