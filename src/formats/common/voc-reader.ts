import { ByteReader, concatBytes, damaged, toHex, trailingJunk, unsupported } from '../../binary/index.js';
import { u16, u24 } from '../../binary/little-endian.js';
import type { Sound } from '../../media/index.js';
import { ADPCM_KINDS, adpcmSampleCount, decodeAdpcm } from './creative-adpcm.js';
import {
  BLOCK_TYPES,
  CODINGS,
  checkValueOf,
  extendedHeader,
  FASTEST_USUAL_RATE,
  MOST_SAMPLES,
  PCM_16_CODING,
  rateOfTimeConstant,
  SILENT_SAMPLE,
  USUAL_VERSION,
  type VocBlock,
  type VocModel,
  vocHeader,
} from './voc-model.js';

interface Form {
  rate: number;
  coding: number;
  channels: number;
  isExtended?: boolean;
}

/** A sound block with its continuations. */
interface StoredSound extends Form {
  offset: number;
  chunks: Uint8Array[];
}

type StoredBlock = StoredSound | VocBlock;

const RATE_WITHOUT_SOUND = 8000;

function readStereoPrefix(body: ByteReader): Form {
  const [constant, coding, channels] = [body.read(u16), body.byte(), body.byte() + 1];
  return {
    rate: Math.floor(256_000_000 / (channels * (65_536 - constant))),
    coding,
    channels,
    isExtended: channels > 1,
  };
}

function readBlocks(reader: ByteReader) {
  const blocks: StoredBlock[] = [];
  let prefix: Form | undefined;
  let lastSound: StoredSound | undefined;
  const addSound = (form: Form, offset: number, data: Uint8Array) => {
    lastSound = { ...form, offset, chunks: [data] };
    blocks.push(lastSound);
    prefix = undefined;
  };
  while (reader.remaining > 0) {
    const { offset } = reader;
    const type = reader.byte();
    if (type === BLOCK_TYPES.end) return { blocks, unterminated: undefined };
    const body = reader.section(reader.read(u24));
    if (type === BLOCK_TYPES.sound) {
      const form = { rate: rateOfTimeConstant(body.byte()), coding: body.byte(), channels: 1 };
      addSound(prefix ?? form, offset, body.rest());
    } else if (type === BLOCK_TYPES.extendedSound) {
      const { rate, coding, channels } = body.read(extendedHeader);
      addSound({ rate, coding, channels, isExtended: true }, offset, body.rest());
    } else if (type === BLOCK_TYPES.continuation) {
      if (!lastSound) throw damaged('a block continues a sound, but none has begun', offset);
      if (blocks.at(-1) === lastSound) lastSound.chunks.push(body.rest());
      else if (lastSound.coding === 0 || lastSound.coding === PCM_16_CODING) addSound(lastSound, offset, body.rest());
      else throw unsupported('ADPCM continues after another block', offset);
    } else if (type === BLOCK_TYPES.silence) {
      blocks.push({ type: 'silence', frames: body.read(u16) + 1, rate: rateOfTimeConstant(body.byte()) });
    } else if (type === BLOCK_TYPES.stereoPrefix) prefix = readStereoPrefix(body);
    else blocks.push({ type, data: toHex(body.rest()) });
  }
  return { blocks, unterminated: true };
}

function checkForm({ rate, coding, channels, offset }: StoredSound, first: StoredSound): void {
  if (coding > PCM_16_CODING) throw unsupported(`coding ${coding} is neither PCM nor Creative ADPCM`, offset);
  if (rate < 1 || rate > 1_000_000 || channels < 1 || channels > 8) {
    throw damaged(`a sound cannot have ${channels} channels at ${rate} Hz`, offset);
  }
  if (channels !== first.channels || (coding === PCM_16_CODING) !== (first.coding === PCM_16_CODING)) {
    throw unsupported('the blocks differ in depth or channels', offset);
  }
}

const tooLong = (offset: number) => unsupported(`the sound is too long; the limit is ${MOST_SAMPLES} samples`, offset);

function samplesOf({ chunks, coding, offset }: StoredSound): Sound['samples'] {
  const data = concatBytes(chunks);
  if (coding === PCM_16_CODING) {
    return Int16Array.from({ length: data.length >> 1 }, (_, at) => data[at * 2] | (data[at * 2 + 1] << 8));
  }
  const name = CODINGS[coding];
  if (name === 'pcm') return data;
  if (adpcmSampleCount(data.length, ADPCM_KINDS[name]) > MOST_SAMPLES) throw tooLong(offset);
  return decodeAdpcm(data, ADPCM_KINDS[name]);
}

/** Joins all blocks, silences too, into one sound at the rate of the first. */
function join(stored: readonly StoredBlock[]) {
  const sounds = stored.filter((block) => 'chunks' in block);
  for (const each of sounds) checkForm(each, sounds[0]);
  const rate = sounds[0]?.rate ?? stored.find((block) => 'frames' in block)?.rate ?? RATE_WITHOUT_SOUND;
  const channels = sounds[0]?.channels ?? 1;
  const bits: 8 | 16 = sounds[0]?.coding === PCM_16_CODING ? 16 : 8;
  const pieces: { start: number; samples: Sound['samples'] }[] = [];
  let length = 0;
  const blocks = stored.map((block): VocBlock => {
    if ('data' in block) return block;
    const ownRate = block.rate === rate ? undefined : block.rate;
    const samples = 'chunks' in block ? samplesOf(block) : new Uint8Array();
    const frames = 'chunks' in block ? Math.floor(samples.length / channels) : block.frames;
    pieces.push({ start: length, samples: samples.subarray(0, frames * channels) });
    length += frames * channels;
    if (length > MOST_SAMPLES) throw tooLong('chunks' in block ? block.offset : vocHeader.size);
    if (!('chunks' in block)) return { ...block, rate: ownRate };
    return { type: 'sound', coding: CODINGS[block.coding] ?? 'pcm', frames, rate: ownRate };
  });
  const samples = bits === 16 ? new Int16Array(length) : new Uint8Array(length).fill(SILENT_SAMPLE);
  for (const piece of pieces) samples.set(piece.samples, piece.start);
  const extended = bits === 16 || sounds.some(({ isExtended }) => isExtended) ? { bits, channels } : undefined;
  return { sound: { rate, channels, samples }, blocks, extended };
}

export function readVoc(bytes: Uint8Array): { sound: Sound; layout: Omit<VocModel, 'sound'> } {
  const reader = new ByteReader(bytes);
  const { size, version, checkValue } = reader.read(vocHeader);
  if (size < vocHeader.size) throw damaged(`the first block starts at ${size}, inside the header`, 20);
  const headerJunk = reader.section(size - vocHeader.size).read(trailingJunk);
  const { blocks: stored, unterminated } = readBlocks(reader);
  const { sound, blocks, extended } = join(stored);
  const layout = {
    blocks,
    highSpeed: (!extended && sound.rate > FASTEST_USUAL_RATE) || undefined,
    extended,
    version: version === USUAL_VERSION ? undefined : version,
    checkValue: checkValue === checkValueOf(version) ? undefined : checkValue,
    headerJunk,
    unterminated,
    trailingJunk: reader.read(trailingJunk),
  };
  return { sound, layout };
}
