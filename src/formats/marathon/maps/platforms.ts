import { i16, u16, u32 } from '../../../binary/big-endian.js';
import { array, type Codec, described, flags, junk, named, orNull, record } from '../../../binary/index.js';
import { index, ticks, worldDistance } from '../numbers.js';
import { derived, numberedRecord } from './fields.js';

const byBit = (names: string) =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name, bit) => [name, 2 ** bit]),
  );

export const platformType = named(i16, [
  'sphtDoor',
  'sphtSplitDoor',
  'lockedSphtDoor',
  'sphtPlatform',
  'noisySphtPlatform',
  'heavySphtDoor',
  'pfhorDoor',
  'heavySphtPlatform',
  'pfhorPlatform',
]);

const platformFlags = described(
  'In Marathon 1, "locked" means that it floods.',
  flags(
    u32,
    byBit(`
      startsActive startsExtended stopsAtEachLevel stopsAtFirstLevel startsNeighboursWhenStopping floorToCeiling
      fromFloor fromCeiling causesDamage sparesParent startsOnlyOnce turnsLightsOn turnsLightsOff playerControlled
      monsterControlled reversesWhenBlocked cannotBeStopped usesPolygonHeights waitsBeforeStarting
      startsNeighboursWhenStarting stopsNeighboursWhenStarting stopsNeighboursWhenStopping contractsSlower
      startsNeighboursAtEachLevel locked secret door floods
    `),
  ),
);

const speed = described('In world units a tick.', worldDistance);
const limit = described('Null has the game work it out from the neighbours.', orNull(worldDistance, -1));
const range = record({ minimum: worldDistance, maximum: worldDistance });

export const platformOf = (type: Codec<string | number>) =>
  numberedRecord(
    {
      type,
      speed,
      delay: ticks,
      maximumHeight: limit,
      minimumHeight: limit,
      flags: platformFlags,
      polygon: index,
      tag: i16,
      junk: junk(14),
    },
    32,
  );

export const mergedPlatform = numberedRecord(
  {
    type: platformType as Codec<string | number>,
    flags: platformFlags,
    speed,
    delay: ticks,
    floorRange: range,
    ceilingRange: range,
    polygon: index,
    state: flags(
      u16,
      byBit(`
        active extending moving hasBeenActivated wasMoving fullyExtended fullyContracted justSwitched floorUnderLiquid
        ceilingUnderLiquid
      `),
    ),
    heights: record({ floor: worldDistance, ceiling: worldDistance }),
    ticksUntilRestart: ticks,
    endpointOwners: derived(array(record({ firstPolygon: i16, polygonCount: i16, firstLine: i16, lineCount: i16 }), 8)),
    parent: index,
    tag: i16,
    junk: junk(44),
  },
  140,
);
