import { be16, be32, bytes, padded, zeros } from '../../../support/bytes.js';
import { entry, wad, wadHeader } from '../files/fixtures.js';
import { level } from '../maps/fixtures.js';

const ONE = 0x10000;

/** No time limit, king of the hill, multiplayer with a kill limit of 10, a seed, Major Damage, two parameters. */
const game = bytes(be32(0x7fffffff), be16(3, 0x201, 10, 0xbeef, 3, 4, 5));

/** Team, identifier, colour, name. */
const STARTS = [padded(40, be16(1, 0x8005, 6), 'Ren\x8e'), padded(40, be16(7, 6, 2), 'Bob')];

export const run = (ticks, actions = 0) => bytes(be16(ticks), be32(actions));

export const END = run(257);

/** Two players, 300 ticks each. The first runs forward, then aims by mouse; the second fires, then swims. */
const STREAM = bytes(
  [run(200, 0x28000), run(56, 0x1b85)],
  run(256, 0x1000000),
  [run(44, 0x1b85), END],
  [run(44, 0x80000000), END],
);

const startsAndGame = (playerCount) => bytes(padded(320, STARTS.slice(0, playerCount)), game);

export const film = ({ playerCount = 2, stream = STREAM, extension = '' } = {}) =>
  bytes(
    be32(352 + stream.length),
    be16(playerCount, 5),
    be32(0xcafef00d),
    be16(3),
    startsAndGame(playerCount),
    stream,
    extension,
  );

export const marathon1Film = () => bytes(be16(2, 34), startsAndGame(2), STREAM);

/** Sixty-four counts, of which one is not `usual`. */
const counts = (slot, count, usual = 0) =>
  be16(...Array.from({ length: 64 }, (_, at) => (at === slot ? count : usual)));

const player = padded(
  930,
  be16(5, 0x4200, 6, 1),
  padded(34, 'Ren\x8e'),
  be16(512, 1024, 0, 512, 1024, 768, 0, 128, 0, 1, 0, 150, 10800, 0, 0, 4),
  be32(ONE / 2),
  be16(0, 90, 0, 0, 0, 0, 32767, 0),
  counts(22, 2, -1),
  be16(17, 150),
  padded(104, be32(0, 0, 128 * ONE), zeros(88), be32(-ONE)),
  be16(2, 0, 0),
  [zeros(60), be32(1112), be16(13)],
  be16(0, -1),
  be32(1800, 8, 9),
);

const world = bytes(
  be32(1890),
  be16(77),
  game,
  be16(1, -1, 0),
  be16(1, 6, 7, 6, 2, 0, 3, 1, 1, 1, 1, 1, 1, 2, 1, 0, 4, 0),
  be16(0, -1, 0, 0, 2),
  [counts(9, 3), counts(8, 1), counts(23, 20), counts(22, 1)],
  be16(4, 2, 5, 3, 9, 1024, 2048, 0),
);

const weapon = (type) => padded(38, be16(type, 1, 0), be16(0, 0, 6, 30, 20, 9, 0, 0));
const weapons = padded(
  472,
  be16(1, 7),
  [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map(weapon),
  be16(2, 3, 0x8000),
  be32(ONE, 0, 0, -ONE),
);

const savedChunks = [
  ['plyr', player],
  ['dwol', world],
  ['mobj', bytes(be16(512, 1024, 0, 1, 256, 0x0c02, 0x3005, 0x8012, -1, 0, 0, 0, -1, -1), be32(ONE))],
  [
    'mOns',
    padded(
      64,
      be16(8, 40, 0x9004, -1, 0, 512, 3, 2, -1, 0, 0, 50, 0, 0, 0, 0),
      be32(70000),
      be16(0, 1, 0, 0, 256, 1, 1024),
    ),
  ],
  ['bang', padded(32, be16(1, 0, -1, 64, 0, 8, 0x8000, 2, 3, 2048, -256), be32(ONE), be16(7))],
  ['fx  ', padded(32, be16(2, 0, 0x8000, 6, 15))],
  ['alin', bytes(0b101, 0x80)],
  ['apol', bytes(0b10)],
  ['weap', weapons],
  ['cint', bytes(be16(0, -1, 1, -1, 0, 3, 22, 2), be32(0x4000000))],
];

const savedLevel = () => level({ style: 'saved', extra: savedChunks });

/** As Aleph One writes it, with a description and a picture in entry 1000. */
export const savedGame = () =>
  wad(
    [
      savedLevel(),
      {
        index: 1000,
        chunks: [
          ['SMET', bytes('name=Before the lift\nticks=1890\n')],
          ['SIMG', bytes(0xff, 0xd8, 0xff, 0xd9)],
        ],
      },
    ],
    { parent: 0xcafef00d },
  );

/** What a film that starts from a saved game has after its actions. */
export function savedGameExtension() {
  const body = bytes(wadHeader({ directoryOffset: 9999, count: 2 }), entry(savedLevel()));
  return bytes(be32(body.length + 16, 1, 0xdeaddead, body.length + 8), body);
}
