import { u32 } from '../../../binary/big-endian.js';
import { described, hex, listOf, object, optional, type Value } from '../../../binary/index.js';
import { readableBitmap } from './bitmap.js';
import { collectionHeader } from './collection-reader.js';
import { colourTable } from './colour-table.js';
import { frame } from './frame.js';
import { blockStart } from './patch-reader.js';
import { sequence } from './sequence.js';

const index = described('The position in the collection that it replaces.', u32);
const spareBytes = optional(hex);

const block = object({
  ...blockStart.fields,
  header: optional(
    described("The game resizes the collection's lists to these counts. It ignores the offsets.", collectionHeader),
  ),
  colourTables: optional(listOf(object({ index, colours: colourTable }))),
  sequences: optional(listOf(object({ index, ...sequence.fields, spareBytes }))),
  frames: optional(listOf(object({ index, ...frame.fields }))),
  bitmaps: optional(listOf(object({ index, ...readableBitmap.fields, spareBytes }))),
});

export const patchModel = object({ blocks: listOf(block) });

export type Block = Value<typeof block>;
export type Patch = Value<typeof patchModel>;
