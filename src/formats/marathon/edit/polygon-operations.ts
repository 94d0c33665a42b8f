// Polygons, and the platforms and lights that they point to.
import { i16 } from '../../../binary/big-endian.js';
import { described, integer, optional, within } from '../../../binary/index.js';
import { platformsKeyOf, platformsOf } from '../maps/level-parts.js';
import { light } from '../maps/lights.js';
import { polygonFault, type Surroundings } from '../maps/permutations.js';
import { platformOf, platformType } from '../maps/platforms.js';
import type { Polygon } from '../maps/polygon.js';
import { LAYOUTS } from '../maps/tables.js';
import { changeOf } from './field-changes.js';
import { chooseRecords, defineLevelOperation, mustExist, mustExistIfSet, recordChoice } from './operation.js';
import { doubtfulEdit, refusal } from './rules.js';

const LAST_GOAL = 10;

const polygonChange = changeOf(
  LAYOUTS.marathon2.records.polygon.fields,
  'type',
  'permutation',
  'textures',
  'transferModes',
  'textureOrigins',
  'lights',
  'liquid',
  'liquidLight',
  'ambientSound',
  'randomSound',
);

function permutationProblem(polygon: Polygon, around: Surroundings): string | undefined {
  const { type, permutation } = polygon;
  if (type === 'goal' && (permutation < 0 || permutation > LAST_GOAL))
    return `there is no goal ${permutation}: goals are 0 to ${LAST_GOAL}`;
  return polygonFault(polygon, around)?.message;
}

const setPolygons = defineLevelOperation(
  'Changes polygons. A permutation must point to something that its type can use.',
  { polygons: recordChoice, set: polygonChange },
  ({ polygons, set }, level, context) => {
    mustExistIfSet(level, 'light', set.lights, 'lights');
    mustExistIfSet(level, 'light', set.liquidLight, 'liquidLight');
    mustExistIfSet(level, 'liquid', set.liquid, 'liquid');
    mustExistIfSet(level, 'ambient sound', set.ambientSound, 'ambientSound');
    mustExistIfSet(level, 'random sound', set.randomSound, 'randomSound');
    const chosen = chooseRecords(polygons, level, 'polygon');
    for (const at of chosen) within(['set'], () => level.changeRecord('polygons', at, set));
    if (set.type === undefined && set.permutation === undefined) return;
    const around = context.map.surroundings(level);
    const platformOn = new Map(platformsOf(level.tables).map(({ polygon }, at) => [polygon, at]));
    for (const at of chosen) {
      const polygon = level.list('polygons')[at];
      const problem = permutationProblem(polygon, around);
      if (problem)
        throw refusal(`polygon ${at} would be of type ${polygon.type}, but ${problem}`, 'set', 'permutation');
      if (platformOn.has(at) && polygon.type !== 'platform')
        context.warn(doubtfulEdit, `platform ${platformOn.get(at)} still names polygon ${at} as its own`);
    }
  },
);

const setPlatforms = defineLevelOperation(
  'Changes platforms.',
  {
    platforms: recordChoice,
    set: changeOf(platformOf(platformType).fields, 'type', 'speed', 'delay', 'flags', 'tag'),
  },
  ({ platforms, set }, level) => {
    for (const at of chooseRecords(platforms, level, 'platform'))
      within(['set'], () => level.changeRecord(platformsKeyOf(level.tables), at, set));
  },
);

const { index: _index, junk: _junk, ...lightFields } = light.fields;
const lightChange = changeOf(lightFields, ...(Object.keys(lightFields) as (keyof typeof lightFields)[]));

const setLights = defineLevelOperation(
  'Changes lights.',
  { lights: recordChoice, set: lightChange },
  ({ lights, set }, level) => {
    for (const at of chooseRecords(lights, level, 'light'))
      within(['set'], () => level.changeRecord('lights', at, set));
  },
);

const addLight = defineLevelOperation(
  'Adds a copy of a light at the end of the list.',
  { from: described('The light to copy.', integer(0)), set: optional(lightChange) },
  ({ from, set = {} }, level) => {
    mustExist(level, 'light', from, 'from');
    const lights = level.list('lights');
    if (lights.length >= i16.max) throw refusal(`there would be more than ${i16.max} lights`);
    const copy = { ...lights[from], index: lights.length };
    level.putRecord(
      'lights',
      lights.length,
      within(['set'], () => level.changedRecord('lights', copy, set)),
    );
  },
);

export const polygonOperations = { setPolygons, setPlatforms, setLights, addLight };
