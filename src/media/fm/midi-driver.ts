// Plays General MIDI events on FM chips.
import { DRUM_CHANNEL, type SongEvent } from '../song.js';
import type { Chip } from './chip.js';
import type { FmBank, FmOperator, FmVoice } from './piece.js';
import {
  CHANNELS,
  CHIP_RATE,
  carrierOffset,
  FEEDBACK,
  FREQUENCY,
  KEY,
  KEY_DOWN,
  LEVEL,
  modulatorOffset,
  OPERATOR_REGISTERS,
} from './registers.js';
import { STOCK_BANK } from './stock-bank.js';

const [VOLUME, EXPRESSION, PEDAL, ALL_SOUND_OFF, RESET, ALL_NOTES_OFF] = [7, 11, 64, 120, 121, 123];
const BEND_A_SEMITONE = 4096;
const SOFTEST = 63;

const AFTER_RESET = { expression: 127, bend: 0, isPedalDown: false };
const newPart = () => ({ program: 0, volume: 100, ...AFTER_RESET });

/** What a MIDI channel has been told. */
type Part = ReturnType<typeof newPart>;

interface Note {
  part: Part;
  key: number;
  velocity: number;
  voice: FmVoice;
  /** As a MIDI note, before bending. */
  pitch: number;
  /** Once its key is up, the pedal may still hold it. */
  isKeyDown: boolean;
}

/** A channel of a chip. */
interface Slot {
  chip: Pick<Chip, 'write'>;
  channel: number;
  /** What its register 0xB0 holds, but for the key. */
  highPitch: number;
  note?: Note;
}

/** The octave and the ten-bit number, as one. A pitch above the chip's range sounds octaves lower. */
function pitchBits(note: number): number {
  const inOctaveZero = Math.log2((440 * 2 ** 20) / CHIP_RATE) + (note - 69) / 12;
  const octave = Math.max(0, Math.floor(inOctaveZero) - 9);
  return (Math.min(octave, 7) << 10) | Math.min(Math.round(2 ** (inOctaveZero - octave)), 1023);
}

export class MidiDriver {
  private readonly parts = Array.from({ length: 16 }, newPart);
  /** In the order in which they last started or stopped a note. */
  private readonly slots: Slot[];

  constructor(
    chips: readonly Pick<Chip, 'write'>[],
    private readonly bank: FmBank = STOCK_BANK,
  ) {
    this.slots = chips.flatMap((chip) =>
      Array.from({ length: CHANNELS }, (_, channel) => ({ chip, channel, highPitch: 0 })),
    );
  }

  send(event: SongEvent): void {
    const part = this.parts[event.channel];
    if (event.type === 'program') part.program = event.program;
    else if (event.type === 'controller') this.control(part, event.controller, event.value);
    else if (event.type === 'bend') {
      part.bend = event.bend;
      this.refresh(part);
    } else if (event.type !== 'pressure') {
      this.lift(part, event.note);
      if (event.type === 'noteOn' && event.velocity > 0) this.strike(part, event.note, event.velocity);
    }
  }

  private control(part: Part, controller: number, value: number): void {
    if (controller === VOLUME) part.volume = value;
    else if (controller === EXPRESSION) part.expression = value;
    else if (controller === PEDAL) part.isPedalDown = value >= 64;
    else if (controller === RESET) Object.assign(part, AFTER_RESET);
    else if (controller === ALL_SOUND_OFF || controller >= ALL_NOTES_OFF) this.lift(part);
    this.refresh(part);
  }

  private strike(part: Part, key: number, velocity: number): void {
    const { programs, drums = STOCK_BANK.drums } = this.bank;
    const isDrum = part === this.parts[DRUM_CHANNEL];
    const instrument = isDrum ? drums.get(key) : (programs[part.program] ?? STOCK_BANK.programs[part.program]);
    if (!instrument) return;
    for (const [at, voice] of instrument.voices.entries()) {
      // The slot that has been free for longest has had most time to die away. A second voice takes no other note's.
      const slot = this.slots.find(({ note }) => !note) ?? (at === 0 ? this.slots[0] : undefined);
      if (!slot) return;
      this.stop(slot);
      const pitch = (instrument.fixedNote ?? key) + voice.transpose + (at * instrument.detune) / 64;
      slot.note = { part, key, velocity, voice, pitch, isKeyDown: true };
      for (const [place, register] of OPERATOR_REGISTERS.entries()) {
        slot.chip.write(register + modulatorOffset(slot.channel), voice.modulator[place]);
        slot.chip.write(register + carrierOffset(slot.channel), voice.carrier[place]);
      }
      slot.chip.write(FEEDBACK + slot.channel, voice.feedback);
      this.sound(slot, slot.note);
    }
  }

  /** Lets go of one key, or of all. */
  private lift(part: Part, key?: number): void {
    for (const slot of this.slotsOf(part)) {
      if (!slot.note || (key ?? slot.note.key) !== slot.note.key) continue;
      slot.note.isKeyDown = false;
      if (!part.isPedalDown) this.stop(slot);
    }
  }

  private refresh(part: Part): void {
    for (const slot of this.slotsOf(part)) {
      if (slot.note?.isKeyDown || (slot.note && part.isPedalDown)) this.sound(slot, slot.note);
      else this.stop(slot);
    }
  }

  private slotsOf(part: Part): Slot[] {
    return this.slots.filter(({ note }) => note?.part === part);
  }

  private sound(slot: Slot, { part, velocity, voice, pitch }: Note): void {
    const { chip, channel } = slot;
    // General MIDI's loudness is the square of each value. A step of the level is 0.75 dB.
    const softening = Math.round((-40 * Math.log10((velocity * part.volume * part.expression) / 127 ** 3)) / 0.75);
    const softened = ([, level]: FmOperator) => (level & ~SOFTEST) | Math.min((level & SOFTEST) + softening, SOFTEST);
    chip.write(LEVEL + carrierOffset(channel), softened(voice.carrier));
    if (voice.feedback & 1) chip.write(LEVEL + modulatorOffset(channel), softened(voice.modulator));
    const bits = pitchBits(pitch + part.bend / BEND_A_SEMITONE);
    slot.highPitch = bits >> 8;
    chip.write(FREQUENCY + channel, bits & 0xff);
    chip.write(KEY + channel, KEY_DOWN | slot.highPitch);
  }

  private stop(slot: Slot): void {
    slot.chip.write(KEY + slot.channel, slot.highPitch);
    slot.note = undefined;
    this.slots.push(...this.slots.splice(this.slots.indexOf(slot), 1));
  }
}
