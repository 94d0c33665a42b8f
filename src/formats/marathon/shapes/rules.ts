import type { FieldPath } from '../../../binary/index.js';
import { type CheckContext, defineRule } from '../../kit.js';
import { soundsFile } from '../sounds/sounds-file.js';
import type { Collection } from './collection-model.js';
import { COLLECTION_COUNT } from './collection-names.js';
import type { Frame } from './frame.js';
import type { Patch } from './patch-model.js';
import type { Sequence } from './sequence.js';

export const unreadableBitmap = defineRule(
  'marathon/unreadable-bitmap',
  'warning',
  'A bitmap of a collection is damaged. Its bytes are kept.',
  'Replace its entry in "bitmaps" with one that names a PNG.',
);
export const colourOutsideTable = defineRule(
  'marathon/colour-outside-table',
  'warning',
  'A bitmap has a pixel value that its colour table does not colour. The PNG shows it black.',
  'Repaint those pixels, or add the colour to every table.',
);
const missingBitmap = defineRule(
  'marathon/missing-bitmap',
  'error',
  'A frame names a bitmap that its collection lacks. If no sequence shows the frame, this is only a warning.',
  'Add the bitmap, name another, or write null.',
);
const missingFrame = defineRule(
  'marathon/missing-frame',
  'error',
  'A sequence names a frame that its collection lacks.',
  'Add the frame, name another, or write null.',
);
const positionOutsideSequence = defineRule(
  'marathon/position-outside-sequence',
  'warning',
  "A sequence's key frame or loop frame lies past its last frame.",
  'Give a position within one view, counted from 0.',
);
const silentSequence = defineRule(
  'marathon/sequence-sound-missing',
  'warning',
  'A sequence plays a slot that the Sounds file lacks.',
  'Name another slot, or write null.',
);
const unreachableShape = defineRule(
  'marathon/unreachable-shape',
  'warning',
  'A collection has more than 256 sequences or 8 colour tables, which is all that a map or physics file can name.',
  'Move the rest to another collection.',
);
const patchOutOfRange = defineRule(
  'marathon/patch-out-of-range',
  'error',
  'A shapes patch changes a collection or a record that will not exist.',
  'Name a collection below 32, and raise the count in the block\'s "header" above the index.',
);

const isOutside = (index: number | null, count: number) => index !== null && (index < 0 || index >= count);

interface Records {
  /** A patch's frames have an `index`. */
  frames?: readonly (Frame & { index?: number })[];
  sequences?: readonly Sequence[];
}

function checkRecords(
  { frames = [], sequences = [] }: Records,
  { bitmapCount, frameCount }: { bitmapCount: number; frameCount: number },
  context: CheckContext,
  ...path: FieldPath
): void {
  const shown = new Set(sequences.flatMap((sequence) => sequence.frames.flat()));
  for (const [at, { bitmap, index = at }] of frames.entries()) {
    if (!isOutside(bitmap, bitmapCount)) continue;
    const message = `there is no bitmap ${bitmap}: the collection has ${bitmapCount}`;
    // Walls and the interface are drawn by frame, with no sequence.
    const isIdle = sequences.length > 0 && !shown.has(index);
    const rule = isIdle ? { ...missingBitmap, severity: 'warning' as const } : missingBitmap;
    context.report(rule, message, { path: [...path, 'frames', at, 'bitmap'] });
  }
  const isMarathon1 = context.asset.format.id === 'marathon/m1-collection';
  const sounds = isMarathon1 ? undefined : context.nearestAsset(soundsFile);
  const slotCount = sounds?.model.sources[0]?.length ?? 0;
  for (const [at, sequence] of sequences.entries()) {
    const place = (key: string) => ({ path: [...path, 'sequences', at, key] });
    const absent = [...new Set(sequence.frames.flat().filter((frame) => isOutside(frame, frameCount)))];
    if (absent.length > 0) {
      const message = `there is no frame ${absent.slice(0, 10).join(', ')}: the collection has ${frameCount}`;
      context.report(missingFrame, message, place('frames'));
    }
    const length = sequence.frames[0]?.length ?? Number.POSITIVE_INFINITY;
    for (const key of (['keyFrame', 'loopFrame'] as const).filter((key) => sequence[key] >= length)) {
      context.report(
        positionOutsideSequence,
        `${key} is ${sequence[key]}, and a view has ${length} frames`,
        place(key),
      );
    }
    for (const key of ['firstFrameSound', 'keyFrameSound', 'lastFrameSound'] as const) {
      if (!sounds?.model.sources[0] || !isOutside(sequence[key], slotCount)) continue;
      context.report(silentSequence, `there is no slot ${sequence[key]}: ${sounds.name} has ${slotCount}`, place(key));
    }
  }
}

/** A shape descriptor has 8 bits for a sequence and 3 for a colour table. */
const REACH = [
  ['sequences', 256],
  ['colourTables', 8],
] as const;

export function checkCollection(model: Collection, context: CheckContext): void {
  checkRecords(model, { bitmapCount: model.bitmaps.length, frameCount: model.frames.length }, context);
  for (const [key, limit] of REACH.filter(([key, limit]) => model[key].length > limit)) {
    context.report(unreachableShape, `there are ${model[key].length}; ${limit} can be named`, { path: [key] });
  }
}

const COUNTS = [
  ['colourTables', 'colourTableCount'],
  ['sequences', 'sequenceCount'],
  ['frames', 'frameCount'],
  ['bitmaps', 'bitmapCount'],
] as const;

export function checkPatch({ blocks }: Patch, context: CheckContext): void {
  for (const [at, block] of blocks.entries()) {
    const { collection, header } = block;
    if (collection >= COLLECTION_COUNT) {
      const message = `there is no collection ${collection}: the game has ${COLLECTION_COUNT}`;
      context.report(patchOutOfRange, message, { path: ['blocks', at, 'collection'] });
    }
    if (!header) continue;
    checkRecords(block, header, context, 'blocks', at);
    for (const [key, count] of COUNTS) {
      for (const [position, { index }] of (block[key] ?? []).entries()) {
        if (index < header[count]) continue;
        const message = `the index is ${index}, and the header's ${count} is ${header[count]}`;
        context.report(patchOutOfRange, message, { path: ['blocks', at, key, position, 'index'] });
      }
    }
  }
}
