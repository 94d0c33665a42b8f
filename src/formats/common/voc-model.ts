import {
  boolean,
  described,
  hex,
  integer,
  listOf,
  object,
  oneOf,
  optional,
  record,
  signature,
  trailingJunk,
  union,
  type Value,
} from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import { fileRef } from '../kit.js';

export const VOC_SIGNATURE = 'Creative Voice File\x1a';

export const USUAL_VERSION = 0x010a;

export const vocHeader = record({ signature: signature(VOC_SIGNATURE), size: u16, version: u16, checkValue: u16 });

export const checkValueOf = (version: number) => (0x1234 + ~version) & 0xffff;

export const BLOCK_TYPES = {
  end: 0,
  sound: 1,
  continuation: 2,
  silence: 3,
  stereoPrefix: 8,
  extendedSound: 9,
} as const;

/** In the order of their numbers. */
export const CODINGS = ['pcm', 'adpcm4', 'adpcm3', 'adpcm2'] as const;

export const PCM_16_CODING = 4;

export const extendedHeader = record({ rate: u32, bits: u8, channels: u8, coding: u16, reserved: u32 });

/** Silences and ADPCM unpack to far more than their size. */
export const MOST_SAMPLES = 2 ** 23 - 16;

export const SILENT_SAMPLE = 128;

/** A Sound Blaster needs a special mode for more, which the games do not use. */
export const FASTEST_USUAL_RATE = 23_255;

export const rateOfTimeConstant = (constant: number) => Math.floor(1_000_000 / (256 - constant));

export const timeConstantOf = (rate: number) => Math.min(255, Math.max(0, 256 - Math.round(1_000_000 / rate)));

const frames = described('How much of the WAV the block holds.', integer(0, MOST_SAMPLES));
const rate = optional(described("The block's rate, if it is not the WAV's.", integer(1, u32.max)));

const block = union(
  object({
    type: oneOf('sound'),
    coding: described('8-bit PCM, or ADPCM of 4, 2.6 or 2 bits a sample.', oneOf(...CODINGS)),
    frames,
    rate,
  }),
  object({ type: oneOf('silence'), frames, rate }),
  object({ type: described('A block without sound, such as a marker, by its number.', integer(4, 255)), data: hex }),
);

export type VocBlock = Value<typeof block>;

export const vocModel = object({
  sound: fileRef,
  lossy: optional(
    described('Keep ADPCM for an edited sound, at the cost of exact samples. Otherwise it becomes PCM.', boolean()),
  ),
  blocks: described('A WAV of another length than these together is written as one block.', listOf(block)),
  highSpeed: optional(described(`Allow a rate above ${FASTEST_USUAL_RATE} Hz.`, boolean())),
  extended: optional(
    described(
      'Write blocks of type 9, which hold any rate, 16 bits and stereo. The games do not read them.',
      object({ bits: oneOf(8, 16), channels: integer(1, 8) }),
    ),
  ),
  version: optional(described(`If not ${USUAL_VERSION} (1.10).`, u16)),
  checkValue: optional(described('If not the one that the version calls for.', u16)),
  headerJunk: optional(hex),
  unterminated: optional(described('The file lacks its closing block.', boolean())),
  trailingJunk,
});

export type VocModel = Value<typeof vocModel>;
