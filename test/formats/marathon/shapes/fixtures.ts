import { be16, be32, bytes, hex, padded, zeros } from '../../../support/bytes.js';

/** Entry 4 is self-lit and has low bytes of its own. Entries 5 and 6 colour each other's position. */
export const firstColours = hex(`
  00 00 0000 0000 ffff | 00 01 ffff 0000 ffff | 00 02 0000 ffff ffff | 00 03 1111 2222 3333
  80 04 44ff 5500 6601 | 00 06 6060 6060 6060 | 00 05 5050 5050 5050`);

export const secondColours = hex(`
  00 00 0000 0000 ffff | 00 01 ffff 0000 ffff | 00 02 0000 ffff ffff | 00 03 ffff 0000 0000
  00 04 0000 ffff 0000 | 00 05 ffff ffff 0000 | 00 06 ffff ffff ffff`);

export const [COLUMNS, TRANSPARENT] = [0x8000, 0x4000];

export const bitmap = (width, height, bytesPerLine, flags, data) =>
  bytes(
    padded(26, be16(width, height, bytesPerLine, flags, 8)),
    zeros(4 + 4 * (flags & COLUMNS ? width : height)),
    data,
  );

/** Three wide and four high, top row first. */
export const SPRITE = [0, 0, 5, 3, 0, 0, 4, 0, 6, 0, 0, 0];
export const spriteInSpans = bitmap(3, 4, -1, 0xc000, hex('0001 0003 0304 | 0000 0000 | 0000 0003 050006'));
export const spriteInRuns = bitmap(
  3,
  4,
  -1,
  0xc000,
  hex('ffff 0002 0304 ffff 0000 | fffc 0000 | 0001 05 ffff 0001 06 ffff 0000'),
);

/** Three wide and two high. */
export const WALL = [3, 4, 5, 6, 2, 3];
export const wall = bitmap(3, 2, 2, COLUMNS, hex('0306 0402 0503'));

/** The sprite at a scale of 2, with its origin at (1, 4) and its key at (2, 1). */
export const spriteFrame = hex(
  '0000 00008000 0000 | 0001 0004 0002 0001 | fffe 0004 0008 0000 0002 0006 | 0000000000000000',
);

/** The sprite mirrored, with its origin at (0, 4) and a box that follows from nothing. */
export const mirroredFrame = padded(
  36,
  hex('8000 00000000 0000 | 0000 0004 0000 0000 | fff7 0009 0007 fff9 0000 0000'),
);

export const sequence = ({ name = padded(34, 4, 'walk'), viewCode = 1, perView = 2, frames = [0, 1] } = {}) =>
  bytes(
    zeros(4),
    name,
    be16(viewCode, perView),
    hex('0006 0001 0007 000c ffff 0001 ffff 0000 0000'),
    zeros(28),
    be16(...frames, 0),
  );

const fourViews = sequence({
  name: padded(34, 3, 'running'),
  viewCode: 4,
  perView: 1,
  frames: [0, 1, -1, 0],
});

export const collectionHeader = ({ tables = 2, counts, offsets = [0, 0, 0], size = 0 }) =>
  padded(
    544,
    be16(3, 2, 0, 7, tables),
    be32(544),
    counts.map((count, at) => [be16(count), be32(offsets[at])]),
    be16(2),
    be32(size),
  );

/** In the usual order, with no gaps. */
export function collection({
  colours = [firstColours, secondColours],
  sequences = [sequence(), fourViews],
  frames = [spriteFrame, mirroredFrame],
  bitmaps = [spriteInSpans, wall],
} = {}) {
  const groups = [sequences, frames, bitmaps];
  const offsets = [];
  let body = bytes(colours);
  for (const records of groups) {
    offsets.push(544 + body.length);
    const startOf = (at) => offsets.at(-1) + 4 * records.length + bytes(records.slice(0, at)).length;
    body = bytes(body, be32(...records.map((_, at) => startOf(at))), records);
  }
  const counts = groups.map(({ length }) => length);
  return bytes(collectionHeader({ tables: colours.length, counts, offsets, size: 544 + body.length }), body);
}

/** `extents` maps a collection to its offset and length, and then those of its true-colour version. */
export const shapesHeaders = (extents, count = 32) =>
  bytes(
    Array.from({ length: count }, (_, at) =>
      padded(32, zeros(4), be32(...[...(extents[at] ?? []), -1, 0, -1, 0].slice(0, 4))),
    ),
  );

/** The hunter, and a true-colour version of it if one is given. */
export function shapesFile(standard = collection(), trueColour = undefined) {
  const second = trueColour ? [1024 + standard.length, trueColour.length] : [];
  return bytes(shapesHeaders({ 5: [1024, standard.length, ...second] }), standard, trueColour ?? []);
}

export const trueColourCollection = () => collection({ colours: [secondColours], sequences: [] });

const sized = (tag, index, record) => bytes(tag, be32(index, record.length), record);

/** An empty block, and one that gives the hunter a third sequence, frame and bitmap. */
export const shapesPatch = ({ depth = 8, colours = undefined } = {}) =>
  bytes(
    [be32(0, 8), 'endc'],
    [be32(5, depth), 'cldf', collectionHeader({ counts: [3, 3, 3] })],
    colours ? ['ctab', be32(0), colours] : [],
    sized('hlsh', 2, sequence({ frames: [2, 0] })),
    ['llsh', be32(2), padded(36, hex('0000 00000000 0002 | 0000 0000 0000 0000 | 0000 0006 0000 fffc 0000 0000'))],
    sized('bmap', 2, wall),
    'endc',
  );
