// A level of two square rooms, 2 world units a side, spelt out field by field:
//
//   0 --0-- 1 --4-- 4
//   3   A   1   B   5        Room B is a platform. Line 1 is open, and sides 0 to 5 stand on the other lines.
//   3 --2-- 2 --6-- 5
import { be16, be32, bytes, padded, patched, zeros } from '../../../support/bytes.js';
import { wad } from '../files/fixtures.js';

const POINTS = [
  [0, 0],
  [2048, 0],
  [2048, 2048],
  [0, 2048],
  [4096, 0],
  [4096, 2048],
];

/** Endpoints, side, clockwise polygon, counterclockwise polygon, and the flags that repeat what the side says. */
const LINES = [
  [0, 1, 0, 0, -1],
  [1, 2, -1, 0, 1],
  [2, 3, 1, 0, -1],
  [3, 0, 2, 0, -1, 0x1000],
  [1, 4, 3, 1, -1, 0x200],
  [4, 5, 4, 1, -1],
  [5, 2, 5, 1, -1],
];

const NONE = 0xffff;
const slots = (values) => padded(16, be16(...values));

const line = ([from, to, side, clockwise, other, flags = 0]) =>
  padded(32, be16(from, to, flags | (other < 0 ? 0x4000 : 0x2000), 2048, 0, 1024, side, -1, clockwise, other));

const side = ({
  polygon,
  line,
  type = 0,
  flags = 0,
  textures = [0x1105, NONE, NONE],
  modes = [0, 0, 0],
  panel = [0, 0],
}) =>
  bytes(
    be16(type, flags, 256, 0, textures[0], 0, 0, textures[1], 0, 0, textures[2]),
    zeros(16),
    be16(...panel, ...modes, polygon, line, 0, 0, 0),
    zeros(6),
  );

const SIDES = [
  { polygon: 0, line: 0 },
  { polygon: 0, line: 2, flags: 2, textures: [0x1101, NONE, NONE], panel: [4, 1] },
  { polygon: 0, line: 3, textures: [0x1b00, NONE, NONE], modes: [9, 0, 0] },
  { polygon: 1, line: 4, type: 4, textures: [0x1105, 0x1106, 0x1105], modes: [4, 0, 0] },
  { polygon: 1, line: 5 },
  { polygon: 1, line: 6 },
];

const polygon = ({ type, endpoints, lines, adjacent, sides, centre, liquid }) =>
  bytes(
    be16(type, 0, 0, 4),
    slots(endpoints),
    slots(lines),
    be16(0x1106, 0x1107, 0, 1024, 0, 0),
    be32(2048 * 2048),
    be16(-1, -1, 0, 0, 0, 0),
    slots(adjacent),
    be16(-1, 0, ...centre),
    slots(sides),
    be16(0, 0, 0, 0, liquid, 0, -1, liquid, liquid, 0),
  );

const POLYGONS = [
  {
    type: 0,
    endpoints: [0, 1, 2, 3],
    lines: [0, 1, 2, 3],
    adjacent: [-1, 1, -1, -1],
    sides: [0, -1, 1, 2],
    centre: [1024, 1024],
    liquid: 0,
  },
  {
    type: 5,
    endpoints: [1, 4, 5, 2],
    lines: [4, 5, 6, 1],
    adjacent: [-1, -1, -1, 0],
    sides: [3, 4, 5, -1],
    centre: [3072, 1024],
    liquid: -1,
  },
];

const lightFunction = (intensity) => [be16(2, 30, 0), be32(intensity, 0)];
const light = padded(100, be16(0, 1, 0), [0x10000, 0x8000, 0x10000, 0, 0, 0].map(lightFunction), be16(7));
const marathon1Light = padded(32, be16(0, 3, 1, 0), be32(0x4000, 0x10000), be16(60), be32(0x10000));
const savedLight = bytes(be16(0x8000, 1), be32(0x8000), be16(3, 30), be32(0, 0x10000), zeros(8), light);

const OBJECTS = [
  [3, 0, 128, 0, 512, 512, 0, 0],
  [0, 8, 256, 1, 3072, 1024, 256, 0x2004],
  [2, 22, 0, 0, 1536, 1536, 0, 0],
  [5, 5, 200, 0, 1024, 1024, 512, 0],
];

