import { i16, i32, u16, u32 } from '../../../binary/big-endian.js';
import {
  array,
  attempt,
  ByteReader,
  described,
  junk,
  named,
  record,
  usually,
  type Value,
  within,
} from '../../../binary/index.js';
import { type Allowance, pixelAllowance } from './allowance.js';
import { readBitmap, type StoredBitmap } from './bitmap.js';
import type { Compression } from './bitmap-lines.js';
import { type ColourTable, colourTableOf } from './colour-table.js';
import { storedFrame } from './frame.js';
import type { Artwork } from './sequence-preview.js';

export const VERSION = 3;

export const collectionHeader = record(
  {
    version: usually(VERSION, i16),
    type: named(i16, ['unused', 'wall', 'object', 'interface', 'scenery']),
    flags: usually(0, u16),
    colourCount: i16,
    colourTableCount: i16,
    colourTablesOffset: usually(544, i32),
    sequenceCount: i16,
    sequencesOffset: usually(0, i32),
    frameCount: i16,
    framesOffset: usually(0, i32),
    bitmapCount: i16,
    bitmapsOffset: usually(0, i32),
    scale: described('The width of a pixel, 1024 to a world unit.', i16),
    size: usually(0, i32),
    junk: junk(506),
  },
  544,
);

export type CollectionHeader = Value<typeof collectionHeader>;

/** Where a table of offsets is, and what it holds. */
export interface OffsetTable {
  offset: number;
  records: number[];
}

/** A collection's tables. Its records are read when they are asked for. */
export class CollectionReader implements Artwork {
  readonly header: CollectionHeader;
  readonly colourTablesOffset: number;
  readonly colourTables: ColourTable[];
  readonly sequences: OffsetTable;
  readonly frames: OffsetTable;
  readonly bitmaps: OffsetTable;
  private readonly spendPixels: Allowance;
  private readonly known = new Map<number, StoredBitmap & { end: number }>();

  constructor(
    readonly bytes: Uint8Array,
    private readonly compression: Compression,
  ) {
    const header = this.at(0).read(collectionHeader);
    const { colourCount, colourTableCount, colourTablesOffset = collectionHeader.size } = header;
    this.header = header;
    this.colourTablesOffset = colourTablesOffset;
    this.colourTables = within(['colourTables'], () =>
      colourCount === 0 || colourTableCount === 0
        ? Array.from({ length: colourTableCount }, () => [])
        : this.at(colourTablesOffset).read(array(colourTableOf(colourCount), colourTableCount)),
    );
    this.sequences = this.table('sequences', header.sequenceCount, header.sequencesOffset);
    this.frames = this.table('frames', header.frameCount, header.framesOffset);
    this.bitmaps = this.table('bitmaps', header.bitmapCount, header.bitmapsOffset);
    this.spendPixels = pixelAllowance(bytes, 'bitmaps');
  }

  at(offset: number): ByteReader {
    return new ByteReader(this.bytes, offset);
  }

  /** The offset of an empty table may be anything. */
  private table(key: string, count: number, offset = 0): OffsetTable {
    return { offset, records: count === 0 ? [] : within([key], () => this.at(offset).read(array(u32, count))) };
  }

  bitmapAt(offset: number): StoredBitmap & { end: number } {
    const reader = this.at(offset);
    const stored = this.known.get(offset) ?? {
      ...readBitmap(reader, this.compression, this.spendPixels),
      end: reader.offset,
    };
    this.known.set(offset, stored);
    return stored;
  }

  colourTable(index: number): ColourTable | undefined {
    return this.colourTables[index];
  }

  frame(index: number) {
    const offset = this.frames.records[index];
    return offset === undefined ? undefined : attempt(() => this.at(offset).read(storedFrame));
  }

  bitmap(index: number) {
    const offset = this.bitmaps.records[index];
    return offset === undefined ? undefined : attempt(() => this.bitmapAt(offset));
  }
}
