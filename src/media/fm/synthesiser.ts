// The only file that knows the emulator's library.
import type { AdlMidiCore } from 'libadlmidi-js/core';
import { decodeOperator, type Instrument } from 'libadlmidi-js/structs';
import type { SongEvent } from '../song.js';
import type { FmBank, FmInstrument, FmOperator } from './piece.js';

export const FM_RATE = 44_100;

/** The Fat Man's two-operator General MIDI set. */
const STOCK_BANK = 0;
/** The loudness curve of the DMX sound library, which OP2 banks were made for. */
const DMX_VOLUMES = 3;

/** The emulator leaves room for many more voices at full volume than songs use. */
const GAIN = 3 * 32768;
/** Half of the chip's waveforms are never negative. As on a sound card, what is below about 14 Hz is filtered out. */
const OFFSET_FOLLOWING = 0.002;

const ALL_CHANNELS = 2 ** 23 - 1;
const [FOUR_OPERATORS, OPL3_MODE] = [0x104, 0x105];
const BEND_CENTRE = 8192;

/** The sound is mono, and there is one bank: panning and choosing a bank could only silence a note. */
const IGNORED_CONTROLLERS = new Set([0, 10, 32]);

/** How long the library takes a note to sound when held and once released. It decides which voice is taken next. */
const SOUNDING_TIMES = { delayOnMs: 40_000, delayOffMs: 500 };

const operatorOf = (registers: FmOperator) => decodeOperator(Uint8Array.from(registers));

function instrumentOf({ voices, detune, fixedNote }: FmInstrument): Instrument {
  const [first, second = first] = voices;
  const isDouble = voices.length > 1;
  return {
    ...SOUNDING_TIMES,
    ...{ is4op: isDouble, isPseudo4op: isDouble, secondVoiceDetune: detune },
    ...{ noteOffset1: first.transpose, feedback1: first.feedback >> 1, connection1: first.feedback & 1 },
    ...{ noteOffset2: second.transpose, feedback2: second.feedback >> 1, connection2: second.feedback & 1 },
    // The library takes 0 for no fixed note, and 128 for note 0.
    percussionKey: fixedNote === 0 ? 128 : fixedNote,
    operators: [
      operatorOf(first.carrier),
      operatorOf(first.modulator),
      operatorOf(second.carrier),
      operatorOf(second.modulator),
    ],
  };
}

/** One emulated OPL3. Use it for register writes or for MIDI events, and close it. */
export class Synthesiser {
  private offset = 0;

  private constructor(private readonly core: AdlMidiCore) {}

  static async open(): Promise<Synthesiser> {
    const library = await import('libadlmidi-js/nuked');
    const core = await library.AdlMidiCore.create();
    core.init(FM_RATE);
    core.setNumChips(1);
    return new Synthesiser(core);
  }

  /** Makes it an OPL2 that has just been reset. */
  useRegisters(): void {
    this.core.reserveChipChannels(0, ALL_CHANNELS);
    this.write(FOUR_OPERATORS, 0);
    this.write(OPL3_MODE, 0);
    for (let register = 0x20; register <= 0xf5; register++) this.write(register, 0);
  }

  write(register: number, value: number): void {
    this.core.rawOPL3(0, register, value);
  }

  useBank(bank?: FmBank): void {
    const { core } = this;
    core.setBank(STOCK_BANK);
    if (!bank) return;
    const set = (percussive: number, number: number, instrument?: FmInstrument) => {
      const silent = { ...core.getInstrument({ percussive, msb: 0, lsb: 0 }, number), isBlank: true } as Instrument;
      core.setInstrument({ percussive, msb: 0, lsb: 0 }, number, instrument ? instrumentOf(instrument) : silent);
    };
    for (let number = 0; number < 128; number++) {
      set(0, number, bank.programs[number]);
      set(1, number, bank.drums.get(number));
    }
    core.setNumFourOpChannels(0);
    core.setVolumeRangeModel(DMX_VOLUMES);
    core.setDeepTremolo(false);
    core.setDeepVibrato(false);
  }

  send(event: SongEvent): void {
    const { core } = this;
    const { channel } = event;
    if (event.type === 'noteOn') core.noteOn(channel, event.note, event.velocity);
    else if (event.type === 'noteOff') core.noteOff(channel, event.note);
    else if (event.type === 'program') core.programChange(channel, event.program);
    else if (event.type === 'bend') core.pitchBend(channel, event.bend + BEND_CENTRE);
    else if (event.type === 'controller' && !IGNORED_CONTROLLERS.has(event.controller))
      core.controllerChange(channel, event.controller, event.value);
  }

  /** Runs the chip for as long as it takes to fill `samples`, in mono. */
  fill(samples: Int16Array): void {
    const stereo = this.core.generate(samples.length);
    for (let at = 0; at < samples.length; at++) {
      const sample = stereo[2 * at] * GAIN - this.offset;
      this.offset += sample * OFFSET_FOLLOWING;
      samples[at] = Math.max(-32768, Math.min(32767, sample));
    }
  }

  close(): void {
    this.core.close();
  }
}