// Row 22 is the shotgun, and row 64 + 8 the minor fighter.
const placement = padded(1536, zeros(22 * 12), be16(1, 1, 1, 4, -1, 0x8000), zeros(49 * 12), be16(0, 1, 0, 0, 0, 0));

/** The chunks with other 16-bit words at `offset` in the body of one. */
export const withWords = (chunks, tag, offset, ...words) =>
  chunks.map(([each, body]) => [each, each === tag ? patched(body, offset, be16(...words)) : body]);

/** The chunks with another body for one, or without it. */
export const withChunk = (chunks, tag, body) =>
  chunks.flatMap((chunk) => (chunk[0] !== tag ? [chunk] : body ? [[tag, body]] : []));

export const info = (name, gameTypes = 1) => bytes(padded(18, be16(0, 1, 0, 1, 2)), padded(66, name), be32(gameTypes));

/** What a merged map's directory says of a level with that information. */
export const menu = (name, gameTypes = 1) => bytes(be16(1, 2), be32(gameTypes), padded(66, name));

/** The `[tag, body]` pairs of a level. `style` is "authored", "merged", "marathon1" or "saved". */
export function level({ name = 'Two Rooms', gameTypes = 1, style = 'authored', extra = [] } = {}) {
  const isMerged = style === 'merged' || style === 'saved';
  const lights = { marathon1: marathon1Light, saved: savedLight }[style] ?? light;
  return [
    style === 'authored'
      ? ['PNTS', be16(...POINTS.flat())]
      : ['EPNT', bytes(POINTS.map((point) => be16(1, 0, 1024, ...point, 0, 0, point[0] > 2048 ? 1 : 0)))],
    ['LINS', bytes(LINES.map(line))],
    ['SIDS', bytes(SIDES.map(side))],
    ['POLY', bytes(POLYGONS.map(polygon))],
    ['LITE', bytes(lights, lights)],
    ['NOTE', bytes(be16(0, 256, 1024, 0), padded(64, 'Caf\x8e'))],
    ['OBJS', be16(...OBJECTS.flat())],
    ['Minf', info(name, gameTypes)],
    ['plac', placement],
    isMerged
      ? ['PLAT', padded(140, be16(3), be32(0x2041), be16(32, 30, 0, 512, 1024, 1024, 1), zeros(72), be16(-1, 7))]
      : ['plat', padded(32, be16(3, 32, 30, -1, 512), be32(0x2041), be16(1, 7))],
    ['medi', padded(32, be16(1, 0, 1, 64, 16, -512, 256, 0, 0, 0), be32(0), be16(0x120c, 0))],
    ['ambi', padded(16, be16(0, 5, 128))],
    ['bonk', padded(32, be16(1, 3, 256, 0, 300, 60, 0, 0), be32(0x10000, 0x4000), be16(-1))],
    ...(style === 'authored' ? [] : [['iidx', be16(0, 1, -1)]]),
    ...(style === 'marathon1'
      ? [
          ['NAME', padded(64, name)],
          ['door', bytes()],
          ['door', bytes()],
        ]
      : []),
    ...extra,
  ];
}

/** An MMLS or LUAS chunk, from `{ name: body }`. */
export const scripts = (byName) =>
  bytes(
    be16(Object.keys(byName).length),
    Object.entries(byName).map(([name, body]) => [be32(0), padded(66, name), be32(body.length), body]),
  );

/** One level, as an editor saves it. */
export const singleLevel = (options) => wad([level(options)]);

/** Levels as Forge merges them. */
export const mergedMap = (names = ['First', 'Second', 'Third']) =>
  wad(names.map((name) => ({ chunks: level({ name, style: 'merged' }), menu: menu(name) })));

export const marathon1Map = (names = ['First', 'Second']) =>
  wad(
    names.map((name) => level({ name, style: 'marathon1' })),
    { version: 0, dataVersion: 0, checksum: 969 },
  );

export const savedGame = () => wad([level({ style: 'saved', extra: [['plyr', zeros(930)]] })], { parent: 0x12345678 });
