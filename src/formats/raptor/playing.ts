// How Raptor's songs and effects are played on an FM card.
import type { FmBank, FmInstrument, FmPiece } from '../../media/fm/piece.js';
import type { Song } from '../../media/song.js';
import { defineRule, type PlayContext } from '../kit.js';
import { DRUM_NOTES, type Instrument, instrumentBank, operatorRegisters } from './instruments.js';

const stockInstruments = defineRule(
  'raptor/stock-instruments',
  'note',
  "A song or effect was rendered with stock FM instruments, since the game's own were not given.",
  'Give FILE0000.GLB, which holds GENMIDI_OP2, with it.',
);

const PROGRAMS = 128;
const NO_DETUNE = 128;
/** The game's driver plays an octave above MIDI, and the bank is tuned to that. */
const DRIVER_TRANSPOSE = 12;
/** What a drum with no fixed pitch is played at. */
const DRUM_PITCH = 60;

function fmInstrument({ flags, detune, fixedNote, voices }: Instrument, usualNote?: number): FmInstrument {
  const isFixed = flags.includes('fixedPitch');
  return {
    voices: voices.slice(0, flags.includes('twoVoices') ? 2 : 1).map(({ modulator, carrier, feedback, transpose }) => ({
      modulator: operatorRegisters(modulator),
      carrier: operatorRegisters(carrier),
      feedback,
      transpose: DRIVER_TRANSPOSE + (isFixed ? 0 : transpose),
    })),
    detune: detune - NO_DETUNE,
    fixedNote: isFixed ? fixedNote : usualNote,
  };
}

const fmBank = (instruments: readonly Instrument[]): FmBank => ({
  programs: instruments.slice(0, PROGRAMS).map((each) => fmInstrument(each)),
  drums: new Map(
    instruments.slice(PROGRAMS).map((each, at) => [DRUM_NOTES.first + at, fmInstrument(each, DRUM_PITCH)]),
  ),
});

export function withGameInstruments(song: Song, context: PlayContext): FmPiece {
  const model = context.findModel(instrumentBank);
  if (!model) context.report(stockInstruments, 'GENMIDI_OP2 is missing or invalid, so stock instruments play');
  return { song, bank: model && fmBank(model.instruments) };
}
