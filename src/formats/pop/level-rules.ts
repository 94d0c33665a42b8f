import { type CheckContext, defineRule } from '../kit.js';
import { buttonsIn, followChain } from './door-chains.js';
import { isRoom, type Level, ROOM_COUNT, type Room, showPlace, tileAt } from './level-model.js';
import { reachableRooms, SIDES } from './room-layout.js';

const oneWayLink = defineRule(
  'pop/one-way-link',
  'warning',
  'A room is linked to one that is not linked back, so the way back leads elsewhere.',
  'Set the opposite link of the other room, unless the maze is meant.',
);
const linkOutsideRooms = defineRule(
  'pop/link-outside-rooms',
  'warning',
  'A room is linked to one that does not exist.',
  'Link it to a room from 1 to 24, or to null.',
);
const roomNotInUse = defineRule(
  'pop/room-not-in-use',
  'warning',
  'Links lead to rooms past those in use, whose gates, potions and walls the game does not prepare.',
  'Raise roomsInUse to the highest room that can be reached.',
);
const buttonWithoutGate = defineRule(
  'pop/button-without-gate',
  'warning',
  "None of a button's door events reaches a gate or the left half of a level door.",
  "Aim a target of its chain at a gate, or set the button's modifier to another chain's firstEvent.",
);
const endlessChain = defineRule(
  'pop/endless-chain',
  'error',
  "A button's door events never end, so the game reads on past their table.",
  'Remove "continues" from the last chain that the button fires.',
);
const startOutsideLevel = defineRule(
  'pop/start-outside-level',
  'error',
  'The prince starts in a room or row that does not exist.',
  'Start him in a room from 1 to 24, in row 0, 1 or 2.',
);
const startOutsideRooms = defineRule(
  'pop/start-outside-rooms',
  'warning',
  'The prince starts in a room that is not in use, whose gates, potions and walls the game does not prepare.',
  'Raise roomsInUse, or move the start.',
);
const guardOutsideRooms = defineRule(
  'pop/guard-outside-rooms',
  'warning',
  'A guard stands in a room that is not in use.',
  'Raise roomsInUse and link the room, or set its guard to null.',
);
const guardOutOfRange = defineRule(
  'pop/guard-out-of-range',
  'warning',
  "A guard's skill or colour is past the game's tables, so he fights or looks at random.",
  'Use a skill from 0 to 11 and a colour from 1 to 7.',
);

const GUARD_LIMITS = [
  ['skill', 11],
  ['colour', 7],
] as const;

function checkStart({ start, rooms, roomsInUse }: Level, context: CheckContext): void {
  if (!tileAt(rooms, start)) {
    const path = ['start', isRoom(start.room) ? 'row' : 'room'];
    context.report(startOutsideLevel, `the start is in ${showPlace(start)}`, { path });
  } else if (start.room > roomsInUse) {
    const message = `the start is in room ${start.room}, and ${roomsInUse} rooms are in use`;
    context.report(startOutsideRooms, message, { path: ['start', 'room'] });
  }
}

function checkLinks({ rooms }: Level, { number, links }: Room, context: CheckContext): void {
  for (const { side, back } of SIDES) {
    const other = links[side];
    if (other === null) continue;
    const link = `the link "${side}" of room ${number} leads to room ${other}`;
    const path = ['rooms', number - 1, 'links', side];
    if (!isRoom(other)) context.report(linkOutsideRooms, `${link}; the last is ${ROOM_COUNT}`, { path });
    const wayBack = isRoom(other) ? rooms[other - 1].links[back] : number;
    if (wayBack !== number) {
      context.report(oneWayLink, `${link}, whose link "${back}" leads to ${wayBack ? `room ${wayBack}` : 'none'}`, {
        path,
      });
    }
  }
}

function checkButtons(level: Level, room: Room, context: CheckContext): void {
  for (const button of buttonsIn([room])) {
    const { targets, ends } = followChain(level, button.event);
    const path = ['rooms', room.number - 1, 'modifiers', button.row, button.column];
    const events = `the events of the button in ${showPlace(button)}, from ${button.event} on,`;
    if (!ends) context.report(endlessChain, `${events} never end`, { path });
    const tiles = targets.map((target) => tileAt(level.rooms, target));
    if (!tiles.includes('gate') && !tiles.includes('levelDoorLeft')) {
      context.report(buttonWithoutGate, `${events} reach no gate or level door`, { path });
    }
  }
}

function checkGuard({ roomsInUse }: Level, { number, guard }: Room, context: CheckContext): void {
  if (!guard) return;
  const path = ['rooms', number - 1, 'guard'];
  if (number > roomsInUse) {
    context.report(guardOutsideRooms, `room ${number} has a guard, and ${roomsInUse} rooms are in use`, { path });
    return;
  }
  for (const [key, limit] of GUARD_LIMITS) {
    const message = `the guard in room ${number} has ${key} ${guard[key]}; the limit is ${limit}`;
    if (guard[key] > limit) context.report(guardOutOfRange, message, { path: [...path, key] });
  }
}

export function checkLevel(level: Level, context: CheckContext): void {
  checkStart(level, context);
  const reachable = reachableRooms(level);
  const unprepared = [...reachable].filter((room) => room > level.roomsInUse && room !== level.start.room);
  if (unprepared.length > 0) {
    const message = `${level.roomsInUse} rooms are in use, but links lead to room ${unprepared.sort((a, b) => a - b).join(', ')}`;
    context.report(roomNotInUse, message, { path: ['roomsInUse'] });
  }
  for (const room of level.rooms) {
    checkGuard(level, room, context);
    // Rooms that the prince cannot enter are full of leftovers, in the original levels too.
    if (!reachable.has(room.number)) continue;
    checkLinks(level, room, context);
    checkButtons(level, room, context);
  }
}
