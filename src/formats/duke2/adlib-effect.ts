import {
  array,
  type ByteReader,
  type ByteWriter,
  cp437,
  described,
  junk,
  listOf,
  object,
  optional,
  paddedText,
  record,
  type Value,
} from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import type { RegisterLog } from '../../media/fm/piece.js';

/** Of AdLib and PC speaker effects alike. */
export const STEPS_A_SECOND = 140;

const operators = (register: string) =>
  described(`The OPL2 registers ${register}.`, record({ modulator: u8, carrier: u8 }));

const instrument = record({
  character: operators('0x20 and 0x23'),
  level: operators('0x40 and 0x43'),
  attackDecay: operators('0x60 and 0x63'),
  sustainRelease: operators('0x80 and 0x83'),
  waveform: operators('0xE0 and 0xE3'),
  junk: junk(6),
});

const head = record({ priority: u16, instrument, octave: described('Only the lowest three bits count.', u8) }, 19);

const label = record(paddedText('name', 9, cp437));

export const adLibEffect = object({
  ...head.fields,
  notes: described(`${STEPS_A_SECOND} a second: the low byte of the frequency, or 0 to release the key.`, listOf(u8)),
  label: optional(described("The instrument's name in the program that made the effect.", label)),
});

export type AdLibEffect = Value<typeof adLibEffect>;

/** `next` is where the following effect starts: other tools leave the label out. */
export function readAdLibEffect(reader: ByteReader, next: number): AdLibEffect {
  const length = reader.read(u32);
  const effect = { ...reader.read(head), notes: reader.read(array(u8, length), 'notes') };
  if (Math.min(next, reader.end) - reader.offset <= label.size) return effect;
  return { ...effect, label: reader.seek(reader.offset + 1).read(label) };
}

export function writeAdLibEffect(writer: ByteWriter, effect: AdLibEffect): void {
  writer.write(u32, effect.notes.length).write(head, effect).put(effect.notes).byte(0);
  if (effect.label) writer.write(label, effect.label, 'label');
}

const OPERATOR_REGISTERS = { character: 0x20, level: 0x40, attackDecay: 0x60, sustainRelease: 0x80, waveform: 0xe0 };
const CARRIER = 3;
const FREQUENCY = 0xa0;
const KEY = 0xb0;
const FEEDBACK = 0xc0;
const KEY_ON = 0x20;

/** What the game writes to channel 0 of the OPL2 to play an effect. */
export function adLibSong({ instrument, octave, notes }: AdLibEffect): RegisterLog {
  const write = (register: number, value: number, wait = 0) => [register, value, wait];
  const setUp = Object.entries(OPERATOR_REGISTERS).flatMap(([key, register]) => {
    const { modulator, carrier } = instrument[key as keyof typeof OPERATOR_REGISTERS];
    return [write(register, modulator), write(register + CARRIER, carrier)];
  });
  const played = notes.flatMap((note) =>
    note === 0 ? [write(KEY, 0, 1)] : [write(FREQUENCY, note), write(KEY, KEY_ON | ((octave & 7) << 2), 1)],
  );
  return { ticksPerSecond: STEPS_A_SECOND, events: [...setUp, write(FEEDBACK, 0), ...played, write(KEY, 0)] };
}
