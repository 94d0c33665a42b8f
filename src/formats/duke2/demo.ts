import {
  ByteReader,
  ByteWriter,
  described,
  doesNotFit,
  flags,
  integer,
  listOf,
  object,
  oneOf,
  optional,
  trailingJunk,
  unsupported,
} from '../../binary/index.js';
import { u8 } from '../../binary/little-endian.js';
import { defineFormat, likely } from '../kit.js';
import { checkFileSize, unendedDemo } from './rules.js';

const END = 0xff;
const MOST_UPDATES = 2 ** 20;

const keys = flags(u8, { up: 0x01, down: 0x02, left: 0x04, right: 0x08, jump: 0x10, fire: 0x20, nextLevel: 0x80 });

export const demo = defineFormat({
  id: 'duke2/demo',
  title: 'Demo (NUKEM2.MNI)',
  kind: 'data',
  model: object({
    steps: described(
      'Played through levels 1, 3, 5 and 7 of the first episode.',
      listOf(object({ keys, updates: described('For how many updates of the game they are held.', integer(1)) })),
    ),
    unended: optional(described('The file lacks the end mark.', oneOf(true))),
    trailingJunk,
  }),

  identify: ({ name }) =>
    /^nuk[eu]m2\.mni$/i.test(name) ? likely('it is named as the demo of Duke Nukem II') : undefined,

  decode(bytes) {
    const mark = bytes.indexOf(END);
    const end = mark < 0 ? bytes.length : mark;
    if (end > MOST_UPDATES)
      throw unsupported(`the demo has ${end} updates; the limit is ${MOST_UPDATES}`, MOST_UPDATES);
    const steps = [];
    for (let at = 0; at < end; at++) {
      if (at > 0 && bytes[at] === bytes[at - 1]) steps[steps.length - 1].updates++;
      else steps.push({ keys: keys.fromNumber(bytes[at]), updates: 1 });
    }
    return mark < 0
      ? { steps, unended: true as const }
      : { steps, trailingJunk: new ByteReader(bytes, mark + 1).read(trailingJunk) };
  },

  encode(model) {
    const writer = new ByteWriter();
    for (const [at, step] of model.steps.entries()) {
      const stored = keys.toNumber(step.keys);
      if (stored === END) throw doesNotFit('all eight bits together are the end mark', { path: ['steps', at, 'keys'] });
      if (writer.offset + step.updates > MOST_UPDATES)
        throw doesNotFit(`the demo passes the limit of ${MOST_UPDATES} updates`, { path: ['steps', at, 'updates'] });
      writer.put(new Uint8Array(step.updates).fill(stored));
    }
    if (!model.unended) writer.byte(END);
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },

  check({ unended }, context) {
    checkFileSize(context);
    if (unended) context.report(unendedDemo, 'no byte is 0xFF', { path: ['unended'] });
  },
});
