import { createRequire } from 'node:module';
import type * as MidiFile from 'midi-file';
import { u32 } from '../binary/big-endian.js';
import { ByteReader, concatBytes, FormatError, hasSignature } from '../binary/index.js';
import type { Song, SongEvent, SongMessage } from './song.js';

const MOST_BYTES = 2 ** 22;
const USUAL_BEAT_SECONDS = 0.5;
const RIFF_HEADER_SIZE = 20;

// Most conversions hold no music, so the library is loaded late.
const midiFile = (): typeof MidiFile => createRequire(import.meta.url)('midi-file');

const unreadable = (cause: string) =>
  new FormatError('unreadable-file', `this MIDI file cannot be read: ${cause}; save it as format 0 or 1`);

/** A format 0 file with no tempo event, whose ticks are the game's own. `ticksPerSecond` must be even. */
export function encodeMidi({ events, seconds }: Song, ticksPerSecond: number): Uint8Array {
  let elapsed = 0;
  const ticksUntil = (time: number) => {
    const ticks = Math.round(time * ticksPerSecond) - elapsed;
    elapsed += ticks;
    return ticks;
  };
  const track = events.map((event) => toMidiEvent(event, ticksUntil(event.seconds)));
  track.push({ deltaTime: ticksUntil(seconds), type: 'endOfTrack' });
  const header = { format: 0, numTracks: 1, ticksPerBeat: ticksPerSecond * USUAL_BEAT_SECONDS } as const;
  return Uint8Array.from(midiFile().writeMidi({ header, tracks: [track] }));
}

function toMidiEvent(event: SongEvent, deltaTime: number): MidiFile.MidiEvent {
  const { channel } = event;
  switch (event.type) {
    case 'noteOn':
    case 'noteOff':
      return { deltaTime, channel, type: event.type, noteNumber: event.note, velocity: event.velocity };
    case 'controller':
      return { deltaTime, channel, type: 'controller', controllerType: event.controller, value: event.value };
    case 'program':
      return { deltaTime, channel, type: 'programChange', programNumber: event.program };
    case 'bend':
      return { deltaTime, channel, type: 'pitchBend', value: event.bend };
    case 'pressure':
      return event.note === undefined
        ? { deltaTime, channel, type: 'channelAftertouch', amount: event.pressure }
        : { deltaTime, channel, type: 'noteAftertouch', noteNumber: event.note, amount: event.pressure };
  }
}

/** Reads format 0 or 1, timed by beats with any tempo map or by frames. Text and system-exclusive events are left out. */
export function decodeMidi(bytes: Uint8Array): Song {
  const { header, tracks } = parse(bytes);
  if (header.format !== 0 && header.format !== 1) throw unreadable(`it is of format ${header.format}`);
  if (tracks.length < header.numTracks) throw unreadable(`it has ${tracks.length} of its ${header.numTracks} tracks`);
  const { ticksPerBeat, framesPerSecond = 0, ticksPerFrame = 0 } = header;
  const frameRate = framesPerSecond === 29 ? 30 / 1.001 : framesPerSecond;
  let tickSeconds = ticksPerBeat ? USUAL_BEAT_SECONDS / ticksPerBeat : 1 / (frameRate * ticksPerFrame);
  if (!Number.isFinite(tickSeconds)) throw unreadable('its header gives a tick no length');

  const song: Song = { events: [], seconds: 0 };
  let tempoChange = { tick: 0, seconds: 0 };
  for (const { tick, event } of merged(tracks)) {
    song.seconds = tempoChange.seconds + (tick - tempoChange.tick) * tickSeconds;
    if (event.type === 'setTempo' && ticksPerBeat) {
      tempoChange = { tick, seconds: song.seconds };
      tickSeconds = event.microsecondsPerBeat / 1e6 / ticksPerBeat;
      if (Number.isNaN(tickSeconds)) throw unreadable('a tempo is cut off');
    }
    const message = toMessage(event);
    if (message && 'channel' in event) song.events.push({ ...message, channel: event.channel, seconds: song.seconds });
  }
  return song;
}

/** The library believes every length, and a negative one would send it round in circles. */
class CheckedBytes extends Uint8Array {
  override slice(start = 0, end = this.length) {
    if (!(start <= end && end <= this.length)) throw new RangeError('an event runs past the end of its track');
    return super.slice(start, end);
  }
}

function parse(file: Uint8Array): MidiFile.MidiData {
  if (file.length > MOST_BYTES) throw unreadable(`it has ${file.length} bytes, and the limit is ${MOST_BYTES}`);
  const start = hasSignature(file, 'RMID', 8) ? RIFF_HEADER_SIZE : 0;
  if (!hasSignature(file, 'MThd', start)) throw unreadable('it does not start with MThd');
  const { parseMidi } = midiFile();
  try {
    return parseMidi(new CheckedBytes(standardChunks(new ByteReader(file, start))));
  } catch (error) {
    // The library throws strings.
    throw unreadable(error instanceof Error ? error.message : String(error));
  }
}

/** The header and the tracks, without the chunks that sequencers add and the library refuses. */
function standardChunks(reader: ByteReader): Uint8Array {
  const chunks: Uint8Array[] = [];
  while (reader.remaining >= 8) {
    const start = reader.skip(4);
    const length = reader.read(u32);
    const isWanted = chunks.length === 0 || hasSignature(reader.bytes, 'MTrk', start);
    reader.skip(isWanted ? length : Math.min(length, reader.remaining));
    if (isWanted) chunks.push(reader.bytes.subarray(start, reader.offset));
  }
  return concatBytes(chunks);
}

function merged(tracks: readonly MidiFile.MidiEvent[][]) {
  const timed = tracks.flatMap((track) => {
    let tick = 0;
    return track.map((event) => {
      if (event.deltaTime < 0) throw unreadable('a wait is longer than four bytes');
      tick += event.deltaTime;
      return { tick, event };
    });
  });
  return timed.sort((a, b) => a.tick - b.tick);
}

function data(value: number, min = 0, max = 127): number {
  if (value >= min && value <= max) return value;
  throw unreadable('an event is cut off, or holds a value above 127');
}

function toMessage(event: MidiFile.MidiEvent): SongMessage | undefined {
  switch (event.type) {
    case 'noteOn':
    case 'noteOff':
      return { type: event.type, note: data(event.noteNumber), velocity: data(event.velocity) };
    case 'controller':
      return { type: 'controller', controller: data(event.controllerType), value: data(event.value) };
    case 'programChange':
      return { type: 'program', program: data(event.programNumber) };
    case 'pitchBend':
      return { type: 'bend', bend: data(event.value, -8192, 8191) };
    case 'channelAftertouch':
      return { type: 'pressure', pressure: data(event.amount) };
    case 'noteAftertouch':
      return { type: 'pressure', note: data(event.noteNumber), pressure: data(event.amount) };
    default:
      return undefined;
  }
}
