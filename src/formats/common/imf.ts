import {
  ByteReader,
  ByteWriter,
  boolean,
  described,
  doesNotFit,
  exactly,
  integer,
  listOf,
  object,
  optional,
  trailingJunk,
  type Value,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { type Candidate, certain, defineFormat, defineKey, defineRule, likely, namedLike } from '../kit.js';

const songHasLength = defineRule(
  'imf-length-word',
  'warning',
  'An IMF song starts with its length, as in later games. Duke Nukem II and Major Stryker would play that as a command.',
  'Remove lengthWord and trailingJunk from the model.',
);
const songRetimed = defineRule(
  'imf-retimed',
  'note',
  "An IMF song's waits were converted to the tick rate of its archive's game.",
  "Nothing: the song keeps its tempo. To keep the waits instead, set ticksPerSecond to the game's rate.",
);

/** The file does not say how fast its ticks are, so an archive tells its songs. */
export const imfTickRate = defineKey<number>('IMF ticks a second');

export const IMF_RATES = { duke2: 280, stryker: 560 } as const;

const EVENT_SIZE = 4;

const model = object({
  ticksPerSecond: described(
    "What the waits count. The file does not store it. In an archive, waits are converted if the game's rate is another.",
    integer(1, u16.max),
  ),
  lengthWord: optional(described('The file starts with the length of its events.', boolean())),
  events: described(
    'Each is an OPL2 register, the value to write to it, and the ticks to wait afterwards.',
    listOf(exactly(3, u16)),
  ),
  trailingJunk,
});

export type ImfSong = Value<typeof model>;

/** The word puts the file's length off a multiple of four, which songs without one never are. */
function hasLengthWord(bytes: Uint8Array): boolean {
  const length = bytes[0] | (bytes[1] << 8);
  return bytes.length % EVENT_SIZE !== 0 && length > 0 && length % EVENT_SIZE === 0 && length + 2 <= bytes.length;
}

const DUKE2_SONGS =
  /^(begonea|calm|dukeiia|dukina|fanfarea|fighta|hesbacka|kickbuta|kingduka|menusng2|nevrenda|opngatea|prowla|rangea|squeaka|ubdeada)\.imf$/i;

const tellsGame = namedLike(/\.(cmp|mni|(ms|dr)[1-3])$/i);

/** A loose song takes the rate of the game whose song it replaces, or whose files lie nearest. */
function guessRate({ name, siblings }: Pick<Candidate, 'name' | 'siblings'>): number {
  if (DUKE2_SONGS.test(name)) return IMF_RATES.duke2;
  const nearest = siblings.nearest(tellsGame);
  return nearest && /\.(cmp|mni)$/i.test(nearest.name) ? IMF_RATES.duke2 : IMF_RATES.stryker;
}

const SAMPLED_EVENTS = 512;

/** An event of zeros, and then writes to the chip's registers alone, among which a note starts. */
function isLaidOut(bytes: Uint8Array): boolean {
  if (bytes.length < 32 * EVENT_SIZE || bytes.length % EVENT_SIZE !== 0 || bytes[0] + bytes[1] !== 0) return false;
  let startsNote = false;
  for (let at = 0; at < Math.min(bytes.length, SAMPLED_EVENTS * EVENT_SIZE); at += EVENT_SIZE) {
    const register = bytes[at];
    const isRegister =
      register <= 8 || (register >= 0x20 && register <= 0xc8) || (register >= 0xe0 && register <= 0xf5);
    if (!isRegister || bytes[at + 3] >= 0x10) return false;
    startsNote ||= register >= 0xb0 && register <= 0xb8 && (bytes[at + 1] & 0x20) !== 0;
  }
  return startsNote;
}

function packEvents({ events, ticksPerSecond }: ImfSong, rate: number): Uint8Array {
  const bytes = new Uint8Array(events.length * EVENT_SIZE);
  let elapsed = 0;
  let written = 0;
  for (let at = 0; at < events.length; at++) {
    const event = events[at];
    // Rounding the running time, and not each wait, keeps the tempo.
    elapsed += event[2];
    const wait = Math.round((elapsed * rate) / ticksPerSecond) - written;
    written += wait;
    if (event[0] > u8.max || event[1] > u8.max || wait > u16.max) {
      const limits = `a register and its value are at most ${u8.max}, and a wait at most ${u16.max}`;
      throw doesNotFit(`[${event[0]}, ${event[1]}, ${wait}] does not fit: ${limits}`, { path: ['events', at] });
    }
    bytes[at * EVENT_SIZE] = event[0];
    bytes[at * EVENT_SIZE + 1] = event[1];
    bytes[at * EVENT_SIZE + 2] = wait;
    bytes[at * EVENT_SIZE + 3] = wait >> 8;
  }
  return bytes;
}

export const imf = defineFormat({
  id: 'common/imf',
  title: 'AdLib song (IMF)',
  kind: 'music',
  previews: 'a WAV, on request',
  model,

  identify({ name, bytes }) {
    const isNamed = /\.imf$/i.test(name);
    if (isLaidOut(bytes)) return (isNamed ? certain : likely)('it is a list of writes to an OPL2 chip');
    return isNamed ? likely('its name ends in .IMF') : undefined;
  },

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const lengthWord = hasLengthWord(bytes) || undefined;
    const data = reader.take(lengthWord ? reader.read(u16) : bytes.length - (bytes.length % EVENT_SIZE));
    const events: number[][] = [];
    for (let at = 0; at < data.length; at += EVENT_SIZE) {
      events.push([data[at], data[at + 1], data[at + 2] | (data[at + 3] << 8)]);
    }
    const ticksPerSecond = context.inherited(imfTickRate) ?? guessRate(context);
    return { ticksPerSecond, lengthWord, events, trailingJunk: reader.read(trailingJunk) };
  },

  encode(song, context) {
    const rate = context.inherited(imfTickRate) ?? song.ticksPerSecond;
    if (rate !== song.ticksPerSecond) {
      const message = `the waits were converted from ${song.ticksPerSecond} to ${rate} ticks a second`;
      context.report(songRetimed, message, { path: ['ticksPerSecond'] });
    }
    const events = packEvents(song, rate);
    const writer = new ByteWriter(events.length);
    if (song.lengthWord) writer.write(u16, events.length, 'events');
    return writer.put(events).write(trailingJunk, song.trailingJunk).finish();
  },

  // Packing refuses a register or value that the chip lacks.
  play(song) {
    packEvents(song, song.ticksPerSecond);
    return { registers: song };
  },

  check({ lengthWord }, context) {
    if (lengthWord) context.report(songHasLength, 'the song starts with its length', { path: ['lengthWord'] });
  },
});
