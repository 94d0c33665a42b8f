// The program puts sprites together from tiles. These are each actor's first frame, for previews.
import type { ActorName } from './actor-names.js';

export interface SpriteTile {
  file: string;
  tile: number;
  /** In cells from the actor's own. */
  x: number;
  y: number;
}

/** `rows` are tile numbers from the top, -1 for a gap. The last row is the actor's, and starts at `left`. */
const block = (file: string, rows: number[][], left = 0): SpriteTile[] =>
  rows.flatMap((row, y) =>
    row.flatMap((tile, x) => (tile < 0 ? [] : [{ file, tile, x: left + x, y: y + 1 - rows.length }])),
  );

const one = (file: string, tile: number) => block(file, [[tile]]);

const boxOf = (box: SpriteTile[]) => (file: string, tile: number) => [...box, ...one(file, tile)];

const greyBox = boxOf(one('OBJECT0', 0));
const blueBox = boxOf(one('OBJECT2', 0));
const redBox = boxOf(one('OBJECT2', 1));

// biome-ignore format: a sprite a line
const LARGE = {
  fan: block('ANIM3', [[12], [13]]),
  teleporter: block('ANIM4', [[20, 21, 22], [23, 24, 25], [26, 27, 28]], -1),
  proton: block('ANIM5', [[30, 31], [32, 33]]),
  rocket: block('OBJECT0', [[-1, 11, -1], [-1, 12, -1], [-1, 12, -1], [14, 13, 15]], -1),
  jumpingRobot: block('ANIM0', [[10, 11], [12, 13]]),
  flameWheel: block('ANIM1', [[0, 1], [2, 3]]),
  exit: block('ANIM2', [[0, 1], [2, 3]]),
  helicopter: block('ANIM3', [[32, 33, 34, 35], [20, 21, 22, 23]]),
  rabbit: block('ANIM2', [[18], [19]]),
  fireMonster: block('ANIM5', [[0], [1]]),
  player: block('MAN0', [[16, 17], [18, 19]], -0.5),
  protonScreen: block('ANIM5', [[24, 25]]),
};

const door = one('OBJECT2', 28);

/** Those left out have no sprite: the game draws them from map tiles, or as an effect. */
export const ACTOR_SPRITES: Readonly<Partial<Record<ActorName, readonly SpriteTile[]>>> = {
  emptyBox: one('OBJECT0', 0),
  elevator: one('OBJECT0', 5),
  bootsBox: greyBox('OBJECT0', 10),
  rocket: LARGE.rocket,
  grapplingHooksBox: greyBox('OBJECT0', 18),
  flameToRight: block('OBJECT0', [[25, 25, 27]]),
  flameToLeft: block('OBJECT0', [[32, 30, 30]], -2),
  floatingRobot: one('ANIM0', 0),
  jumpingRobot: LARGE.jumpingRobot,
  wheeledRobot: block('ANIM0', [[34, 35]]),
  flameWheel: LARGE.flameWheel,
  rayGunBox: greyBox('OBJECT0', 43),
  smallRobot: one('ANIM1', 32),
  exit: LARGE.exit,
  dynamiteBox: greyBox('ANIM2', 17),
  orbMonster: one('ANIM2', 24),
  sodaBox: redBox('ANIM2', 32),
  wallCrawlerFacingRight: one('ANIM2', 40),
  wallCrawlerFacingLeft: one('ANIM2', 44),
  turkeyBox: redBox('OBJECT0', 44),
  explodingBridge: one('ANIM3', 0),
  horizontalForceField: one('OBJECT1', 0),
  fanBlowingLeft: LARGE.fan,
  fanBlowingRight: LARGE.fan,
  footballBox: blueBox('OBJECT1', 8),
  joystickBox: blueBox('OBJECT1', 9),
  floppyBox: blueBox('OBJECT1', 10),
  robohandBox: greyBox('OBJECT1', 13),
  verticalForceField: one('OBJECT1', 15),
  helicopter: LARGE.helicopter,
  balloonBox: blueBox('OBJECT1', 19),
  camera: one('ANIM4', 9),
  brownSpikes: one('ANIM4', 11),
  rockLeftHalf: one('ANIM4', 12),
  rockRightHalf: one('ANIM4', 13),
  roundWindow: one('ANIM4', 14),
  moleculeBox: greyBox('OBJECT1', 24),
  fallingSign: block('OBJECT1', [[33, 34]]),
  reactor: one('OBJECT1', 40),
  hiddenSpike: one('OBJECT1', 46),
  flagBox: blueBox('OBJECT1', 47),
  radioBox: blueBox('OBJECT2', 2),
  teleporterA: LARGE.teleporter,
  teleporterB: LARGE.teleporter,
  bouncingMine: one('ANIM4', 31),
  playerStart: LARGE.player,
  accessCardBox: greyBox('OBJECT1', 14),
  accessCardSlot: one('OBJECT2', 5),
  robohandSlot: one('OBJECT2', 14),
  letterDBox: greyBox('OBJECT2', 18),
  letterUBox: greyBox('OBJECT2', 19),
  letterKBox: greyBox('OBJECT2', 20),
  letterEBox: greyBox('OBJECT2', 21),
  rabbit: LARGE.rabbit,
  fireMonster: LARGE.fireMonster,
  wireMesh: one('ANIM5', 12),
  windowLeftHalf: one('ANIM5', 13),
  windowRightHalf: one('ANIM5', 14),
  message: one('OBJECT2', 23),
  protonScreen: LARGE.protonScreen,
  finalProton: LARGE.proton,
  escapingProton: LARGE.proton,
  redKey: one('OBJECT2', 24),
  greenKey: one('OBJECT2', 25),
  blueKey: one('OBJECT2', 26),
  magentaKey: one('OBJECT2', 27),
  redLock: one('OBJECT2', 37),
  greenLock: one('OBJECT2', 38),
  blueLock: one('OBJECT2', 39),
  magentaLock: one('OBJECT2', 40),
  redDoor: door,
  greenDoor: door,
  blueDoor: door,
  magentaDoor: door,
  football: one('OBJECT1', 8),
  turkey: one('OBJECT0', 44),
  soda: one('ANIM2', 32),
  floppy: one('OBJECT1', 10),
  joystick: one('OBJECT1', 9),
  flag: one('OBJECT1', 47),
  radio: one('OBJECT2', 2),
  mine: one('ANIM4', 31),
  floorSpikes: one('OBJECT2', 48),
  ceilingSpikes: one('OBJECT2', 49),
};
