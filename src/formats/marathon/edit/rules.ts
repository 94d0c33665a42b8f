import { type FieldPath, FormatError } from '../../../binary/index.js';
import { defineRule } from '../../kit.js';

export const invalidOperation = defineRule(
  'marathon/invalid-operation',
  'error',
  'An operation of an edit breaks the schema, or names something that the map lacks. Nothing is written.',
  'Correct the operation.',
);

export const refusal = (message: string, ...path: FieldPath) =>
  new FormatError(invalidOperation.code, message, { path });

export const invalidTextureRule = defineRule(
  'marathon/invalid-texture-rule',
  'error',
  'A line of a texture script is neither a comment nor a rule. Nothing is written.',
  'Write collection,bitmap-collection,bitmap, with a transfer mode and then a panel type on both sides if needed.',
);

export const texturesMerged = defineRule(
  'marathon/textures-merged',
  'warning',
  'After a texture conversion, surfaces that differed are alike, so the undo script cannot restore them all.',
  'Keep the original map, or convert to a texture or transfer mode that the map does not use.',
);

export const doubtfulEdit = defineRule(
  'marathon/doubtful-edit',
  'warning',
  'An operation was applied, but may not do in the game what was meant.',
  'Look at the place in the game, or change the operation.',
);

export const largePatch = defineRule(
  'marathon/large-shapes-patch',
  'warning',
  "An embedded shapes patch is over JUICE's limit of 256 KB. It is sent to every player of a network game.",
  'Leave out the bitmaps that the level does not use.',
);
