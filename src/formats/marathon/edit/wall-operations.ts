// Lines and their sides.
import { within } from '../../../binary/index.js';
import { LAYERS, line } from '../maps/geometry.js';
import { panelFault } from '../maps/permutations.js';
import { LAYOUTS } from '../maps/tables.js';
import { changeOf } from './field-changes.js';
import { withLinesFollowing } from './line-flags.js';
import { chooseRecords, defineLevelOperation, mustExistIfSet, recordChoice } from './operation.js';
import { refusal } from './rules.js';

const DERIVED = ['length', 'highestFloor', 'lowestCeiling'] as const;

const setLines = defineLevelOperation(
  'Changes lines. Their length and heights can be set only in a level that Forge merged.',
  { lines: recordChoice, set: changeOf(line.fields, 'flags', ...DERIVED) },
  ({ lines, set }, level) => {
    const futile = DERIVED.find((key) => set[key] !== undefined && !level.trustsDerived);
    if (futile) throw refusal('the game works this out again, unless Forge merged the level', 'set', futile);
    for (const at of chooseRecords(lines, level, 'line')) within(['set'], () => level.changeRecord('lines', at, set));
  },
);

const sideChange = changeOf(
  LAYOUTS.marathon2.records.side.fields,
  'type',
  'flags',
  ...LAYERS,
  'transferModes',
  'lights',
  'ambientDelta',
  'panelType',
  'panelPermutation',
);

const setSides = defineLevelOperation(
  'Changes sides: their flags, textures, transfer modes, lights and control panels.',
  { sides: recordChoice, set: sideChange },
  ({ sides, set }, level, context) => {
    mustExistIfSet(level, 'light', set.lights, 'lights');
    const around = context.map.surroundings(level);
    const setsPanel = [set.flags, set.panelType, set.panelPermutation].some((field) => field !== undefined);
    const chosen = chooseRecords(sides, level, 'side');
    withLinesFollowing(level, chosen, () => {
      for (const at of chosen) {
        const side = within(['set'], () => level.changeRecord('sides', at, set));
        const fault = setsPanel && panelFault(side, around);
        if (fault) context.warn(fault.rule, `side ${at} is a ${side.panelType}, but ${fault.message}`);
      }
    });
  },
);

export const wallOperations = { setLines, setSides };
