// What a format asks an FM chip to play. Nothing here loads the emulator.
import type { Song } from '../song.js';

/** Writes to an OPL2. Each event is a register, its value, and the ticks to wait afterwards. */
export interface RegisterLog {
  ticksPerSecond: number;
  events: readonly (readonly number[])[];
}

/** The values of the registers 0x20, 0x40, 0x60, 0x80 and 0xE0. */
export type FmOperator = readonly [number, number, number, number, number];

export interface FmVoice {
  modulator: FmOperator;
  carrier: FmOperator;
  /** Register 0xC0. */
  feedback: number;
  /** In semitones. With 0 and a multiplier of 1, note 69 is 440 Hz. */
  transpose: number;
}

export interface FmInstrument {
  /** One, or two that sound together. */
  voices: readonly FmVoice[];
  /** Of the second voice, in 64ths of a semitone. */
  detune: number;
  /** It plays this note, whichever is asked for. */
  fixedNote?: number;
}

/** The stock bank stands in for the programs past its last, and for its drums if it has none. */
export interface FmBank {
  programs: readonly FmInstrument[];
  /** By note. */
  drums?: ReadonlyMap<number, FmInstrument>;
}

export type FmPiece = (
  | { registers: RegisterLog }
  | {
      song: Song;
      /** A stock General MIDI bank if left out. */
      bank?: FmBank;
    }
) & {
  /** For an effect: its last note dies away. A song ends where it would loop. */
  ringsOut?: boolean;
};

export function secondsOf(piece: FmPiece): number {
  if ('song' in piece) return piece.song.seconds;
  const { events, ticksPerSecond } = piece.registers;
  return events.reduce((ticks, event) => ticks + event[2], 0) / ticksPerSecond;
}
