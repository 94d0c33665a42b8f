// Monsters, scenery, items, player starts, goals and sound sources.
import { i16 } from '../../../binary/big-endian.js';
import { described, integer, type ObjectOf, optional, type Shapes, within } from '../../../binary/index.js';
import { ROUNDING } from '../maps/geometry-checks.js';
import { centreOf, cornersOf, distanceOutside, pointsOf } from '../maps/level-parts.js';
import { type MapObject, mapObject, subtypeNumber } from '../maps/objects.js';
import { noPlayerStart, objectOutside } from '../maps/rules.js';
import type { EditedLevel } from './edited-level.js';
import { type Change, changeOf } from './field-changes.js';
import { chooseRecords, defineLevelOperation, type EditContext, mustExist, recordChoice } from './operation.js';
import { countObject } from './placement-operations.js';
import { doubtfulEdit, refusal } from './rules.js';
import { withSoundsFollowing } from './sound-lists.js';

type ObjectChange = Change<keyof MapObject>;

const FULL_VOLUME = 256;

const objectChange = changeOf(mapObject.fields, ...(Object.keys(mapObject.fields) as (keyof MapObject)[]));
const objects = recordChoice;
const { group: groupField, subtype } = mapObject.fields;

const groupNamed = (group: MapObject['group']) => groupField.fromNumber(groupField.toNumber(group));

const hasStart = (level: EditedLevel) => level.list('objects').some(({ group }) => group === 'playerStart');

/** `apply` returns the old index of each object, if it moved any in the table. */
const defineObjectOperation = <F extends Shapes>(
  summary: string,
  fields: F,
  apply: (given: ObjectOf<F>, level: EditedLevel, context: EditContext) => number[] | undefined,
) =>
  defineLevelOperation(summary, fields, (given, level, context) => {
    const hadStart = hasStart(level);
    withSoundsFollowing(level, () => apply(given, level, context));
    if (hadStart && !hasStart(level))
      context.warn(doubtfulEdit, `its last player start is gone, which is the error ${noPlayerStart.code}`);
  });

function cornersAround(level: EditedLevel, polygon: number | null) {
  mustExist(level, 'polygon', polygon, 'polygon');
  const corners = cornersOf(level.list('polygons')[polygon ?? -1], pointsOf(level.tables));
  if (!corners) throw refusal(`polygon ${polygon} names points that do not exist`, 'polygon');
  return corners;
}

/** Writes `base` with a change to place `at`, which may be the end of the list. The placement counts follow. */
function putObject(level: EditedLevel, at: number, base: MapObject, change: ObjectChange, context: EditContext): void {
  if (at >= i16.max) throw refusal(`there would be more than ${i16.max} objects`);
  const group = groupNamed((change.group ?? base.group) as MapObject['group']);
  // One field holds the volume of a sound source and the facing of anything else.
  const heading =
    group === 'soundSource'
      ? { facing: undefined, volume: base.volume ?? FULL_VOLUME }
      : { facing: base.facing, volume: undefined };
  const old: MapObject | undefined = level.list('objects')[at];
  const object = level.changedRecord('objects', { ...base, ...heading }, change);
  if ([change.polygon, change.x, change.y].some((field) => field !== undefined)) {
    if (distanceOutside(cornersAround(level, object.polygon), object) > ROUNDING)
      context.warn(objectOutside, `object ${at} lies outside polygon ${object.polygon}`);
  }
  level.putRecord('objects', at, object);
  if (old?.group === object.group && old.subtype === object.subtype) return;
  if (old) countObject(level, old, -1);
  countObject(level, object, 1);
}

function changeObjects(
  level: EditedLevel,
  chosen: readonly number[],
  context: EditContext,
  changeFor: (object: MapObject) => ObjectChange,
): undefined {
  for (const at of chosen) {
    const object = level.list('objects')[at];
    putObject(level, at, object, changeFor(object), context);
  }
}

const addObject = defineObjectOperation(
  'Adds an object at the end of the list: scenery 0 in the centre of polygon 0, unless "set" says otherwise.',
  { set: optional(objectChange) },
  ({ set = {} }, level, context) =>
    within(['set'], (): undefined => {
      const { polygon = 0 } = set as Partial<MapObject>;
      const base = { group: 'scenery', subtype: 0, polygon, ...centreOf(cornersAround(level, polygon)), z: 0 } as const;
      putObject(level, level.list('objects').length, base, set, context);
    }),
);

const removeObjects = defineObjectOperation(
  'Removes objects. Those after them move up in the list.',
  { objects },
  (given, level) => {
    const list = level.list('objects');
    const gone = new Set(chooseRecords(given.objects, level, 'object'));
    for (const at of gone) {
      level.report(['objects', at], list[at], undefined);
      countObject(level, list[at], -1);
    }
    const kept = [...list.keys()].filter((at) => !gone.has(at));
    if (gone.size > 0)
      level.store(
        'objects',
        kept.map((at) => list[at]),
      );
    return kept;
  },
);

const duplicateObjects = defineObjectOperation(
  'Adds a copy of each object at the end of the list.',
  { objects, set: optional(described('How the copies differ.', objectChange)) },
  ({ objects, set = {} }, level, context): undefined => {
    const list = level.list('objects');
    for (const at of chooseRecords(objects, level, 'object'))
      within(['set'], () => putObject(level, list.length, list[at], set, context));
  },
);

const setObjects = defineObjectOperation(
  'Changes objects: their type, place, facing, flags and so on.',
  { objects, set: objectChange },
  ({ objects, set }, level, context) => {
    const chosen = chooseRecords(objects, level, 'object');
    return within(['set'], () => changeObjects(level, chosen, context, () => set));
  },
);

const copyObject = defineObjectOperation(
  'Gives objects every property of another but its polygon and position.',
  { from: integer(0), objects },
  ({ from, objects }, level, context): undefined => {
    mustExist(level, 'object', from, 'from');
    const list = level.list('objects');
    const source = list[from];
    for (const at of chooseRecords(objects, level, 'object')) {
      const { polygon, x, y, z } = list[at];
      putObject(level, at, { ...source, polygon, x, y, z }, {}, context);
    }
  },
);

const centreObjects = defineObjectOperation(
  'Moves objects to the centres of their polygons, at height 0.',
  { objects },
  ({ objects }, level, context) =>
    changeObjects(level, chooseRecords(objects, level, 'object'), context, ({ polygon }) => ({
      ...centreOf(cornersAround(level, polygon)),
      z: 0,
    })),
);

const zeroHeights = defineObjectOperation(
  'Sets objects on the floor, or against the ceiling if they hang.',
  { objects: optional(described('All, if left out.', objects)) },
  ({ objects = 'all' }, level, context) =>
    changeObjects(level, chooseRecords(objects, level, 'object'), context, () => ({ z: 0 })),
);

const changeSubtype = defineObjectOperation(
  'Turns all objects of one subtype into another of the same group.',
  { group: groupField, from: subtype, to: subtype },
  (given, level, context) => {
    const group = groupNamed(given.group);
    const numberOf = (name: string | number) => subtypeNumber(level.layout.subtypes, group, name);
    const [from, to] = (['from', 'to'] as const).map((key) => within([key], () => numberOf(given[key])));
    const chosen = level
      .list('objects')
      .flatMap((object, at) => (object.group === group && numberOf(object.subtype) === from ? at : []));
    return changeObjects(level, chosen, context, () => ({ subtype: to }));
  },
);

export const objectOperations = {
  addObject,
  removeObjects,
  duplicateObjects,
  setObjects,
  copyObject,
  centreObjects,
  zeroHeights,
  changeSubtype,
};
