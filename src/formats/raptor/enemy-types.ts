import {
  array,
  cp437,
  described,
  junk,
  named,
  orNull,
  paddedText,
  readAll,
  record,
  toEnd,
  truth,
} from '../../binary/index.js';
import { i16, i32 } from '../../binary/little-endian.js';
import { defineFormat, defineRule, fromRecord, likely, readOnce, type Siblings } from '../kit.js';
import { EXPLOSIONS, MOVEMENTS, PICKUPS, SHOTS } from './enemy-names.js';

const countOutOfRange = defineRule(
  'raptor/count-out-of-range',
  'error',
  'An enemy type uses more guns, engines or waypoints than its record holds.',
  'Use up to 24 guns, 24 engines and 30 waypoints.',
);
const missingEnemyPicture = defineRule(
  'raptor/missing-enemy-picture',
  'warning',
  'An enemy type names a picture that none of the given archives has. The game leaves such enemies out.',
  'Correct the name, add the picture, or give all the archives together.',
);

const SLOTS = { gunCount: 24, engineCount: 24, waypointCount: 30 };

const enemyType = record(
  {
    ...paddedText('pictureName', 16, cp437),
    memberJunk: junk(4),
    pickup: described('What it drops.', orNull(named(i32, PICKUPS), -1)),
    explosion: named(i32, EXPLOSIONS),
    volleyWait: described('Game frames between volleys.', i32),
    firstJunk: junk(4),
    disarmable: described('The energy-draining weapon can disarm it.', truth(i32)),
    frameWait: described('Game frames between pictures.', i32),
    pictureCount: described('Its pictures are this many members in a row.', i32),
    startDistance: described('How far it travels before it acts.', i32),
    rewind: described('Pictures to step back when the animation ends.', i32),
    animation: named(i32, ['always', 'whenFiring', 'inStages']),
    castsShadow: truth(i32),
    boss: truth(i32),
    hitPoints: i32,
    money: i32,
    firstVolleyWait: i32,
    volleysInBurst: i32,
    burstWait: i32,
    speed: i32,
    waypointCount: i32,
    repeatWaypoint: described('The waypoint that a repeating path goes back to.', i32),
    movement: named(i32, MOVEMENTS),
    gunCount: i32,
    engineCount: i32,
    secondJunk: junk(4),
    bossAlarm: described('Any number sounds the alarm.', orNull(i32, -1)),
    gunShots: array(named(i16, SHOTS), SLOTS.gunCount),
    engineX: array(i16, SLOTS.engineCount),
    engineY: array(i16, SLOTS.engineCount),
    flameWidths: array(i16, SLOTS.engineCount),
    gunX: array(i16, SLOTS.gunCount),
    gunY: array(i16, SLOTS.gunCount),
    waypointX: array(i16, SLOTS.waypointCount),
    waypointY: array(i16, SLOTS.waypointCount),
  },
  528,
);

const table = record({ types: described("A level's enemies name these by place, from 0.", toEnd(enemyType)) });

const typesIn = readOnce((bytes) => readAll(table, bytes).types);

export function findEnemyTypes(siblings: Siblings, bank: number) {
  const bytes = siblings.find(`SPRITE${bank}_ITM`)?.bytes;
  return bytes && typesIn(bytes);
}

export const enemyTypes = defineFormat({
  id: 'raptor/enemy-types',
  title: 'Enemy types (SPRITEn_ITM)',
  kind: 'data',
  identify: ({ name }) => (/^sprite\d_itm$/i.test(name) ? likely("it is named as Raptor's enemy types") : undefined),
  ...fromRecord(table),

  check({ types }, context) {
    for (const [at, type] of types.entries()) {
      for (const key of ['gunCount', 'engineCount', 'waypointCount'] as const) {
        if (type[key] > SLOTS[key])
          context.report(countOutOfRange, `${key} is ${type[key]}; the limit is ${SLOTS[key]}`, {
            path: ['types', at, key],
          });
      }
      if (context.asset.container && !context.siblings.find(type.pictureName))
        context.report(missingEnemyPicture, `there is no member ${JSON.stringify(type.pictureName)}`, {
          path: ['types', at, 'pictureName'],
        });
    }
  },
});
