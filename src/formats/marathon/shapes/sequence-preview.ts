import { encodeGif, type Frame as GifFrame, mirror } from '../../../media/index.js';
import type { AssetType, DecodeContext } from '../../kit.js';
import type { Allowance } from './allowance.js';
import { imageOf, numbered, type StoredBitmap } from './bitmap.js';
import { type Colouring, type ColourTable, colouringOf } from './colour-table.js';
import type { Frame } from './frame.js';
import type { Sequence } from './sequence.js';

export const sequenceType: AssetType = {
  id: 'marathon/sequence',
  title: 'Shapes sequence',
  kind: 'animation',
  previews: 'a timed GIF, in the view and colour table of your choice',
};

/** What a sequence is drawn from: a collection, or a patch over one. */
export interface Artwork {
  colourTable(index: number): ColourTable | undefined;
  frame(index: number): Frame | undefined;
  bitmap(index: number): StoredBitmap | undefined;
}

const TICK = 1000 / 30;
/** The game shows one frame of an unanimated sequence, picked at random. The GIF shows each in turn. */
const ALTERNATIVE = 500;

function sequenceGif(sequence: Sequence, view: number, artwork: Artwork, colouring: Colouring, spend: Allowance) {
  const indices = sequence.frames[view];
  const areAlternatives = sequence.views === 'unanimated' && indices.length > 1;
  const milliseconds = areAlternatives ? ALTERNATIVE : Math.max(1, sequence.ticksPerFrame) * TICK;
  const frames = indices.map((index): GifFrame => {
    const frame = index === null ? undefined : artwork.frame(index);
    const bitmap = frame && frame.bitmap !== null ? artwork.bitmap(frame.bitmap) : undefined;
    const image = bitmap && imageOf(bitmap, colouring);
    if (!frame || !image) return { milliseconds };
    spend(image.pixels.length);
    const leftRight = frame.flags.includes('mirrorLeftRight');
    const topBottom = frame.flags.includes('mirrorTopBottom');
    const shown = leftRight || topBottom ? mirror(image, { leftRight, topBottom }) : image;
    return { image: shown, x: -frame.origin.x, y: -frame.origin.y, milliseconds };
  });
  return frames.some(({ image }) => image) ? encodeGif(frames) : undefined;
}

/** A sequence that lacks the chosen view or colour table is drawn with its first. */
export function previewSequence(
  sequence: Sequence,
  index: number,
  {
    artwork,
    context,
    spend,
    folders,
  }: { artwork: Artwork; context: DecodeContext; spend: Allowance; folders: string[] },
): void {
  const { view: chosenView = 0, colourTable: chosenTable = 0 } = context.choices;
  const view = sequence.frames[chosenView] ? chosenView : 0;
  const table = artwork.colourTable(chosenTable) ? chosenTable : 0;
  if (sequence.frames.length === 0) return;
  const words = sequence.name.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  context
    .part(sequenceType, ...folders, 'sequences', [numbered(index), ...words].join('-'))
    .preview('.gif', () => sequenceGif(sequence, view, artwork, colouringOf(artwork.colourTable(table)), spend), {
      label: `View ${view}, colour table ${table}`,
    });
}
