import { described, integer, object, optional, string, type Value } from '../binary/index.js';

export const fileRef = described('A file of the tree, relative to this model.', string());

export const pictureRef = object({
  file: fileRef,
  palette: optional(
    described('The hash of the palette that the PNG was written with.', string({ pattern: '^[0-9a-f]{16}$' })),
  ),
});

export type PictureRef = Value<typeof pictureRef>;

/** Spread its `fields` into the entries of an archive's `members`. */
export const memberRef = object({
  file: described('A model, or a file of bytes to pack as they are; relative to this model.', string()),
  part: optional(described('Which of the files that the model encodes to, counted from 0.', integer(0))),
});

export type MemberRef = Value<typeof memberRef>;
