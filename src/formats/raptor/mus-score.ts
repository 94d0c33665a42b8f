// The events of a MUS file, to and from a song.
import { type ByteReader, ByteWriter, damaged, doesNotFit, hasSignature } from '../../binary/index.js';
import { DRUM_CHANNEL, type Song, type SongEvent, type SongMessage } from '../../media/song.js';

/** Half the rate of other games with this format. */
export const MUS_TICKS_A_SECOND = 70;

export const MUS_SIGNATURE = 'MUS\x1a';
export const isMus = (bytes: Uint8Array) => hasSignature(bytes, MUS_SIGNATURE);

const [RELEASE, PLAY, BEND, SYSTEM, CONTROL, END_OF_BAR, END] = [0, 1, 2, 3, 4, 5, 6];
const MORE = 0x80;
const MUS_DRUMS = 15;
/** The longest wait that MIDI can write. */
const MOST_TICKS = 2 ** 28 - 1;

/** MIDI's number for each controller. Number 0 changes the program, and those from 10 have no value. */
const CONTROLLERS = [-1, 32, 1, 7, 10, 11, 91, 93, 64, 67, 120, 123, 126, 127, 121];
const FIRST_SYSTEM = 10;
const ALL_NOTES_OFF = 123;

function readMessage(reader: ByteReader, type: number, voice: { velocity: number }): SongMessage {
  const start = reader.offset - 1;
  const first = reader.byte();
  if (type === RELEASE) return { type: 'noteOff', note: first & 127, velocity: 0 };
  if (type === BEND) return { type: 'bend', bend: (first - 128) * 64 };
  if (type === PLAY) {
    if (first & MORE) voice.velocity = reader.byte() & 127;
    return { type: 'noteOn', note: first & 127, velocity: voice.velocity };
  }
  if (type === SYSTEM && first >= FIRST_SYSTEM && first < CONTROLLERS.length)
    return { type: 'controller', controller: CONTROLLERS[first], value: 0 };
  if (type !== CONTROL || first >= FIRST_SYSTEM) throw damaged(`there is no event ${first} of type ${type}`, start);
  const value = Math.min(reader.byte(), 127);
  return first === 0
    ? { type: 'program', program: value }
    : { type: 'controller', controller: CONTROLLERS[first], value };
}

function readWait(reader: ByteReader, limit: number): number {
  for (let wait = 0; ; ) {
    const byte = reader.byte();
    wait = wait * 128 + (byte & 127);
    if (wait > limit) throw damaged(`the song is longer than ${MOST_TICKS} ticks`, reader.offset - 1);
    if (!(byte & MORE)) return wait;
  }
}

/** Melodic channels are numbered in the order of their first use, and each opens with "all notes off". */
export function readScore(reader: ByteReader): Song {
  const events: SongEvent[] = [];
  const voices = new Map([[MUS_DRUMS, { channel: DRUM_CHANNEL, velocity: 127 }]]);
  for (let tick = 0; ; ) {
    const seconds = tick / MUS_TICKS_A_SECOND;
    const status = reader.byte();
    const type = (status >> 4) & 7;
    if (type === END) return { events, seconds };
    if (type !== END_OF_BAR) {
      let voice = voices.get(status & 15);
      if (!voice) {
        const melodic = voices.size - 1;
        voice = { channel: melodic < DRUM_CHANNEL ? melodic : melodic + 1, velocity: 127 };
        voices.set(status & 15, voice);
        events.push({ type: 'controller', controller: ALL_NOTES_OFF, value: 0, channel: voice.channel, seconds });
      }
      events.push(Object.assign(readMessage(reader, type, voice), { channel: voice.channel, seconds }));
    }
    if (status & MORE) tick += readWait(reader, MOST_TICKS - tick);
  }
}

/** The type and the data of an event; undefined if MUS has nothing like it. */
function toMusEvent(event: SongEvent, voice: { velocity?: number }): number[] | undefined {
  switch (event.type) {
    case 'noteOff':
      return [RELEASE, event.note];
    case 'noteOn':
      if (event.velocity === voice.velocity) return [PLAY, event.note];
      voice.velocity = event.velocity;
      return [PLAY, event.note | MORE, event.velocity];
    case 'bend':
      return [BEND, Math.min(255, Math.round(event.bend / 64) + 128)];
    case 'program':
      return [CONTROL, 0, event.program];
    case 'controller': {
      const number = CONTROLLERS.indexOf(event.controller);
      if (number < 0) return undefined;
      return number < FIRST_SYSTEM ? [CONTROL, number, event.value] : [SYSTEM, number];
    }
    case 'pressure':
      return undefined;
  }
}

export interface Score {
  bytes: Uint8Array;
  melodicChannels: number;
  dropped: SongEvent[];
}

export function writeScore(song: Song): Score {
  if (song.seconds * MUS_TICKS_A_SECOND > MOST_TICKS)
    throw doesNotFit(`the song lasts ${Math.round(song.seconds)} s; the limit is ${MOST_TICKS} ticks of 1/70 s`);
  const writer = new ByteWriter();
  const voices = new Map<number, { channel: number; velocity?: number }>([[DRUM_CHANNEL, { channel: MUS_DRUMS }]]);
  const dropped: SongEvent[] = [];
  let [tick, lastEvent] = [0, 0];
  const waitUntil = (seconds: number) => {
    const wait = Math.round(seconds * MUS_TICKS_A_SECOND) - tick;
    if (wait <= 0) return;
    // A wait can only follow an event, so an opening silence needs one that does nothing.
    if (writer.offset === 0) writer.put([(SYSTEM << 4) | MUS_DRUMS, CONTROLLERS.indexOf(ALL_NOTES_OFF)]);
    writer.bytes[lastEvent] |= MORE;
    for (let shift = 21; shift > 0; shift -= 7) if (wait >> shift) writer.byte(((wait >> shift) & 127) | MORE);
    writer.byte(wait & 127);
    tick += wait;
  };
  for (const event of song.events) {
    const known = voices.get(event.channel);
    const voice = known ?? { channel: voices.size - 1 };
    const musEvent = toMusEvent(event, voice);
    if (!musEvent) {
      dropped.push(event);
      continue;
    }
    voices.set(event.channel, voice);
    if (!known && event.type === 'controller' && event.controller === ALL_NOTES_OFF) continue;
    waitUntil(event.seconds);
    lastEvent = writer.offset;
    musEvent[0] = (musEvent[0] << 4) | voice.channel;
    writer.put(musEvent);
  }
  waitUntil(song.seconds);
  return { bytes: writer.byte(END << 4).finish(), melodicChannels: voices.size - 1, dropped };
}
