// What the viewer says about the things on a level's map.
import { type Button, followChain } from './door-chains.js';
import { type Level, type Room, showPlace, tileAt } from './level-model.js';
import { OPEN_GATE, POTION_NAMES, type TileName } from './tile-names.js';
import type { Cell } from './tile-painter.js';

const MOST_TARGETS_NAMED = 8;

const NOTABLE_TILES: Partial<Record<TileName, string>> = {
  spikes: 'Spikes',
  looseFloor: 'Loose floor',
  mirror: 'Mirror',
  levelDoorLeft: 'Level door',
  chomper: 'Chomper',
  skeleton: 'Skeleton',
  sword: 'Sword',
};

export function describeRoom({ number, links }: Room, isReachable: boolean): string {
  const linked = Object.entries(links).flatMap(([side, other]) => (other === null ? [] : [`${side} ${other}`]));
  return `Room ${number}${isReachable ? '' : ' (unreachable)'}: ${linked.join(', ') || 'no links'}`;
}

/** Undefined for scenery. */
export function describeTile({ tile, modifier }: Cell): string | undefined {
  if (tile === 'gate') return `Gate, ${modifier === OPEN_GATE ? 'open' : 'closed'}`;
  return tile === 'potion' ? `Potion: ${POTION_NAMES[modifier] ?? `kind ${modifier}`}` : NOTABLE_TILES[tile];
}

export function describeButton(level: Level, { action, event }: Button): string {
  const { targets } = followChain(level, event);
  const named = targets
    .slice(0, MOST_TARGETS_NAMED)
    .map((target) => `${tileAt(level.rooms, target) ?? 'nothing'} in ${showPlace(target)}`);
  if (targets.length > named.length) named.push(`${targets.length - named.length} more`);
  return `Button (event ${event}) ${action}: ${named.join('; ')}`;
}
