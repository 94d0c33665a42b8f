/** What General MIDI can say to one channel. Values run from 0 to 127, and a bend from -8192 to 8191. */
export type SongMessage =
  | { type: 'noteOn' | 'noteOff'; note: number; velocity: number }
  | { type: 'controller'; controller: number; value: number }
  | { type: 'program'; program: number }
  | { type: 'bend'; bend: number }
  | { type: 'pressure'; note?: number; pressure: number };

/** Channels count from 0. `seconds` is the time since the song began. */
export type SongEvent = SongMessage & { seconds: number; channel: number };

/** Music with no tracks or tempo: events in the order of their times, and the time at which it ends or loops. */
export interface Song {
  events: SongEvent[];
  seconds: number;
}

export const DRUM_CHANNEL = 9;
