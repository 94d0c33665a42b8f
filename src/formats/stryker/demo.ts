import {
  ByteReader,
  ByteWriter,
  described,
  flags,
  listOf,
  object,
  record,
  trailingJunk,
  type Value,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { readStaleTail, staleTail, writeStaleTail } from '../common/stale-tail.js';
import { defineFormat } from '../kit.js';
import { weigh } from './detection.js';
import { demoLevelOutOfRange, endlessDemo } from './rules.js';

const MOST_STEPS = 500;
const LEVEL_COUNT = 36;

const step = record({
  keys: flags(u16, { up: 1, down: 2, left: 4, right: 8, fire: 0x10, secondButton: 0x20, end: 0x80 }),
  furtherFrames: described('How many frames the keys stay held after the first.', u16),
});

type Step = Value<typeof step>;

const SIZE = u8.size + MOST_STEPS * step.size;

const isLast = (each: Step | undefined) => each?.keys.includes('end') ?? false;

function readDemo(bytes: Uint8Array) {
  const file = new ByteReader(bytes);
  const reader = file.section(SIZE);
  const level = reader.byte();
  const steps: Step[] = [];
  while (reader.remaining > 0 && !isLast(steps.at(-1))) steps.push(reader.read(step));
  return { level, steps, staleTail: readStaleTail(reader), trailingJunk: file.read(trailingJunk) };
}

function looksRight(bytes: Uint8Array): boolean {
  const { level, steps } = readDemo(bytes);
  const isPlain = ({ keys, furtherFrames }: Step) =>
    furtherFrames < 0x400 && keys.every((key) => typeof key === 'string');
  return level < LEVEL_COUNT && steps.length > 8 && isLast(steps.at(-1)) && steps.slice(0, -1).every(isPlain);
}

export const demo = defineFormat({
  id: 'stryker/demo',
  title: 'Demo',
  kind: 'data',
  model: object({
    level: described('Counted from 0 across the episodes, which have 12 each.', u8),
    steps: described('The last has the key "end".', listOf(step, { maxItems: MOST_STEPS })),
    staleTail,
    trailingJunk,
  }),

  identify: (candidate) =>
    weigh(candidate, { what: 'a demo', usualName: /^demo\d\.dr[1-3]$/i, fits: SIZE, looksRight }),

  decode: readDemo,

  encode(model) {
    const writer = new ByteWriter(SIZE).write(u8, model.level, 'level');
    for (const [at, each] of model.steps.entries()) writer.write(step, each, 'steps', at);
    return writeStaleTail(writer, SIZE, model.staleTail).write(trailingJunk, model.trailingJunk).finish();
  },

  check({ level, steps }, context) {
    if (level >= LEVEL_COUNT) {
      context.report(demoLevelOutOfRange, `there is no level ${level}; the last is ${LEVEL_COUNT - 1}`, {
        path: ['level'],
      });
    }
    if (!isLast(steps.at(-1))) context.report(endlessDemo, 'no step has the key "end"', { path: ['steps'] });
  },
});
