import {
  ByteReader,
  ByteWriter,
  cp437,
  described,
  flags,
  integer,
  junk,
  listOf,
  named,
  object,
  optional,
  paddedText,
  record,
  scaled,
  trailingJunk,
  type Value,
  within,
} from '../../binary/index.js';
import { i32, u8, u16, u32 } from '../../binary/little-endian.js';
import { byNameAndStructure, defineFormat } from '../kit.js';
import {
  animation,
  animationType,
  checkAnimationCount,
  exportAnimation,
  numberedName,
  readAnimation,
  type StoredAnimation,
  soundTable,
  writeAnimation,
} from './animation.js';
import { TICK } from './animation-preview.js';
import { arenaPalette, withGreyPaint } from './palettes.js';
import { ROBOTS } from './robots.js';
import { checkAnimations } from './rules.js';
import { SpriteExporter, SpriteImporter, spriteType } from './sprite.js';
import { sizedText } from './strings.js';

/** A move number from here on ends the list. */
const END_OF_MOVES = 70;
const USUAL_END = 250;

const MOVE_NAMES: Record<number, string> = {
  1: 'jump',
  2: 'get-up',
  3: 'stunned',
  4: 'crouch',
  5: 'standing-block',
  6: 'crouching-block',
  7: 'burning-oil',
  8: 'block-sparks',
  9: 'damage',
  10: 'walk',
  11: 'idle',
  12: 'debris',
  13: 'debris',
  14: 'debris',
  48: 'victory',
  49: 'defeat',
  55: 'explosion',
  56: 'explosion',
  57: 'explosion',
};

const header = record(
  {
    robot: named(u16, ROBOTS),
    inputWindow: u16,
    endurance: scaled(u32, 256),
    jumpRiseTicks: u8,
    health: u16,
    forwardSpeed: scaled(i32, 256),
    backwardSpeed: scaled(i32, 256),
    jumpSpeed: described('Negative is up.', scaled(i32, 256)),
    gravity: scaled(i32, 256),
    unknown: u8,
    projectileHeight: described('The computer player judges projectiles by it.', u8),
  },
  29,
);

const properties = record({
  computerFlags: described('The situations in which the computer player picks the move.', u16),
  position: flags(u16, { atWall: 1, arena0: 8, arena1: 16, arena2: 32, arena3: 64, arena4: 128 }),
  unknown: junk(8),
  nextMoveOnHit: u8,
  category: named(u8, {
    0: 'miscellaneous',
    2: 'close',
    4: 'low',
    5: 'medium',
    6: 'high',
    7: 'jumping',
    8: 'projectile',
    9: 'basic',
    10: 'victoryOrDefeat',
    11: 'fireAndIce',
    12: 'scrap',
    13: 'destruction',
  }),
  blockDamage: u8,
  blockStun: u8,
  successor: u8,
  damage: u8,
  throwDuration: u8,
  extraStringBy: named(u8, ['nothing', 'armSpeed', 'legSpeed', 'enhancement1', 'enhancement2', 'enhancement3']),
  points: described('The score is 400 times this.', u8),
  ...paddedText('input', 21, cp437),
  victimString: described('The animation string of the robot that is hit.', sizedText),
});

const footer = record({ soundTable, trailingJunk });

function readFighter(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  const statistics = reader.read(header);
  const moves: { number: number; animation: StoredAnimation; properties: Value<typeof properties> }[] = [];
  for (;;) {
    checkAnimationCount(moves, reader);
    const number = reader.read(u8, 'moves');
    if (number >= END_OF_MOVES) return { statistics, moves, endNumber: number, rest: reader.read(footer) };
    within(['moves', moves.length], () =>
      moves.push({ number, animation: readAnimation(reader), properties: reader.read(properties) }),
    );
  }
}

/** A robot has no signature, so telling one means reading it. A larger file is known only by its name. */
const LARGEST_TO_TELL = 4 * 2 ** 20;

/** Indices 48 to 159 are the other robot's and the arena's, so they look different in every fight. */
const isRobotColour = (index: number) => index < 48 || index >= 160;

export const fighter = defineFormat({
  id: 'omf/af',
  title: 'Robot (AF)',
  kind: 'archive',
  model: object({
    ...header.fields,
    moves: listOf(object({ number: integer(0, END_OF_MOVES - 1), ...properties.fields, ...animation.fields })),
    endNumber: optional(described(`The number that ends the moves, if not ${USUAL_END}.`, integer(END_OF_MOVES, 255))),
    ...footer.fields,
  }),
  parts: [animationType, spriteType],

  identify: (candidate) =>
    byNameAndStructure(candidate, /\.af$/i, 'a robot', () => {
      const file = candidate.bytes.length <= LARGEST_TO_TELL ? readFighter(candidate.bytes) : undefined;
      return file?.endNumber === USUAL_END && file.moves.length > 0 && !file.rest.trailingJunk;
    }),

  decode(bytes, context) {
    const { statistics, moves, endNumber, rest } = readFighter(bytes);
    const exporting = { context, sprites: new SpriteExporter(withGreyPaint(arenaPalette(context))), tick: TICK.fight };
    return {
      ...statistics,
      moves: moves.map(({ number, animation, properties }, at) => ({
        number,
        ...properties,
        ...within(['moves', at], () =>
          exportAnimation(animation, `move-${numberedName(number, MOVE_NAMES[number])}`, exporting),
        ),
      })),
      endNumber: endNumber === USUAL_END ? undefined : endNumber,
      ...rest,
    };
  },

  async encode(model, context) {
    const sprites = new SpriteImporter(context, { legal: isRobotColour });
    const writer = new ByteWriter().write(header, model);
    for (const [at, move] of model.moves.entries()) {
      await within(['moves', at], () => writeAnimation(writer.write(u8, move.number), move, sprites));
      writer.write(properties, move, 'moves', at);
    }
    return writer
      .write(u8, model.endNumber ?? USUAL_END)
      .write(footer, model)
      .finish();
  },

  check: ({ moves, soundTable }, context) => checkAnimations(moves, 'moves', soundTable, context),
});
