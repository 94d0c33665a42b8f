import { u16 } from '../../../binary/big-endian.js';
import {
  attempt,
  ByteWriter,
  fromHex,
  hex,
  listOf,
  macRoman,
  object,
  optional,
  string,
  toHex,
  type Value,
  within,
} from '../../../binary/index.js';
import { certain, type DecodeContext, defineFormat, type EncodeContext, memberRef, no } from '../../kit.js';
import {
  APPLE_DOUBLE,
  APPLE_SINGLE,
  type ApplePart,
  appleDetails,
  forksOf,
  isAppleDouble,
  isAppleSingle,
  partDetails,
  readAppleFile,
  writeAppleFile,
} from './apple-layout.js';
import { fourLetters } from './chunks.js';
import { decodeDataFork, decodeResourceFork, encodeFork, type Forks, listForks } from './forks.js';
import { resourcesIn } from './resource-fork.js';

const EMPTY_FORK_SIZE = 286;

/** A part's bytes are those of these fields, in this order. */
const content = object({
  file: optional(memberRef.fields.file),
  text: optional(string()),
  fileType: optional(fourLetters),
  creator: optional(fourLetters),
  junk: optional(hex),
});

type Content = Value<typeof content>;

const model = object({
  members: listOf(object({ ...partDetails.fields, ...content.fields }), { maxItems: u16.max }),
  ...appleDetails.fields,
});

async function decodePart({ kind, bytes }: ApplePart, forks: Forks, context: DecodeContext): Promise<Content> {
  if (kind === 'dataFork') return { file: await decodeDataFork({ ...forks, data: bytes }, context) };
  if (kind === 'resourceFork') return { file: await decodeResourceFork({ ...forks, resources: bytes }, context) };
  if (kind === 'name' || kind === 'comment') return { text: macRoman.decode(bytes) };
  if (kind !== 'finderInfo' || bytes.length < 8) return { junk: toHex(bytes) };
  const [fileType, creator] = [0, 4].map((at) => macRoman.decode(bytes.subarray(at, at + 4)));
  return { fileType, creator, junk: toHex(bytes.subarray(8)) };
}

async function encodePart({ file, text = '', junk, ...codes }: Content, context: EncodeContext): Promise<Uint8Array> {
  const writer = new ByteWriter()
    .put(await encodeFork(file, context))
    .put(within(['text'], () => macRoman.encode(text)));
  for (const key of ['fileType', 'creator'] as const) {
    if (codes[key] !== undefined) writer.write(fourLetters, codes[key], key);
  }
  return writer.put(fromHex(junk)).finish();
}

const wrapperWith = (magic: number) => ({
  kind: 'archive' as const,
  model,
  list: (bytes: Uint8Array) => listForks(forksOf(readAppleFile(bytes))),

  async decode(bytes: Uint8Array, context: DecodeContext): Promise<Value<typeof model>> {
    const file = readAppleFile(bytes);
    const { parts, magic: _magic, ...details } = file;
    const forks = forksOf(file);
    const members = [];
    for (const part of parts) {
      const { kind, order, gapJunk } = part;
      members.push({ kind, ...(await decodePart(part, forks, context)), order, gapJunk });
    }
    return { members, ...details };
  },

  async encode({ members, ...details }: Value<typeof model>, context: EncodeContext) {
    const parts: ApplePart[] = [];
    for (const [at, member] of members.entries())
      parts.push({ ...member, bytes: await within(['members', at], () => encodePart(member, context)) });
    return writeAppleFile({ ...details, magic, parts });
  },
});

export const appleSingle = defineFormat({
  id: 'marathon/apple-single',
  title: 'AppleSingle wrapper',
  identify: ({ bytes }) => (isAppleSingle(bytes) ? certain('it starts as AppleSingle') : undefined),
  ...wrapperWith(APPLE_SINGLE),
});

export const appleDouble = defineFormat({
  id: 'marathon/apple-double',
  title: 'AppleDouble: the resource fork of a neighbour, as ._name or under __MACOSX/',
  unverified: 'all of it',
  identify({ bytes }) {
    if (!isAppleDouble(bytes)) return undefined;
    // macOS leaves one beside any file of any game.
    const isBare = attempt(() => {
      const { resources } = forksOf(readAppleFile(bytes));
      return resources.length <= EMPTY_FORK_SIZE && resourcesIn(resources).length === 0;
    });
    return isBare ? no('it is AppleDouble, but holds no resources') : certain('it starts as AppleDouble');
  },
  ...wrapperWith(APPLE_DOUBLE),
});
