import { u32 } from '../../../binary/big-endian.js';
import { array, toBytes, within } from '../../../binary/index.js';
import type { EncodeContext } from '../../kit.js';
import { arrangePieces, type Piece } from '../piece-layout.js';
import { type PackedBitmap, packBitmap } from './bitmap.js';
import type { Compression } from './bitmap-lines.js';
import { bitmapPadding, type Collection } from './collection-model.js';
import { collectionHeader } from './collection-reader.js';
import { colouringOf, colourTableOf } from './colour-table.js';
import { packFrame } from './frame.js';
import { packSequence, SPARE_BYTES } from './sequence.js';

async function packBitmaps(model: Collection, compression: Compression, context: EncodeContext) {
  const colouring = colouringOf(model.colourTables[0]);
  const known = new Map<string, PackedBitmap>();
  const packed: PackedBitmap[] = [];
  for (const [at, bitmap] of model.bitmaps.entries()) {
    const key = JSON.stringify(bitmap);
    packed[at] =
      known.get(key) ?? (await within(['bitmaps', at], () => packBitmap(bitmap, compression, context, colouring)));
    known.set(key, packed[at]);
  }
  return packed;
}

/** Room for a table of offsets, and then its records. */
const withTable = (kind: string, records: Uint8Array[], padding: (bytes: Uint8Array) => number): Piece[] => [
  { name: `${kind} table`, bytes: new Uint8Array(records.length * u32.size) },
  ...records.map((bytes, at) => ({ name: `${kind} ${at}`, bytes, padding: padding(bytes) })),
];

export async function encodeCollection(model: Collection, compression: Compression, context: EncodeContext) {
  const { colourTables, padsBitmaps, sizeError = 0 } = model;
  const colourCount = colourTables[0]?.length ?? model.colourCount ?? 0;
  const colours = within(['colourTables'], () =>
    toBytes(array(colourTableOf(colourCount), colourTables.length), colourTables),
  );
  const packed = await packBitmaps(model, compression, context);
  const measures = { scale: model.scale, sizeOf: (index: number) => packed[index]?.size };
  const sequences = model.sequences.map((each, at) => within(['sequences', at], () => packSequence(each)));
  const frames = model.frames.map((each, at) => within(['frames', at], () => packFrame(each, measures)));
  const bitmaps = packed.map(({ bytes }) => bytes);
  const groups = [
    withTable('sequence', sequences, () => SPARE_BYTES),
    withTable('frame', frames, () => 0),
    withTable('bitmap', bitmaps, padsBitmaps ? bitmapPadding : () => 0),
  ];
  const pieces = [{ name: 'colour tables', bytes: colours }, ...groups.flat()];
  // The tables are still blank, so they must not be taken for equal.
  const shared = Object.entries(model.layout?.shared ?? {}).filter((names) => !names.join().includes('table'));
  const layout = { ...model.layout, shared: Object.fromEntries(shared) };
  const { bytes, offsets } = arrangePieces(collectionHeader.size, pieces, layout);

  const colourTablesOffset = offsets.shift();
  const [sequencesOffset, framesOffset, bitmapsOffset] = groups.map(({ length }) => {
    const [table, ...records] = offsets.splice(0, length);
    for (const [at, offset] of records.entries()) bytes.writeUInt32BE(offset >>> 0, table + at * u32.size);
    return table;
  });
  bytes.set(
    toBytes(collectionHeader, {
      ...model,
      colourCount,
      colourTablesOffset,
      sequencesOffset,
      framesOffset,
      bitmapsOffset,
      colourTableCount: colourTables.length,
      sequenceCount: sequences.length,
      frameCount: frames.length,
      bitmapCount: bitmaps.length,
      size: (bytes.length + sizeError) | 0,
    }),
  );
  return bytes;
}
