import {
  ByteReader,
  ByteWriter,
  damaged,
  described,
  hex,
  integer,
  junk,
  object,
  oneOf,
  optional,
  record,
  signature,
  trailingJunk,
  type Value,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { defineFormat, fileRef } from '../kit.js';
import { isSoundOf, loopsAs } from './sound-kind.js';

const USUAL_RATE = 11_000;
/** About the most that the first Sound Blasters play. */
const HIGHEST_RATE = 22_050;

const loops = loopsAs('digitised');
const eightBits = signature('\x08');

const HEADERS = {
  '1.0': record({ loops, rate: u16, count: u16, junk: junk(2), eightBits }),
  '1.3': record({ loops, rate: u16, eightBits, count: u16, junk: junk(4) }),
};

type Version = keyof typeof HEADERS;

/** The versions whose header has its sample size in the right place. */
function possibleVersions(bytes: Uint8Array): Version[] {
  if (!isSoundOf('digitised', bytes)) return [];
  return (['1.0', '1.3'] as const).filter(
    (version) => bytes.length >= HEADERS[version].size && bytes[version === '1.0' ? 7 : 3] === 8,
  );
}

const exactVersionOf = (bytes: Uint8Array) =>
  possibleVersions(bytes).find((version) => {
    const reader = new ByteReader(bytes);
    return reader.read(HEADERS[version]).count === reader.remaining;
  });

export const isExactlyDigitised = (bytes: Uint8Array) => exactVersionOf(bytes) !== undefined;

export const headerVersionOf = (bytes: Uint8Array): Version | undefined =>
  exactVersionOf(bytes) ?? possibleVersions(bytes)[0];

const model = object({
  file: fileRef,
  loops,
  version: described('The header of versions 1.0 and 1.1 of the game, or that of 1.3 and 1.4.', oneOf('1.0', '1.3')),
  highestRate: optional(
    described(
      `A WAV of a higher rate is converted to ${USUAL_RATE} Hz. If left out, ${HIGHEST_RATE}.`,
      integer(1, u16.max),
    ),
  ),
  junk: optional(hex),
  trailingJunk,
});

export const digitisedSound = defineFormat<Value<typeof model>>({
  id: 'pop/digitised-sound',
  title: 'Digitised sound',
  kind: 'sound',
  sources: 'WAV',
  unverified: 'the header of versions 1.3 and 1.4',
  model,

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const version = headerVersionOf(bytes) ?? '1.0';
    const { loops, rate, count, junk } = reader.read(HEADERS[version]);
    if (rate === 0) throw damaged('a sound cannot have a rate of 0', 1);
    return {
      file: context.sound('.wav', { rate, channels: 1, samples: reader.take(count) }),
      loops,
      version,
      highestRate: rate > HIGHEST_RATE ? rate : undefined,
      junk,
      trailingJunk: reader.read(trailingJunk),
    };
  },

  encode({ file, loops, version, highestRate = HIGHEST_RATE, ...leftovers }, context) {
    const header = HEADERS[version];
    const { rate, samples } = context.sound(file, {
      bits: [8],
      rate: (rate) => (rate <= highestRate ? rate : Math.min(USUAL_RATE, highestRate)),
      maxFrames: u16.max - header.size,
    });
    return new ByteWriter(header.size + samples.length)
      .write(header, { loops, rate, count: samples.length, junk: leftovers.junk })
      .put(samples)
      .write(trailingJunk, leftovers.trailingJunk)
      .finish();
  },

  adopt: (file) => (/\.wav$/i.test(file) ? { file, loops: false, version: '1.0' } : undefined),
});
