// The file has a table of 256 door events. The model has the chains that buttons fire, and keeps the rest as junk.
import { doesNotFit, junk, readAll, toBytes, within } from '../../binary/index.js';
import {
  type DoorChain,
  type DoorTarget,
  EVENT_COUNT,
  type Level,
  positionOf,
  type Room,
  SPOTS,
  showPlace,
  spotOf,
  type TilePlace,
} from './level-model.js';

/** The first bytes of all events, then the second. */
export const eventTable = junk(2 * EVENT_COUNT);

const LAST_OF_CHAIN = 0x80;
const LOW_FIVE = 31;

export interface Button extends TilePlace {
  action: 'opens' | 'closes';
  event: number;
}

export function buttonsIn(rooms: readonly Room[]): Button[] {
  const buttons: Button[] = [];
  for (const { number, tiles, modifiers } of rooms) {
    for (const { row, column } of SPOTS) {
      const tile = tiles[row][column];
      if (tile !== 'openButton' && tile !== 'closeButton') continue;
      const action = tile === 'openButton' ? 'opens' : 'closes';
      buttons.push({ room: number, row, column, action, event: modifiers[row][column] });
    }
  }
  return buttons;
}

function readTarget(first: number, second: number): DoorTarget {
  const timer = second & LOW_FIVE;
  return { room: ((second >> 5) << 2) | ((first >> 5) & 3), ...spotOf(first & LOW_FIVE), ...(timer > 0 && { timer }) };
}

export function readChains(table: Uint8Array, rooms: readonly Room[]): Pick<Level, 'doorChains' | 'unusedEventJunk'> {
  const comments = new Map<number, string>();
  for (const button of buttonsIn(rooms)) {
    const earlier = comments.get(button.event);
    comments.set(
      button.event,
      `${earlier ? `${earlier}; ` : ''}the button in ${showPlace(button)} ${button.action} these`,
    );
  }
  const unused = Uint8Array.from(table);
  const doorChains = [...comments]
    .sort(([a], [b]) => a - b)
    .map(([firstEvent, comment]): DoorChain => {
      const targets: DoorTarget[] = [];
      for (let event = firstEvent; ; event++) {
        targets.push(readTarget(table[event], table[EVENT_COUNT + event]));
        unused[event] = 0;
        unused[EVENT_COUNT + event] = 0;
        if (table[event] & LAST_OF_CHAIN) return { comment, firstEvent, targets };
        if (comments.has(event + 1) || event + 1 === EVENT_COUNT)
          return { comment, firstEvent, targets, continues: true };
      }
    });
  return { doorChains, unusedEventJunk: readAll(eventTable, unused) };
}

export function writeChains({ doorChains, unusedEventJunk }: Level): Uint8Array {
  const table = within(['unusedEventJunk'], () => toBytes(eventTable, unusedEventJunk));
  const takenBy = new Map<number, number>();
  for (const [chain, { firstEvent, targets, continues }] of doorChains.entries()) {
    for (const [at, target] of targets.entries()) {
      const refuse = (message: string) => doesNotFit(message, { path: ['doorChains', chain, 'targets', at] });
      const { room, timer = 0 } = target;
      const event = firstEvent + at;
      if (event >= EVENT_COUNT) throw refuse(`the target would be event ${event}; the limit is ${EVENT_COUNT - 1}`);
      if (takenBy.has(event)) {
        const chains = `the chains from events ${takenBy.get(event)} and ${firstEvent} both need event ${event}`;
        throw refuse(`${chains}: give one a free firstEvent, and its buttons that modifier`);
      }
      if (positionOf(target) > LOW_FIVE) throw refuse(`${showPlace(target)} is below the room; the last row is 2`);
      takenBy.set(event, firstEvent);
      const isLast = at === targets.length - 1 && !continues;
      table[event] = positionOf(target) | ((room & 3) << 5) | (isLast ? LAST_OF_CHAIN : 0);
      table[EVENT_COUNT + event] = ((room >> 2) << 5) | timer;
    }
  }
  return table;
}

/** All that a button with this modifier reaches, and whether its events end before the table does. */
export function followChain({ doorChains }: Level, event: number): { targets: DoorTarget[]; ends: boolean } {
  const targets: DoorTarget[] = [];
  for (const chain of doorChains.toSorted((a, b) => a.firstEvent - b.firstEvent)) {
    if (chain.firstEvent !== event + targets.length) continue;
    targets.push(...chain.targets);
    if (!chain.continues) return { targets, ends: true };
  }
  return { targets, ends: false };
}
