import {
  array,
  ByteReader,
  ByteWriter,
  cp437,
  damaged,
  described,
  listOf,
  object,
  optional,
  paddedText,
  record,
  string,
  within,
} from '../../binary/index.js';
import { u32 } from '../../binary/little-endian.js';
import { byNameAndStructure, defineFormat } from '../kit.js';
import { scramble } from './strings.js';

const description = record(paddedText('description', 32, cp437));
const entry = record({ offset: u32, ...description.fields }, 36);

/** The first text's offset is also the size of the directory. Each text runs up to the next. */
function readDirectory(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  const end = reader.peek(u32, 'texts');
  if (end === 0 || end % entry.size !== 0) throw damaged(`the directory cannot end at ${end}`, 0, ['texts']);
  const entries = reader.read(array(entry, end / entry.size), 'texts');
  return entries.map(({ offset, ...described }, at) => {
    const next = entries[at + 1]?.offset ?? bytes.length;
    if (next < offset || next > bytes.length) {
      throw damaged(
        `the text runs from ${offset} to ${next}, and the file has ${bytes.length} bytes`,
        at * entry.size,
        ['texts', at],
      );
    }
    return { described, scrambled: bytes.subarray(offset, next) };
  });
}

/** Fewer texts than this could be chance. */
const FEWEST_TO_TELL = 16;

export const language = defineFormat({
  id: 'omf/language',
  title: 'Texts of a language (ENGLISH.DAT, *.LNG)',
  kind: 'text',
  model: object({
    texts: described(
      'The game finds a text by its position.',
      listOf(object({ ...description.fields, text: string() }), { minItems: 1 }),
    ),
    endMark: optional(described('The entry without a text that closes the original files.', description)),
  }),

  identify: (candidate) =>
    byNameAndStructure(
      candidate,
      /^(english|german)\.dat$|\.lng$/i,
      'a language file',
      () => readDirectory(candidate.bytes).length >= FEWEST_TO_TELL,
    ),

  decode(bytes) {
    const entries = readDirectory(bytes);
    const endMark = entries.length > 1 && entries.at(-1)?.scrambled.length === 0 ? entries.pop()?.described : undefined;
    return {
      texts: entries.map(({ described, scrambled }) => ({ ...described, text: cp437.decode(scramble(scrambled)) })),
      endMark,
    };
  },

  encode({ texts, endMark }) {
    const entries = endMark ? [...texts, { ...endMark, text: '' }] : texts;
    const writer = new ByteWriter();
    writer.reserve(entries.length * entry.size);
    for (const [at, each] of entries.entries()) {
      writer.patch(at * entry.size, entry, { ...each, offset: writer.offset }, 'texts', at);
      writer.put(scramble(within(['texts', at, 'text'], () => cp437.encode(each.text))));
    }
    return writer.finish();
  },
});
