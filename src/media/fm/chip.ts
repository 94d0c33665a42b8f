// The Yamaha OPL2 of AdLib cards: nine channels of two operators, or six and five drums.
import { BLOCK, Operator, type Wobble } from './operator.js';
import { CHANNELS, carrierOffset, FEEDBACK, FREQUENCY, KEY, KEY_DOWN, modulatorOffset } from './registers.js';

const KEYBOARD_SPLIT = 0x08;
const RHYTHM = 0xbd;
const [DEEP_TREMOLO, DEEP_VIBRATO, DRUMS_ON] = [0x80, 0x40, 0x20];

const BASS_DRUM_CHANNEL = 6;
/** For the last three channels, the bits of the rhythm register that press the modulator and the carrier. */
const DRUM_KEYS = [
  [0x10, 0x10],
  [0x01, 0x08],
  [0x04, 0x02],
];

/** In samples: 3.7 Hz and 6.1 Hz. */
const [TREMOLO_PERIOD, VIBRATO_PERIOD] = [13_440, 8192];
/** In steps of attenuation: 4.8 dB, and a quarter of that unless it is deep. */
const TREMOLO_DEPTH = 26;
const VIBRATO_SHAPE = [0, 0.5, 1, 0.5, 0, -0.5, -1, -0.5];

const [first, second, third, fourth] = Array.from({ length: 4 }, () => new Int32Array(BLOCK));

/** The channel whose sound a register decides. Undefined for those that bear on all. */
function channelOf(register: number): number | undefined {
  if (register < 0x20 || register === RHYTHM) return undefined;
  if (register >= FREQUENCY && register < 0xe0) return register & 15;
  return ((register & 31) >> 3) * 3 + ((register & 7) % 3);
}

/** All four waveforms can be chosen from the start, as the games switch them on before they play. */
export class Chip {
  private readonly registers = new Uint8Array(256);
  private readonly channels = Array.from({ length: CHANNELS }, () => [new Operator(), new Operator()]);
  private time = 0;
  private noise = 1;

  write(register: number, value: number): void {
    if (this.registers[register] === value) return;
    this.registers[register] = value;
    const channel = channelOf(register);
    if (channel === undefined) for (let each = 0; each < CHANNELS; each++) this.configure(each);
    else if (channel < CHANNELS) this.configure(channel);
  }

  /** Runs for as long as `mix` is, and adds its output to it. A channel at its loudest adds about 4000. */
  addTo(mix: Int32Array): void {
    for (let start = 0; start < mix.length; start += BLOCK) {
      const count = Math.min(BLOCK, mix.length - start);
      const wobble = this.wobble();
      const melodic = this.registers[RHYTHM] & DRUMS_ON ? BASS_DRUM_CHANNEL : CHANNELS;
      for (let channel = 0; channel < melodic; channel++) {
        if (!this.soundChannel(channel, count, wobble)) continue;
        if (this.isAdditive(channel)) for (let at = 0; at < count; at++) second[at] += first[at];
        for (let at = 0; at < count; at++) mix[start + at] += second[at];
      }
      if (melodic < CHANNELS) this.addDrums(mix.subarray(start, start + count), wobble);
      this.time += count;
    }
  }

  private configure(channel: number): void {
    const { registers } = this;
    const key = registers[KEY + channel];
    const number = ((key & 3) << 8) | registers[FREQUENCY + channel];
    const octave = (key >> 2) & 7;
    const pitch = { number, octave, split: octave * 2 + ((number >> (registers[KEYBOARD_SPLIT] & 0x40 ? 8 : 9)) & 1) };
    const drums = registers[RHYTHM] & DRUMS_ON ? registers[RHYTHM] : 0;
    for (const [at, offset] of [modulatorOffset(channel), carrierOffset(channel)].entries()) {
      const isPressed = (key & KEY_DOWN) !== 0 || (drums & (DRUM_KEYS[channel - BASS_DRUM_CHANNEL]?.[at] ?? 0)) !== 0;
      this.channels[channel][at].configure(registers, offset, pitch, isPressed);
    }
  }

  private wobble(): Wobble {
    const depths = this.registers[RHYTHM];
    const triangle = 1 - Math.abs((2 * (this.time % TREMOLO_PERIOD)) / TREMOLO_PERIOD - 1);
    const swing = VIBRATO_SHAPE[Math.floor((8 * (this.time % VIBRATO_PERIOD)) / VIBRATO_PERIOD)];
    return {
      tremolo: Math.floor(triangle * TREMOLO_DEPTH * (depths & DEEP_TREMOLO ? 1 : 1 / 4)),
      vibrato: depths & DEEP_VIBRATO ? swing : swing / 2,
    };
  }

  private isAdditive(channel: number): boolean {
    return (this.registers[FEEDBACK + channel] & 1) === 1;
  }

  /** Leaves the modulator's output in `first` and the carrier's in `second`, unless both are silent. */
  private soundChannel(channel: number, count: number, wobble: Wobble): boolean {
    const [modulator, carrier] = this.channels[channel];
    if (modulator.isSilent && carrier.isSilent) return false;
    modulator.turn(first, count, wobble);
    modulator.sound(first, count, wobble, (this.registers[FEEDBACK + channel] >> 1) & 7);
    carrier.turn(second, count, wobble);
    if (!this.isAdditive(channel)) for (let at = 0; at < count; at++) second[at] += first[at];
    carrier.sound(second, count, wobble);
    return true;
  }

  /** Drums are twice as loud as notes. Three of them jump between a few steps of their waves, by noise and by two tones. */
  private addDrums(mix: Int32Array, wobble: Wobble): void {
    const count = mix.length;
    const add = (output: Int32Array) => {
      for (let at = 0; at < count; at++) mix[at] += 2 * output[at];
    };
    if (this.soundChannel(BASS_DRUM_CHANNEL, count, wobble)) add(second);
    const operators = this.channels.slice(BASS_DRUM_CHANNEL + 1).flat();
    const outputs = [first, second, third, fourth];
    const [hiHat, snare, , cymbal] = outputs;
    for (const [at, operator] of operators.entries()) operator.turn(outputs[at], count, wobble);
    for (let at = 0; at < count; at++) {
      const [low, high] = [hiHat[at], cymbal[at]];
      const clang = (((low >> 2) ^ (low >> 7)) | ((low >> 3) ^ (high >> 5)) | ((high >> 3) ^ (high >> 5))) & 1;
      const buzz = (low >> 8) & 1;
      const hiss = this.nextNoise();
      hiHat[at] = clang * 512 + (clang === hiss ? 52 : 208);
      snare[at] = buzz * 512 + (buzz === hiss ? 0 : 256);
      cymbal[at] = clang * 512 + 128;
    }
    for (const [at, operator] of operators.entries()) {
      operator.sound(outputs[at], count, wobble);
      add(outputs[at]);
    }
  }

  /** Any white noise will do; this is a congruential generator's top bit. */
  private nextNoise(): number {
    this.noise = (Math.imul(this.noise, 1_664_525) + 1_013_904_223) | 0;
    return this.noise >>> 31;
  }
}
