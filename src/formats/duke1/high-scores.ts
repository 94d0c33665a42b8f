import {
  ByteReader,
  ByteWriter,
  cp437,
  damaged,
  described,
  doesNotFit,
  exactly,
  object,
  string,
  trailingJunk,
  within,
} from '../../binary/index.js';
import { defineFormat } from '../kit.js';
import { namesOf, weigh } from './detection.js';
import { valueOutOfRange } from './rules.js';
import { scoreValue } from './saved-game.js';

const ENTRY_COUNT = 10;
const LONGEST_NAME = 10;
const LONGEST_FILE = 1024;

function readScores(bytes: Uint8Array) {
  const content = cp437.decode(bytes.subarray(0, LONGEST_FILE));
  let offset = 0;
  const entries = Array.from({ length: ENTRY_COUNT }, (_, at) => {
    const line = /^(\d{1,10})(?!\d)([^\r\n]{0,10})\r?\n/.exec(content.slice(offset));
    if (!line) {
      throw damaged(`expected a line with a score and a name of up to ${LONGEST_NAME} characters`, offset, [
        'entries',
        at,
      ]);
    }
    offset += line[0].length;
    return { name: line[2], score: Number(line[1]) };
  });
  return { entries, trailingJunk: new ByteReader(bytes, offset).read(trailingJunk) };
}

function encodeName(name: string): Uint8Array {
  if (/^\d/.test(name)) throw doesNotFit('a name cannot start with a digit, which would be read as part of the score');
  if (/[\r\n]/.test(name)) throw doesNotFit('a name cannot hold a line break');
  return cp437.encode(name);
}

/** Other text files have ten lines that start with numbers, but not these. */
function looksRight(bytes: Uint8Array): boolean {
  const { entries, trailingJunk } = readScores(bytes);
  const isPlausible = ({ name, score }: (typeof entries)[number], at: number) =>
    /^[A-Z ]*$/.test(name) && score % 10 === 0 && score <= (entries[at - 1]?.score ?? score);
  return !trailingJunk && entries.every(isPlausible) && entries.some(({ name }) => /^[A-Z]/.test(name));
}

export const highScores = defineFormat({
  id: 'duke1/high-scores',
  title: 'High scores (HIGHS)',
  kind: 'data',
  model: object({
    entries: described(
      'The best first.',
      exactly(ENTRY_COUNT, object({ name: string({ maxLength: LONGEST_NAME }), score: scoreValue })),
    ),
    trailingJunk,
  }),

  identify: (candidate) =>
    weigh(candidate, {
      what: 'the high scores',
      usualName: namesOf('highs'),
      fits: (bytes) => bytes.length < LONGEST_FILE && readScores(bytes).entries.length === ENTRY_COUNT,
      looksRight,
    }),

  decode: readScores,

  encode(model) {
    const writer = new ByteWriter();
    for (const [at, { name, score }] of model.entries.entries()) {
      const nameBytes = within(['entries', at, 'name'], () => encodeName(name));
      writer
        .put(cp437.encode(`${score}`))
        .put(nameBytes)
        .put(cp437.encode('\r\n'));
    }
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },

  check({ entries }, context) {
    for (const [at, { name, score }] of entries.entries()) {
      if (at > 0 && score > entries[at - 1].score) {
        const message = `${score} is above the score before it; the list runs from best to worst`;
        context.report(valueOutOfRange, message, { path: ['entries', at, 'score'] });
      }
      if (/[^A-Z ]/.test(name)) {
        const message = `${JSON.stringify(name)} has other characters than capitals and spaces`;
        context.report(valueOutOfRange, message, { path: ['entries', at, 'name'] });
      }
    }
  },
});
