import { u32 } from '../../../binary/big-endian.js';
import {
  attempt,
  ByteReader,
  damaged,
  described,
  fixedText,
  macRoman,
  record,
  unsupported,
  type Value,
  within,
} from '../../../binary/index.js';
import { pixelAllowance } from './allowance.js';
import { readBitmap, type StoredBitmap } from './bitmap.js';
import { COLLECTION_COUNT } from './collection-names.js';
import { type CollectionHeader, collectionHeader } from './collection-reader.js';
import { type ColourTable, colourTableOf } from './colour-table.js';
import { type StoredFrame, storedFrame } from './frame.js';
import { readSequence, type Sequence } from './sequence.js';

export const tag = fixedText(4, macRoman);
export const TRUE_COLOUR = 16;

export const blockStart = record({
  collection: u32,
  depth: described(`8, or ${TRUE_COLOUR} for the true-colour version.`, u32),
});

interface Numbered<T> {
  index: number;
  value: T;
}

/** `spare` is what its stated length covers beyond the record. */
type Sized<T> = Numbered<T> & { spare: Uint8Array };

export interface StoredBlock extends Value<typeof blockStart> {
  header?: CollectionHeader;
  colourTables: Numbered<ColourTable>[];
  sequences: Sized<Sequence>[];
  frames: Numbered<StoredFrame>[];
  bitmaps: Sized<StoredBitmap>[];
}

function readBlock(reader: ByteReader, readPixels: (reader: ByteReader) => StoredBitmap): StoredBlock {
  const block: StoredBlock = { ...reader.read(blockStart), colourTables: [], sequences: [], frames: [], bitmaps: [] };
  const sized = <T>(key: 'sequences' | 'bitmaps', read: (reader: ByteReader) => T): Sized<T> =>
    within([key, block[key].length], () => {
      const index = reader.read(u32);
      const section = reader.section(reader.read(u32));
      return { index, value: read(section), spare: section.rest() };
    });
  for (;;) {
    const start = reader.offset;
    const name = reader.read(tag);
    if (name === 'endc') return block;
    if (name === 'cldf') block.header = reader.read(collectionHeader, 'header');
    else if (name === 'hlsh') block.sequences.push(sized('sequences', readSequence));
    else if (name === 'bmap') block.bitmaps.push(sized('bitmaps', readPixels));
    else if (name === 'llsh') block.frames.push({ index: reader.read(u32), value: reader.read(storedFrame, 'frames') });
    else if (name !== 'ctab') throw damaged(`${JSON.stringify(name)} is not a record of a shapes patch`, start);
    else if (!block.header) throw unsupported('a colour table has no collection header to give its length', start);
    else {
      const index = reader.read(u32);
      block.colourTables.push({ index, value: reader.read(colourTableOf(block.header.colourCount), 'colourTables') });
    }
  }
}

export function readPatch(bytes: Uint8Array): StoredBlock[] {
  const spend = pixelAllowance(bytes, 'bitmaps');
  const blocks: StoredBlock[] = [];
  for (const reader = new ByteReader(bytes); reader.remaining > 0; ) {
    blocks.push(within(['blocks', blocks.length], () => readBlock(reader, (each) => readBitmap(each, 'spans', spend))));
  }
  return blocks;
}

const isKnownTarget = ({ collection, depth }: Value<typeof blockStart>) =>
  collection < COLLECTION_COUNT && (depth === 8 || depth === TRUE_COLOUR);

export function startsAsPatch(bytes: Uint8Array): boolean {
  const reader = new ByteReader(bytes);
  return (
    attempt(() => isKnownTarget(reader.read(blockStart)) && /cldf|ctab|hlsh|llsh|bmap|endc/.test(reader.read(tag))) ===
    true
  );
}

/** Whether these bytes are, from first to last, a shapes patch for collections that the game has. */
export const isShapesPatch = (bytes: Uint8Array): boolean =>
  startsAsPatch(bytes) && attempt(() => readPatch(bytes).every(isKnownTarget)) === true;
