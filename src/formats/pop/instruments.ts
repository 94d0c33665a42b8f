import { counted, described, junk, record, trailingJunk } from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { defineFormat, fromRecord } from '../kit.js';

export const INSTRUMENTS_ID = 1;

const operator = described(
  "The values of the FM chip's registers 20, 40, 60, 80 and E0.",
  record({ characteristic: u8, scalingAndLevel: u8, attackAndDecay: u8, sustainAndRelease: u8, waveform: u8 }),
);

const instrument = record(
  { blockAndFrequency: u16, feedbackAndConnection: u8, modulator: operator, carrier: operator, junk: junk(3) },
  16,
);

export const isInstruments = (bytes: Uint8Array) => bytes[0] > 0 && bytes.length > bytes[0] * instrument.size;

export const instruments = defineFormat({
  id: 'pop/instruments',
  title: 'FM instruments of the music',
  kind: 'data',
  unverified: 'all of it',
  ...fromRecord(record({ instruments: described('By MIDI program number.', counted(u8, instrument)), trailingJunk })),
});
