import { u32 } from '../../../binary/big-endian.js';
import { FormatError, overlapGuard, type Place, within } from '../../../binary/index.js';
import { indicesUsed } from '../../../media/index.js';
import type { DecodeContext } from '../../kit.js';
import { describeLayout, type FoundPiece } from '../piece-layout.js';
import { pixelAllowance } from './allowance.js';
import { type Bitmap, bitmapType, exportBitmap, numbered } from './bitmap.js';
import type { Compression } from './bitmap-lines.js';
import { bitmapPadding, type Collection } from './collection-model.js';
import { CollectionReader, collectionHeader, type OffsetTable } from './collection-reader.js';
import { colouringOf, colourTableOf } from './colour-table.js';
import { exportFrame, storedFrame } from './frame.js';
import { colourOutsideTable, unreadableBitmap } from './rules.js';
import { readSequence, SPARE_BYTES } from './sequence.js';
import { previewSequence } from './sequence-preview.js';

/** For the start of each record and table, the start of the next. */
function nextOffsets({ bytes, colourTablesOffset, sequences, frames, bitmaps }: CollectionReader) {
  const starts = [sequences, frames, bitmaps].flatMap(({ offset, records }) => [offset, ...records]);
  const sorted = [...new Set([colourTablesOffset, ...starts])].sort((a, b) => a - b);
  return new Map(sorted.map((offset, at) => [offset, Math.min(sorted[at + 1] ?? bytes.length, bytes.length)]));
}

/** Entries that share a record share its PNG. A damaged record is kept as its bytes. */
function exportBitmaps(source: CollectionReader, context: DecodeContext): { model: Bitmap; end: number }[] {
  const colouring = colouringOf(source.colourTables[0]);
  const next = nextOffsets(source);
  const strays: (Place & { value: number })[] = [];
  const exportOne = (offset: number, index: number) => {
    const [names, path] = [
      ['bitmaps', numbered(index)],
      ['bitmaps', index],
    ];
    try {
      const stored = source.bitmapAt(offset);
      const value = indicesUsed(stored.pixels).findIndex((used, value) => used > 0 && !colouring.hasColour(value));
      if (value >= 0) strays.push({ value, offset, path });
      return { model: exportBitmap(stored, colouring, context, names), end: stored.end };
    } catch (error) {
      // A record outside the collection means that it was cut off, which is more than one bad bitmap.
      if (!(error instanceof FormatError) || error.code !== 'damaged' || offset >= source.bytes.length) throw error;
      context.report(unreadableBitmap, error.message, { offset, path });
      const end = next.get(offset) ?? offset;
      const bytes = context.part(bitmapType, ...names).file('.bin', source.bytes.subarray(offset, end));
      return { model: { bytes }, end };
    }
  };
  const known = new Map<number, { model: Bitmap; end: number }>();
  const bitmaps = source.bitmaps.records.map((offset, index) => {
    const exported = known.get(offset) ?? within(['bitmaps', index], () => exportOne(offset, index));
    known.set(offset, exported);
    return exported;
  });
  if (strays.length > 0) {
    const [{ value, ...place }, ...others] = strays;
    const more = others.length > 0 ? `, and ${others.length} more of the bitmaps have such values` : '';
    context.report(colourOutsideTable, `the pixel value ${value} has no colour${more}`, place);
  }
  return bitmaps;
}

export function decodeCollection(bytes: Uint8Array, compression: Compression, context: DecodeContext): Collection {
  const source = new CollectionReader(bytes, compression);
  const { header, colourTables } = source;
  const countRecord = overlapGuard(bytes, 'records');
  const piece = (name: string, offset: number, size: number, padding = 0): FoundPiece => {
    return { name, offset, bytes: bytes.subarray(offset, offset + size), padding };
  };
  const tablePiece = (kind: string, { offset, records }: OffsetTable) =>
    piece(`${kind} table`, offset, records.length * u32.size);

  const sequences = source.sequences.records.map((offset, index) =>
    within(['sequences', index], () => {
      const reader = source.at(offset);
      const model = readSequence(reader);
      countRecord(offset, reader.offset - offset);
      return { model, piece: piece(`sequence ${index}`, offset, reader.offset - offset, SPARE_BYTES) };
    }),
  );
  const frames = source.frames.records.map((offset, index) =>
    within(['frames', index], () => source.at(offset).read(storedFrame)),
  );
  const bitmaps = exportBitmaps(source, context);
  const bitmapPieces = source.bitmaps.records.map((offset, index) =>
    piece(`bitmap ${index}`, offset, bitmaps[index].end - offset),
  );
  for (const each of bitmapPieces) countRecord(each.offset, each.bytes.length / 8);
  const next = nextOffsets(source);
  const padsBitmaps =
    bitmapPieces.some((each) => bitmapPadding(each.bytes) > 0) &&
    bitmapPieces.every(({ offset }) => ((next.get(offset) ?? 0) - offset) % 4 === 0);

  const drawing = { artwork: source, context, spend: pixelAllowance(bytes, 'GIFs'), folders: [] };
  for (const [index, { model }] of sequences.entries()) previewSequence(model, index, drawing);

  const measures = { scale: header.scale, sizeOf: (index: number) => source.bitmap(index) };
  const layout = describeLayout(bytes, collectionHeader.size, [
    piece('colour tables', source.colourTablesOffset, colourTables.length * colourTableOf(header.colourCount).size),
    tablePiece('sequence', source.sequences),
    ...sequences.map((each) => each.piece),
    tablePiece('frame', source.frames),
    ...source.frames.records.map((offset, index) => piece(`frame ${index}`, offset, storedFrame.size)),
    tablePiece('bitmap', source.bitmaps),
    ...bitmapPieces.map((each) => ({ ...each, padding: padsBitmaps ? bitmapPadding(each.bytes) : 0 })),
  ]);
  return {
    type: header.type,
    scale: header.scale,
    version: header.version,
    flags: header.flags,
    sequences: sequences.map(({ model }) => model),
    frames: frames.map((stored) => exportFrame(stored, measures)),
    bitmaps: bitmaps.map(({ model }) => model),
    colourTables,
    colourCount: colourTables.length === 0 ? header.colourCount || undefined : undefined,
    padsBitmaps: padsBitmaps || undefined,
    sizeError: ((header.size ?? 0) - bytes.length) | 0 || undefined,
    junk: header.junk,
    layout,
  };
}
