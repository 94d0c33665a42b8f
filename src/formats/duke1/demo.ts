import {
  ByteReader,
  ByteWriter,
  damaged,
  described,
  doesNotFit,
  integer,
  listOf,
  object,
  oneOf,
  trailingJunk,
  type Value,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { readStaleTail, staleTail, writeStaleTail } from '../common/stale-tail.js';
import { defineFormat } from '../kit.js';
import { namesOf, weigh } from './detection.js';

/** A game update is stored as a byte for each. */
const KEYS = ['up', 'down', 'left', 'right', 'fire', 'jump'] as const;

const BUFFER_SIZE = 17_000;
const SIZE = u16.size + BUFFER_SIZE;
const MOST_UPDATES = Math.floor(BUFFER_SIZE / KEYS.length);

const step = object({
  keys: listOf(oneOf(...KEYS)),
  updates: described('For how many game updates the keys are held.', integer(1, MOST_UPDATES)),
});

type Step = Value<typeof step>;

function readSteps(reader: ByteReader): Step[] {
  const used = reader.read(u16);
  if (used > BUFFER_SIZE) throw damaged(`the demo has ${used} bytes; the game's buffer holds ${BUFFER_SIZE}`, 0);
  const steps: Step[] = [];
  for (let left = used; left >= KEYS.length; left -= KEYS.length) {
    const held = reader.take(KEYS.length);
    const keys = KEYS.filter((_, at) => held[at] !== 0);
    const last = steps.at(-1);
    if (last?.keys.join() === keys.join()) last.updates++;
    else steps.push({ keys, updates: 1 });
  }
  return steps;
}

function looksRight(bytes: Uint8Array): boolean {
  const reader = new ByteReader(bytes);
  const recording = reader.take(reader.read(u16));
  return recording.length > 0 && recording.length % KEYS.length === 0 && recording.every((byte) => byte <= 1);
}

export const demo = defineFormat({
  id: 'duke1/demo',
  title: 'Demo (MY_DEMO, USERDEMO)',
  kind: 'data',
  unverified: 'which byte is which key',
  model: object({ steps: listOf(step), staleTail, trailingJunk }),

  identify: (candidate) =>
    weigh(candidate, {
      what: 'a demo',
      usualName: namesOf('my_demo|userdemo'),
      fits: SIZE,
      looksRight,
    }),

  decode(bytes) {
    const file = new ByteReader(bytes);
    const reader = file.section(SIZE);
    return { steps: readSteps(reader), staleTail: readStaleTail(reader), trailingJunk: file.read(trailingJunk) };
  },

  encode(model) {
    const total = model.steps.reduce((sum, { updates }) => sum + updates, 0);
    if (total > MOST_UPDATES) {
      throw doesNotFit(`the demo has ${total} updates; the limit is ${MOST_UPDATES}`, { path: ['steps'] });
    }
    const writer = new ByteWriter(SIZE).write(u16, total * KEYS.length);
    for (const { keys, updates } of model.steps) {
      const held = KEYS.map((key) => Number(keys.includes(key)));
      for (let update = 0; update < updates; update++) writer.put(held);
    }
    return writeStaleTail(writer, SIZE, model.staleTail).write(trailingJunk, model.trailingJunk).finish();
  },
});
