// A film that was recorded from a saved game carries that game after its actions.
import { u32 } from '../../../binary/big-endian.js';
import {
  attempt,
  ByteReader,
  ByteWriter,
  described,
  object,
  record,
  type Value,
  within,
} from '../../../binary/index.js';
import type { DecodeContext, EncodeContext } from '../../kit.js';
import { chunkTagged, readChunks } from '../files/chunks.js';
import { decodeEntry, encodeEntry, entryContent } from '../files/wad-entry.js';
import { checkSettings, chunkHeaderSizeOf, wadHeader } from '../files/wad-layout.js';
import { levelNameIn } from './summary-preview.js';

const SAVED_GAME = 1;
const MARK = 0xdeaddead;

/** `length` counts from its own start, and `markedLength` from the mark. */
const extensionHeader = record({ length: u32, type: u32, mark: u32, markedLength: u32 }, 16);
const BEFORE_MARK = 8;

export const embeddedGame = object({
  header: described(
    "The original save's. Its checksum, offset and count no longer apply, and are only kept.",
    wadHeader,
  ),
  ...entryContent.fields,
});

export type EmbeddedGame = Value<typeof embeddedGame>;

/** Undefined for an extension of another kind. */
export function findSavedGame(extension: Uint8Array) {
  return attempt(() => {
    const reader = new ByteReader(extension);
    const { length, type, mark, markedLength } = reader.read(extensionHeader);
    const isWhole = length === extension.length && markedLength === length - BEFORE_MARK;
    if (type !== SAVED_GAME || mark !== MARK || !isWhole) return undefined;
    const header = reader.read(wadHeader);
    checkSettings(header);
    const bytes = reader.rest();
    const mapInfo = chunkTagged(readChunks(bytes, chunkHeaderSizeOf(header)), 'Minf');
    return { header, bytes, levelName: levelNameIn(mapInfo?.bytes) };
  });
}

export async function decodeSavedGame(
  { header, bytes }: Pick<EmbeddedGame, 'header'> & { bytes: Uint8Array },
  context: DecodeContext,
): Promise<EmbeddedGame> {
  return { header, ...(await within(['savedGame'], () => decodeEntry({ bytes, index: 0 }, header, context))) };
}

export async function encodeSavedGame({ header, ...content }: EmbeddedGame, context: EncodeContext) {
  within(['header'], () => checkSettings(header));
  const entry = await encodeEntry(content, header, context);
  const length = extensionHeader.size + wadHeader.size + entry.length;
  return new ByteWriter(length)
    .write(extensionHeader, { length, type: SAVED_GAME, mark: MARK, markedLength: length - BEFORE_MARK })
    .write(wadHeader, header, 'header')
    .put(entry)
    .finish();
}
