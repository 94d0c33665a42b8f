import type { Actor } from './level-layout.js';

export interface Belt {
  /** Its place in the list of actors. */
  at: number;
  start: Actor;
  /** The nearest end further right in the row, if there is one. */
  end?: Actor;
}

/** The conveyor belts of a level whose actors are in the file's order. */
export function beltsOf(actors: readonly Actor[]): Belt[] {
  const belts: Belt[] = [];
  let end: Actor | undefined;
  for (let at = actors.length - 1; at >= 0; at--) {
    const actor = actors[at];
    if (actor.type === 'leftBeltEnd' || actor.type === 'rightBeltEnd') end = actor;
    if (actor.type === 'leftBeltStart' || actor.type === 'rightBeltStart') {
      belts.push({ at, start: actor, end: end?.y === actor.y ? end : undefined });
    }
  }
  return belts.reverse();
}
