import { doesNotFit } from '../../binary/index.js';
import { DRUM_CHANNEL, type SongEvent } from '../song.js';
import type { Sound } from '../sound.js';
import { type FmBank, type FmPiece, secondsOf } from './piece.js';
import { FM_RATE, Synthesiser } from './synthesiser.js';

/** A few bytes can say to wait for days, so the size of a song does not bound the work. */
export const MOST_SECONDS = 600;

const MOST_RINGING_SECONDS = 2;
const BLOCK_FRAMES = 4096;
/** 54 dB below full scale. */
const NOISE_FLOOR = 64;

/** Lets the chip run between events. */
class Recording {
  readonly samples: Int16Array;
  private frames = 0;

  constructor(
    private readonly synthesiser: Synthesiser,
    seconds: number,
    private readonly onProgress?: (fraction: number) => void,
  ) {
    this.samples = new Int16Array(Math.round(seconds * FM_RATE));
  }

  runUntil(seconds: number): void {
    const end = Math.min(Math.round(seconds * FM_RATE), this.samples.length);
    while (this.frames < end) {
      const next = Math.min(end, this.frames + BLOCK_FRAMES);
      this.synthesiser.fill(this.samples.subarray(this.frames, next));
      if (Math.floor(next / FM_RATE) > Math.floor(this.frames / FM_RATE)) this.onProgress?.(next / this.samples.length);
      this.frames = next;
    }
  }
}

/** The synthesiser fixes the pitch of drums only. */
function withFixedPitches(events: readonly SongEvent[], bank?: FmBank): SongEvent[] {
  const channels = Array.from({ length: 16 }, () => ({ program: 0, sounding: new Map<number, number>() }));
  return events.map((event) => {
    const channel = channels[event.channel];
    if (event.type === 'program') channel.program = event.program;
    if (event.channel === DRUM_CHANNEL || (event.type !== 'noteOn' && event.type !== 'noteOff')) return event;
    if (event.type === 'noteOn' && event.velocity > 0)
      channel.sounding.set(event.note, bank?.programs[channel.program]?.fixedNote ?? event.note);
    return { ...event, note: channel.sounding.get(event.note) ?? event.note };
  });
}

function perform(piece: FmPiece, synthesiser: Synthesiser, recording: Recording): void {
  if ('song' in piece) {
    synthesiser.useBank(piece.bank);
    for (const event of withFixedPitches(piece.song.events, piece.bank)) {
      recording.runUntil(event.seconds);
      synthesiser.send(event);
    }
    return;
  }
  const { events, ticksPerSecond } = piece.registers;
  synthesiser.useRegisters();
  let ticks = 0;
  for (const [register, value, wait] of events) {
    synthesiser.write(register, value);
    ticks += wait;
    recording.runUntil(ticks / ticksPerSecond);
  }
}

/** Mono, of 16 bits. A piece of over `MOST_SECONDS` is refused before any work is done. */
export async function renderPiece(piece: FmPiece, onProgress?: (fraction: number) => void): Promise<Sound> {
  const seconds = secondsOf(piece);
  if (seconds > MOST_SECONDS)
    throw doesNotFit(`it lasts ${Math.ceil(seconds)} s; the limit for rendering is ${MOST_SECONDS} s`);
  const recorded = piece.ringsOut ? seconds + MOST_RINGING_SECONDS : seconds;
  const synthesiser = await Synthesiser.open();
  const recording = new Recording(synthesiser, recorded, onProgress);
  try {
    perform(piece, synthesiser, recording);
    recording.runUntil(recorded);
  } finally {
    synthesiser.close();
  }
  const { samples } = recording;
  const audible = samples.findLastIndex((sample) => Math.abs(sample) > NOISE_FLOOR) + 1;
  return { rate: FM_RATE, channels: 1, samples: samples.subarray(0, Math.max(audible, Math.round(seconds * FM_RATE))) };
}
