// What the permutation of a polygon or a control panel points to.

import { u16 } from '../../../binary/big-endian.js';
import { attempt, ByteReader } from '../../../binary/index.js';
import type { Rule } from '../../kit.js';
import { TEAM_COLOURS } from '../numbers.js';
import type { Side } from './geometry.js';
import type { Polygon } from './polygon.js';
import { absence } from './references.js';
import { danglingPermutation, idlePermutation, missingTerminal } from './rules.js';
import type { Level } from './tables.js';

/** A teleport to this level ends the game. */
const EPILOGUE = 256;

export interface Surroundings {
  level: Level;
  levelNumbers: readonly number[];
  /** Undefined where the terminals are kept elsewhere, or have yet to be merged in. */
  terminalCount?: number;
}

export interface Fault {
  rule: Rule;
  message: string;
}

/** Each terminal of a `term` chunk starts with its length. */
function countTerminals(bytes: Uint8Array): number {
  let count = 0;
  for (const reader = new ByteReader(bytes); reader.remaining > 0; count++) reader.skip(reader.read(u16) - u16.size);
  return count;
}

export const surroundingsOf = (
  level: Level,
  levelNumbers: readonly number[],
  terminals?: Uint8Array,
): Surroundings => ({
  level,
  levelNumbers,
  terminalCount: terminals && attempt(() => countTerminals(terminals)),
});

const fault = (rule: Rule, message: string | undefined) => (message === undefined ? undefined : { rule, message });

function platformFault({ level }: Surroundings, polygon: number): Fault | undefined {
  const missing = absence(level, 'polygon', polygon);
  if (missing) return { rule: danglingPermutation, message: missing };
  return fault(
    idlePermutation,
    level.polygons?.[polygon].type === 'platform' ? undefined : `polygon ${polygon} is not a platform`,
  );
}

function exitFault({ level, levelNumbers }: Surroundings, permutation: number): Fault | undefined {
  if (permutation < 0) return fault(danglingPermutation, absence(level, 'polygon', -permutation - 1));
  const mayExist = levelNumbers.length <= 1 || permutation === EPILOGUE || levelNumbers.includes(permutation);
  return fault(danglingPermutation, mayExist ? undefined : `the map has no level ${permutation}`);
}

export function polygonFault({ type, permutation }: Polygon, around: Surroundings): Fault | undefined {
  switch (type) {
    case 'base':
      return fault(
        idlePermutation,
        TEAM_COLOURS[permutation] ? undefined : `there is no team ${permutation}: teams are 0 to 7`,
      );
    case 'platform':
      return fault(danglingPermutation, absence(around.level, 'platform', permutation));
    case 'lightOnTrigger':
    case 'lightOffTrigger':
      return fault(idlePermutation, absence(around.level, 'light', permutation));
    case 'platformOnTrigger':
    case 'platformOffTrigger':
      return platformFault(around, permutation);
    case 'teleporter':
      return fault(danglingPermutation, absence(around.level, 'polygon', permutation));
    case 'automaticExit':
      return exitFault(around, permutation);
    default:
      return undefined;
  }
}

export function panelFault({ flags, panelType, panelPermutation }: Side, around: Surroundings): Fault | undefined {
  if (!flags.includes('controlPanel') || typeof panelType === 'number') return undefined;
  if (panelType.endsWith('LightSwitch'))
    return fault(idlePermutation, absence(around.level, 'light', panelPermutation));
  // Scenarios give the panel types other jobs, so a switch that seems wrong may not be.
  if (panelType.endsWith('PlatformSwitch'))
    return fault(idlePermutation, platformFault(around, panelPermutation)?.message);
  const { terminalCount: count } = around;
  if (!panelType.endsWith('Terminal') || count === undefined || (panelPermutation >= 0 && panelPermutation < count))
    return undefined;
  return fault(
    missingTerminal,
    `there is no terminal ${panelPermutation}: the level has ${count > 0 ? `0 to ${count - 1}` : 'none'}`,
  );
}
