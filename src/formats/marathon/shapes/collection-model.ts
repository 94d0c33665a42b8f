import { i16, i32 } from '../../../binary/big-endian.js';
import { boolean, described, listOf, object, optional, type Value } from '../../../binary/index.js';
import { pieceLayout } from '../piece-layout.js';
import { bitmap } from './bitmap.js';
import { collectionHeader } from './collection-reader.js';
import { colourTable } from './colour-table.js';
import { frame } from './frame.js';
import { sequence } from './sequence.js';

const { type, scale, version, flags, junk } = collectionHeader.fields;
const counted = { maxItems: i16.max };

export const collectionModel = object({
  type,
  scale,
  version,
  flags,
  sequences: listOf(sequence, counted),
  frames: listOf(frame, counted),
  bitmaps: listOf(bitmap, counted),
  colourTables: described(
    'The PNGs have the first. The others recolour them, for ranks and teams.',
    listOf(colourTable, counted),
  ),
  colourCount: optional(described('The stored count of a collection that has no colour tables.', i16)),
  padsBitmaps: optional(described('Each bitmap is padded to a multiple of 4 bytes.', boolean())),
  sizeError: optional(described('By how much the stored size is off. The game ignores it.', i32)),
  junk,
  layout: pieceLayout,
});

export type Collection = Value<typeof collectionModel>;

export const bitmapPadding = ({ length }: Uint8Array) => -length & 3;
