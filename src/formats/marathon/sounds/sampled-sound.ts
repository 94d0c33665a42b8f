// The Sound Manager's header, in its three kinds, and the samples behind it.
import { i16, u8, u16, u32 } from '../../../binary/big-endian.js';
import {
  type ByteReader,
  ByteWriter,
  damaged,
  described,
  fixedText,
  type Hex,
  junk,
  macRoman,
  named,
  object,
  oneOf,
  optional,
  record,
  scaled,
  toHex,
  unsupported,
  usually,
  type Value,
} from '../../../binary/index.js';
import { bitsOf, frameCount, type Sound } from '../../../media/index.js';
import { type AssetWriter, type EncodeContext, fileRef } from '../../kit.js';
import { loopOutsideSound, rateFromWav } from './rules.js';

const MIDDLE_C = 60;
const HIGHEST_RATE = 0xffff;
/** The only "compression" that the game plays: signed samples. */
const SIGNED = 'twos';

const common = record(
  {
    pointerJunk: junk(4),
    lengthOrChannels: u32,
    rate: scaled(u32, 0x10000),
    loopStart: usually(0, u32),
    loopEnd: usually(0, u32),
    header: named(u8, { 0: 'standard', 255: 'extended', 254: 'signed' }),
    baseNote: usually(MIDDLE_C, u8),
  },
  22,
);
const rateAsFloat = described('The rate again, as an 80-bit float.', junk(10));
const extended = record({ frames: u32, rateAsFloat, junk: junk(12), bits: u16, moreJunk: junk(14) }, 42);
const signed = record(
  {
    frames: u32,
    rateAsFloat,
    junk: junk(4),
    coding: fixedText(4, macRoman),
    moreJunk: junk(12),
    compressionId: usually(-1, i16),
    packetJunk: junk(4),
    bits: u16,
  },
  42,
);

export const sampledSound = object({
  sound: fileRef,
  rate: optional(described("The exact rate, which holds while the WAV's is its whole part.", common.fields.rate)),
  header: optional(
    described(
      'Left out, it is the standard one for 8-bit mono and the extended one otherwise.',
      oneOf('extended', 'signed'),
    ),
  ),
  loopStart: described('In frames. A loop of one or two frames at the end stands for none.', common.fields.loopStart),
  loopEnd: common.fields.loopEnd,
  baseNote: common.fields.baseNote,
  rateAsFloat,
  compressionId: signed.fields.compressionId,
  pointerJunk: common.fields.pointerJunk,
  junk: extended.fields.junk,
  moreJunk: extended.fields.moreJunk,
  packetJunk: signed.fields.packetJunk,
});

export type SampledSound = Value<typeof sampledSound>;

export interface StoredSound {
  fields: Omit<SampledSound, 'sound'>;
  sound: Sound;
}

const wholeRate = (rate: number) => Math.max(1, Math.floor(rate));
const fitsStandard = (sound: Sound) => sound.channels === 1 && bitsOf(sound) === 8;
const flipSigns = (bytes: Uint8Array) => bytes.map((sample) => sample ^ 0x80);

function readLongHeader(reader: ByteReader, header: 'extended' | 'signed') {
  if (header === 'extended') return reader.read(extended);
  const start = reader.offset;
  const { coding, ...fields } = reader.read(signed);
  if (coding !== SIGNED) throw unsupported(`the sound is compressed as ${JSON.stringify(coding)}`, start);
  return fields;
}

export function readSound(reader: ByteReader): StoredSound {
  const start = reader.offset;
  const { lengthOrChannels, header, ...fields } = reader.read(common);
  const rate = wholeRate(fields.rate);
  if (typeof header === 'number') throw damaged(`${header} is not a kind of sound header`, start);
  if (header === 'standard') return { fields, sound: { rate, channels: 1, samples: reader.take(lengthOrChannels) } };

  const channels = lengthOrChannels;
  const { frames, bits, ...more } = readLongHeader(reader, header);
  if ((channels !== 1 && channels !== 2) || (bits !== 8 && bits !== 16)) {
    throw damaged(`a sound cannot have ${channels} channels of ${bits} bits`, start);
  }
  const bytes = reader.take((frames * channels * bits) / 8);
  const samples = bits === 16 ? new Int16Array(frames * channels) : header === 'signed' ? flipSigns(bytes) : bytes;
  if (bits === 16) for (let at = 0; at < samples.length; at++) samples[at] = (bytes[2 * at] << 8) | bytes[2 * at + 1];
  return { fields: { header, ...fields, ...more }, sound: { rate, channels, samples } };
}

export function exportSound({ fields, sound }: StoredSound, writer: AssetWriter): SampledSound {
  const { loopStart = 0, loopEnd = 0 } = fields;
  if (loopEnd - loopStart > 2 && loopEnd > frameCount(sound)) {
    writer.report(loopOutsideSound, `the loop ends at ${loopEnd}, and the sound has ${frameCount(sound)} frames`);
  }
  return { sound: writer.sound('.wav', sound), ...fields };
}

function asFloat80(rate: number): Hex {
  const bytes = Buffer.alloc(10);
  const exponent = 31 - Math.clz32(rate);
  bytes.writeUInt16BE(0x3fff + exponent);
  bytes.writeUInt32BE((rate << (31 - exponent)) >>> 0, 2);
  return toHex(bytes);
}

function putSamples(writer: ByteWriter, { samples }: Sound, isSigned: boolean): void {
  if (samples instanceof Uint8Array) writer.put(isSigned ? flipSigns(samples) : samples);
  else {
    const start = writer.reserve(samples.byteLength);
    for (let at = 0; at < samples.length; at++) writer.view.setInt16(start + 2 * at, samples[at]);
  }
}

export function packSound(model: SampledSound, context: EncodeContext): { bytes: Uint8Array; channels: number } {
  const playable = (rate: number) => (rate > HIGHEST_RATE ? 48000 : rate);
  const sound = context.sound(model.sound, { bits: [8, 16], channels: [1, 2], rate: playable });
  const exactRate = model.rate !== undefined && wholeRate(model.rate) === sound.rate ? model.rate : undefined;
  if (model.rate !== undefined && exactRate === undefined) {
    context.report(rateFromWav, `the rate was ${model.rate} Hz, and is now ${sound.rate} Hz`, { file: model.sound });
  }
  const { channels } = sound;
  const header = model.header ?? (fitsStandard(sound) ? 'standard' : 'extended');
  const frames = frameCount(sound);
  const writer = new ByteWriter(common.size + extended.size + sound.samples.byteLength).write(common, {
    ...model,
    header,
    rate: exactRate ?? sound.rate,
    lengthOrChannels: header === 'standard' ? frames : channels,
  });
  const rateAsFloat = exactRate === undefined ? asFloat80(sound.rate) : model.rateAsFloat;
  const more = { ...model, frames, bits: bitsOf(sound), rateAsFloat };
  if (header === 'extended') writer.write(extended, more);
  if (header === 'signed') writer.write(signed, { ...more, coding: SIGNED });
  putSamples(writer, sound, header === 'signed');
  return { bytes: writer.finish(), channels };
}
