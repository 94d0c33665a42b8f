// One of an OPL2's 18 oscillators, with its envelope.
import { Envelope, STEPS_A_DECIBEL } from './envelope.js';

/** The most samples that are made at a time. Tremolo and vibrato stand still for so long. */
export const BLOCK = 64;

/** A wave has 1024 steps. An operator's output is added to another's step as it is, so it can shift it by four waves. */
const STEP_MASK = 1023;
const FULL_OUTPUT = 4084;
/** A phase has 32 bits, of which the top ten are the step. */
const STEP_SHIFT = 22;

const sine = (step: number) => Math.sin(((step + 0.5) * Math.PI) / 512);
const WAVES = [
  sine,
  (step: number) => Math.max(0, sine(step)),
  (step: number) => Math.abs(sine(step)),
  (step: number) => (step & 256 ? 0 : Math.abs(sine(step))),
].map((shape) => Float32Array.from({ length: STEP_MASK + 1 }, (_, step) => shape(step)));

/** By attenuation, of which 32 steps halve the output. The longest sum of all its causes fits. */
const AMPLITUDES = Float32Array.from({ length: 2048 }, (_, steps) => FULL_OUTPUT * 2 ** (-steps / 32));

const MULTIPLIERS = [0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10, 12, 12, 15, 15];
/** By the top two bits of register 0x40, which are not in order. */
const DECIBELS_AN_OCTAVE = [0, 3, 1.5, 6];

const [TREMOLO, VIBRATO, HOLDS, SCALES_RATES] = [0x80, 0x40, 0x20, 0x10];

export interface Pitch {
  /** Of ten bits. */
  number: number;
  octave: number;
  /** From 0 to 15, rising with the pitch: how much faster its envelope runs. */
  split: number;
}

/** The two slow oscillators that all operators share. */
export interface Wobble {
  /** In steps of attenuation. */
  tremolo: number;
  /** From -1 to 1. */
  vibrato: number;
}

const levels = new Int32Array(BLOCK);

export class Operator {
  private readonly envelope = new Envelope();
  private pitch: Pitch = { number: 0, octave: 0, split: 0 };
  private character = 0;
  private wave = WAVES[0];
  private attenuation = 0;
  private isPressed = false;
  private phase = 0;
  private last = 0;
  private beforeLast = 0;

  get isSilent(): boolean {
    return this.envelope.isOver;
  }

  /** Its registers are those at `offset` from 0x20, 0x40, 0x60, 0x80 and 0xE0. */
  configure(registers: Uint8Array, offset: number, pitch: Pitch, isPressed: boolean): void {
    const character = registers[0x20 + offset];
    const level = registers[0x40 + offset];
    // Key scaling softens notes from about 48 Hz up.
    const octavesUp = Math.max(0, Math.log2(pitch.number >> 6) + pitch.octave - 4);
    const decibels = (level & 63) * 0.75 + octavesUp * DECIBELS_AN_OCTAVE[level >> 6];
    this.attenuation = Math.round(decibels * STEPS_A_DECIBEL);
    this.character = character;
    this.pitch = pitch;
    this.wave = WAVES[registers[0xe0 + offset] & 3];
    const scaling = character & SCALES_RATES ? pitch.split : pitch.split >> 2;
    this.envelope.configure(registers[0x60 + offset], registers[0x80 + offset], (character & HOLDS) !== 0, scaling);
    if (isPressed && !this.isPressed) {
      this.phase = 0;
      this.envelope.press();
    } else if (!isPressed) this.envelope.release();
    this.isPressed = isPressed;
  }

  /** Writes the step of its wave that it is at in each of the next `count` samples. */
  turn(steps: Int32Array, count: number, { vibrato }: Wobble): void {
    const { number, octave } = this.pitch;
    const swing = this.character & VIBRATO ? Math.trunc((number >> 7) * vibrato) : 0;
    // The chip drops the lowest bit before it multiplies.
    const turn = Math.floor((((number + swing) << octave) >> 1) * MULTIPLIERS[this.character & 15]) << 13;
    let { phase } = this;
    for (let at = 0; at < count; at++) {
      steps[at] = phase >>> STEP_SHIFT;
      phase = (phase + turn) | 0;
    }
    this.phase = phase;
  }

  /** Replaces each of `steps` with the output there. With `feedback`, from 1 to 7, the last two outputs shift the step. */
  sound(steps: Int32Array, count: number, { tremolo }: Wobble, feedback = 0): void {
    const { wave } = this;
    const attenuation = this.attenuation + (this.character & TREMOLO ? tremolo : 0);
    this.envelope.advance(levels, count);
    if (feedback === 0) {
      for (let at = 0; at < count; at++) steps[at] = wave[steps[at] & STEP_MASK] * AMPLITUDES[levels[at] + attenuation];
      return;
    }
    let { last, beforeLast } = this;
    for (let at = 0; at < count; at++) {
      const step = steps[at] + ((last + beforeLast) >> (9 - feedback));
      beforeLast = last;
      last = (wave[step & STEP_MASK] * AMPLITUDES[levels[at] + attenuation]) | 0;
      steps[at] = last;
    }
    this.last = last;
    this.beforeLast = beforeLast;
  }
}
