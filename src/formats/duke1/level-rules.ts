import { type CheckContext, defineRule, missingSibling, type Reporter } from '../kit.js';
import type { ActorName } from './actor-names.js';
import { beltsOf } from './belts.js';
import { bridgeEnd, COLUMNS, loadedCells } from './level-cells.js';
import { cellsOf, type Level, tileUnderActor } from './level-layout.js';
import { backdropsOf, MAP_TILE_COUNT } from './level-tiles.js';

const noPlayerStart = defineRule(
  'duke1/no-player-start',
  'error',
  'A level has no place for the player to start.',
  'Add a playerStart actor.',
);
const noExit = defineRule(
  'duke1/no-exit',
  'warning',
  'A level has neither an exit nor Dr. Proton, so it cannot be finished.',
  'Add an exit actor.',
);
const repeatedActor = defineRule(
  'duke1/repeated-actor',
  'warning',
  'A level has a second player start, exit or exploding bridge. The game keeps track of only one.',
  'Remove one.',
);
const unknownActor = defineRule(
  'duke1/unknown-actor',
  'warning',
  'No actor has this number. The game draws a solid piece of its status panel there.',
  'Use a name from the schema.',
);
const endlessBelt = defineRule(
  'duke1/belt-without-end',
  'error',
  'A conveyor belt has no end further right in its row. The game searches on past the row.',
  'Add a leftBeltEnd or rightBeltEnd.',
);
const endlessBridge = defineRule(
  'duke1/bridge-without-end',
  'warning',
  'An exploding bridge meets no wall in its row. The game lays it on through the rows below.',
  'Put a solid tile an odd number of cells to its right.',
);
const missingPartner = defineRule(
  'duke1/missing-partner',
  'warning',
  'A teleporter has no other end, or a door has no lock.',
  'Add the actor that the message names.',
);
const tileOutOfRange = defineRule(
  'duke1/tile-out-of-range',
  'warning',
  'A cell is not one of the map tiles. The game draws whatever is at that place in video memory.',
  `Use whole numbers below ${MAP_TILE_COUNT}.`,
);
const tileReplaced = defineRule(
  'duke1/tile-under-actor',
  'note',
  "The file cannot hold a tile under an actor. The game puts another there than the model has, mostly the left neighbour's.",
  'Nothing, if that looks right. Otherwise change the neighbouring tile, or move the actor.',
);

const ONLY_ONCE: readonly ActorName[] = ['playerStart', 'exit', 'explodingBridge'];

const ENDINGS: readonly ActorName[] = ['exit', 'finalProton', 'escapingProton'];

const PARTNERS: Readonly<Partial<Record<ActorName, ActorName>>> = {
  teleporterA: 'teleporterB',
  teleporterB: 'teleporterA',
  redDoor: 'redLock',
  greenDoor: 'greenLock',
  blueDoor: 'blueLock',
  magentaDoor: 'magentaLock',
};

function checkActors({ actors }: Level, context: CheckContext): void {
  const present = new Set(actors.map(({ type }) => type));
  const inList = { path: ['actors'] };
  if (!present.has('playerStart')) context.report(noPlayerStart, 'the level has no playerStart', inList);
  if (!ENDINGS.some((type) => present.has(type))) context.report(noExit, 'the level has no exit', inList);
  const seen = new Set<ActorName>();
  for (const [at, { type, x, y }] of actors.entries()) {
    const place = { path: ['actors', at] };
    if (typeof type === 'number') {
      context.report(unknownActor, `actor ${type} at (${x}, ${y}) is not known`, place);
      continue;
    }
    const partner = PARTNERS[type];
    if (!seen.has(type) && partner && !present.has(partner)) {
      context.report(missingPartner, `the ${type} at (${x}, ${y}) has no ${partner}`, place);
    }
    if (seen.has(type) && ONLY_ONCE.includes(type)) {
      context.report(repeatedActor, `there is a further ${type} at (${x}, ${y})`, place);
    }
    seen.add(type);
  }
  for (const { at, start, end } of beltsOf(actors)) {
    if (!end) context.report(endlessBelt, `the belt at (${start.x}, ${start.y}) has no end`, { path: ['actors', at] });
  }
}

function checkBridges(level: Level, context: CheckContext): void {
  const cells = cellsOf(level);
  for (const [at, { type, x, y }] of level.actors.entries()) {
    if (type !== 'explodingBridge' || bridgeEnd(cells, y * COLUMNS + x) < (y + 1) * COLUMNS) continue;
    context.report(endlessBridge, `the bridge at (${x}, ${y}) meets no wall`, { path: ['actors', at] });
  }
}

export function checkLevel(level: Level, context: CheckContext): void {
  checkActors(level, context);
  checkBridges(level, context);
  for (const [y, row] of level.tiles.entries()) {
    const x = row.findIndex((tile) => tile >= MAP_TILE_COUNT || !Number.isInteger(tile));
    if (x >= 0) context.report(tileOutOfRange, `there is no map tile ${row[x]}`, { path: ['tiles', y, x] });
  }
  for (const [tile, stem] of backdropsOf(context.asset.name).entries()) {
    if (context.siblings.find(`${stem}.DN1`) || !level.tiles.some((row) => row.includes(tile))) continue;
    context.report(missingSibling, `the backdrop ${stem}.DN1, which tile ${tile} shows, was not given`);
  }
}

/** Tells where an edited level will look otherwise than its model. */
export function reportReplacedTiles({ actors, tiles }: Level, cells: Uint16Array, reporter: Reporter): void {
  const loaded = loadedCells(cells);
  for (const { type, x, y } of actors) {
    const shown = tileUnderActor(loaded[y * COLUMNS + x]);
    if (shown === tiles[y][x]) continue;
    const message = `under the ${type} at (${x}, ${y}) the game puts tile ${shown}, not ${tiles[y][x]}`;
    reporter.report(tileReplaced, message, { path: ['tiles', y, x] });
  }
}
