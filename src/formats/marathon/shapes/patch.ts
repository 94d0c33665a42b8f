import { u32 } from '../../../binary/big-endian.js';
import { ByteWriter, doesNotFit, fromHex, type Hex, isZero, toHex, within } from '../../../binary/index.js';
import { certain, type DecodeContext, defineFormat, type EncodeContext, missingSibling } from '../../kit.js';
import { isChunk } from '../members.js';
import { type Allowance, pixelAllowance } from './allowance.js';
import { bitmapType, exportBitmap, numbered, type PackedBitmap, packBitmap } from './bitmap.js';
import { collectionLabel } from './collection-names.js';
import { collectionHeader } from './collection-reader.js';
import { colouringOf, colourTableOf } from './colour-table.js';
import { exportFrame, packFrame } from './frame.js';
import { type Block, patchModel } from './patch-model.js';
import { blockStart, readPatch, type StoredBlock, startsAsPatch, TRUE_COLOUR, tag } from './patch-reader.js';
import { baseCollection, patchedArtwork } from './patched-artwork.js';
import { checkPatch } from './rules.js';
import { packSequence, SPARE_BYTES } from './sequence.js';
import { previewSequence, sequenceType } from './sequence-preview.js';

const unlessEmpty = <T>(list: T[]) => (list.length > 0 ? list : undefined);
const unlessUsual = (spare: Uint8Array, zeros: number) =>
  spare.length === zeros && isZero(spare) ? undefined : toHex(spare);

function exportBlock(block: StoredBlock, context: DecodeContext, spend: Allowance, uncoloured: Set<number>): Block {
  const { collection, depth, header, colourTables, sequences, frames, bitmaps } = block;
  const isDrawn = sequences.length + bitmaps.length > 0;
  const artwork = patchedArtwork(block, isDrawn ? baseCollection(block, context.siblings) : undefined);
  if (isDrawn && !artwork.colourTable(0)) uncoloured.add(collection);
  const colouring = colouringOf(artwork.colourTable(0));
  const folder = collectionLabel(collection, depth === TRUE_COLOUR);
  for (const { index, value } of sequences)
    previewSequence(value, index, { artwork, context, spend, folders: [folder] });
  // A frame's box must follow from the patch alone, since it is encoded without the Shapes file.
  const measures = { scale: header?.scale, sizeOf: patchedArtwork(block).bitmap };
  return {
    collection,
    depth,
    header,
    colourTables: unlessEmpty(colourTables.map(({ index, value }) => ({ index, colours: value }))),
    sequences: unlessEmpty(
      sequences.map(({ index, value, spare }) => ({ index, ...value, spareBytes: unlessUsual(spare, SPARE_BYTES) })),
    ),
    frames: unlessEmpty(frames.map(({ index, value }) => ({ index, ...exportFrame(value, measures) }))),
    bitmaps: unlessEmpty(
      bitmaps.map(({ index, value, spare }) => ({
        index,
        ...exportBitmap(value, colouring, context, [folder, 'bitmaps', numbered(index)]),
        spareBytes: unlessUsual(spare, 0),
      })),
    ),
  };
}

async function writeBlock(writer: ByteWriter, block: Block, context: EncodeContext): Promise<void> {
  const { header, colourTables = [], sequences = [], frames = [], bitmaps = [] } = block;
  const begin = (name: string, index: number) => writer.write(tag, name).write(u32, index);
  const writeSized = (bytes: Uint8Array, spareBytes: Hex | undefined, zeros: number) => {
    const spare = spareBytes === undefined ? new Uint8Array(zeros) : fromHex(spareBytes);
    writer
      .write(u32, bytes.length + spare.length)
      .put(bytes)
      .put(spare);
  };

  const ownTable = colourTables.findLast(({ index }) => index === 0);
  const colouring = ownTable && colouringOf(ownTable.colours);
  const legal = colouring?.hasColour ?? ((value: number) => value < (header?.colourCount || 256));
  const packed: PackedBitmap[] = [];
  for (const [at, bitmap] of bitmaps.entries()) {
    packed.push(await within(['bitmaps', at], () => packBitmap(bitmap, 'spans', context, colouring, legal)));
  }
  const sizes = new Map(bitmaps.map(({ index }, at) => [index, packed[at].size]));
  const measures = { scale: header?.scale, sizeOf: (index: number) => sizes.get(index) };

  writer.write(blockStart, block);
  if (header) writer.write(tag, 'cldf').write(collectionHeader, header, 'header');
  for (const [at, { index, colours }] of colourTables.entries()) {
    if (!header) throw doesNotFit('colour tables need a "header" to give their length', { path: ['colourTables'] });
    begin('ctab', index).write(colourTableOf(header.colourCount), colours, 'colourTables', at, 'colours');
  }
  for (const [at, sequence] of sequences.entries()) {
    begin('hlsh', sequence.index);
    within(['sequences', at], () => writeSized(packSequence(sequence), sequence.spareBytes, SPARE_BYTES));
  }
  for (const [at, frame] of frames.entries()) {
    begin('llsh', frame.index).put(within(['frames', at], () => packFrame(frame, measures)));
  }
  for (const [at, { index, spareBytes }] of bitmaps.entries()) {
    begin('bmap', index);
    writeSized(packed[at].bytes, spareBytes, 0);
  }
  writer.write(tag, 'endc');
}

export const shapesPatch = defineFormat({
  id: 'marathon/shapes-patch',
  title: 'Shapes patch (file or ShPa chunk)',
  kind: 'archive',
  sources: 'a PNG per bitmap, coloured from a Shapes file given with it',
  previews: 'a GIF per sequence',
  unverified: 'a patch with a colour table',
  model: patchModel,
  parts: [bitmapType, sequenceType],
  manyEncodings: true,

  identify(candidate) {
    if (isChunk(candidate, 'ShPa')) return certain('it is a ShPa chunk');
    // The ending .ShPa says nothing: in another letter case it is that of a Shapes file.
    return startsAsPatch(candidate.bytes) ? certain('it starts with a collection, a depth and a patch tag') : undefined;
  },

  decode(bytes, context) {
    const spend = pixelAllowance(bytes, 'GIFs');
    const uncoloured = new Set<number>();
    const blocks = readPatch(bytes).map((block) => exportBlock(block, context, spend, uncoloured));
    if (uncoloured.size > 0) {
      const which = [...uncoloured].join(', ');
      context.report(missingSibling, `no Shapes file with collection ${which} was given, so the pictures are grey`);
    }
    return { blocks };
  },

  async encode({ blocks }, context) {
    const writer = new ByteWriter();
    for (const [at, block] of blocks.entries()) await within(['blocks', at], () => writeBlock(writer, block, context));
    return writer.finish();
  },

  check: checkPatch,
});
