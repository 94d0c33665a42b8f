import type { Sound } from '../sound.js';
import { Chip } from './chip.js';
import { MidiDriver } from './midi-driver.js';
import { type FmPiece, secondsOf } from './piece.js';
import { CHIP_RATE } from './registers.js';

const MOST_RINGING_SECONDS = 1;
/** 54 dB below full scale. */
const FAINTEST = 64;

/** Songs never have all channels at their loudest. */
const GAIN = 1.75;
/** Three of the four waveforms are never negative. As on a sound card, what is below about 16 Hz is filtered out. */
const OFFSET_FOLLOWING = 0.002;

const framesIn = (seconds: number) => Math.round(seconds * CHIP_RATE);

/** Lets the chips run between events. */
class Recording {
  readonly samples: Int16Array;
  private readonly mix = new Int32Array(4096);
  private frames = 0;
  private offset = 0;

  constructor(
    readonly chips: readonly Chip[],
    seconds: number,
    private readonly onProgress?: (fraction: number) => void,
  ) {
    this.samples = new Int16Array(framesIn(seconds));
  }

  runUntil(seconds: number): void {
    const { samples } = this;
    const end = Math.min(framesIn(seconds), samples.length);
    while (this.frames < end) {
      const start = this.frames;
      const mix = this.mix.subarray(0, end - start).fill(0);
      for (const chip of this.chips) chip.addTo(mix);
      let { offset } = this;
      for (let at = 0; at < mix.length; at++) {
        const sample = mix[at] * GAIN - offset;
        offset += sample * OFFSET_FOLLOWING;
        samples[start + at] = Math.max(-32768, Math.min(32767, sample));
      }
      this.offset = offset;
      this.frames += mix.length;
      if (this.frames % CHIP_RATE < mix.length) this.onProgress?.(this.frames / samples.length);
    }
  }
}

function perform(piece: FmPiece, recording: Recording): void {
  if ('song' in piece) {
    const driver = new MidiDriver(recording.chips, piece.bank);
    for (const event of piece.song.events) {
      recording.runUntil(event.seconds);
      driver.send(event);
    }
    return;
  }
  const { events, ticksPerSecond } = piece.registers;
  let ticks = 0;
  for (const [register, value, wait] of events) {
    recording.chips[0].write(register, value);
    ticks += wait;
    recording.runUntil(ticks / ticksPerSecond);
  }
}

/** Mono, of 16 bits, at the chip's own rate. The caller bounds `secondsOf(piece)`. */
export function renderPiece(piece: FmPiece, onProgress?: (fraction: number) => void): Sound {
  const seconds = secondsOf(piece);
  const recorded = piece.ringsOut ? seconds + MOST_RINGING_SECONDS : seconds;
  // MIDI has the 18 voices of the later OPL3 cards.
  const chips = 'song' in piece ? [new Chip(), new Chip()] : [new Chip()];
  const recording = new Recording(chips, recorded, onProgress);
  perform(piece, recording);
  recording.runUntil(recorded);
  const { samples } = recording;
  const audible = samples.findLastIndex((sample) => Math.abs(sample) > FAINTEST) + 1;
  return { rate: CHIP_RATE, channels: 1, samples: samples.subarray(0, Math.max(audible, framesIn(seconds))) };
}
