import {
  ByteReader,
  ByteWriter,
  cp437,
  damaged,
  FormatError,
  fixedText,
  hasSignature,
  record,
  signature,
} from '../binary/index.js';
import { u16, u32 } from '../binary/little-endian.js';
import { type AnySound, bitsOf, type Sound } from './sound.js';

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;

const chunkHeader = record({ name: fixedText(4, cp437), size: u32 });
const sampleFormat = record({ coding: u16, channels: u16, rate: u32, bytesPerSecond: u32, frameSize: u16, bits: u16 });

export function encodeWav(sound: Sound): Uint8Array {
  const { rate, channels, samples } = sound;
  const size = samples.byteLength;
  const frameSize = channels * samples.BYTES_PER_ELEMENT;
  const writer = new ByteWriter(44 + size + 1)
    .write(chunkHeader, { name: 'RIFF', size: 36 + size + (size & 1) })
    .write(signature('WAVE'), undefined)
    .write(chunkHeader, { name: 'fmt ', size: sampleFormat.size })
    .write(sampleFormat, {
      coding: PCM,
      channels,
      rate,
      bytesPerSecond: rate * frameSize,
      frameSize,
      bits: bitsOf(sound),
    })
    .write(chunkHeader, { name: 'data', size })
    .put(new Uint8Array(samples.buffer, samples.byteOffset, size));
  writer.reserve(size & 1);
  return writer.finish();
}

const unreadable = (message: string) => new FormatError('unreadable-file', message);

export function decodeWav(bytes: Uint8Array): AnySound {
  if (!hasSignature(bytes, 'RIFF') || !hasSignature(bytes, 'WAVE', 8)) throw unreadable('this is not a WAV file');
  const chunks = new Map<string, ByteReader>();
  for (const reader = new ByteReader(bytes, 12); !(chunks.has('fmt ') && chunks.has('data')); ) {
    const { name, size } = reader.read(chunkHeader);
    // A program that writes to a pipe cannot go back to fill in the size.
    const isOpenEnded = name === 'data' && size >= 0x7fff0000;
    chunks.set(name, reader.section(isOpenEnded ? reader.remaining : size));
    reader.skip(Math.min(size & 1, reader.remaining));
  }
  const [format, data] = [chunks.get('fmt '), chunks.get('data')] as ByteReader[];
  const start = format.offset;
  const { coding, channels, rate, bits } = format.read(sampleFormat);
  if (channels === 0 || rate === 0) throw damaged('the WAV has no channels or no rate', start);
  const realCoding = coding === EXTENSIBLE ? format.seek(start + 24).read(u16) : coding;
  const width = Math.ceil(bits / 8);
  if (!(realCoding === PCM && width >= 1 && width <= 4) && !(realCoding === FLOAT && (bits === 32 || bits === 64))) {
    throw unreadable(`the WAV is compressed (coding ${realCoding}, ${bits} bits); save it as plain PCM`);
  }
  const count = Math.floor(data.remaining / (width * channels)) * channels;
  return { rate, channels, samples: readSamples(data, count, width, realCoding === FLOAT) };
}

function readSamples(data: ByteReader, count: number, width: number, isFloat: boolean): AnySound['samples'] {
  if (width === 1) return data.take(count);
  if (width === 2) return new Int16Array(new Uint8Array(data.take(count * 2)).buffer);
  const { view, offset } = data;
  const samples = new Float32Array(count);
  for (let at = 0, from = offset; at < count; at++, from += width) {
    if (isFloat) samples[at] = width === 4 ? view.getFloat32(from, true) : view.getFloat64(from, true);
    else samples[at] = (view.getInt16(from + width - 2, true) + view.getUint8(from + width - 3) / 256) / 32768;
  }
  return samples;
}
