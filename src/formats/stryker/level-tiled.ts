// The map is the grid as the file has it: the near layer on the left, and the far one on the right.
import { object, optional, string } from '../../binary/index.js';
import { drawNumberedTile } from '../common/numbered-tiles.js';
import { tileBox } from '../common/planar-ega.js';
import { readingOrder } from '../common/reading-order.js';
import { defineTiled, type MapObject } from '../kit.js';
import { type Actor, type ActorEntry, entriesOf, isModifier } from './actors.js';
import { MASKED_TILES, TILE } from './graphics.js';
import { COLUMNS, LAST_TILE, type Level, levelModel, ROWS, TILES_PER_SET } from './level-layout.js';
import { createClearImage, findMaskedTiles, findSolidTiles } from './level-tiles.js';
import { attributesFrom, propertiesOfTile } from './tile-properties.js';

const { maskedTiles, solidTiles, backdrop, music, flags, actors, tileAttributes, nearLayer, farLayer, ...others } =
  levelModel.fields;

const actorProperties = object({ modifiers: optional(string()) });

/** Modifiers that stand beside an entry are its property, and so move with it. One that stands apart is an object. */
function objectsOf(actor: Actor): MapObject[] {
  const runs: ActorEntry[][] = [];
  for (const [at, entry] of entriesOf(actor).entries()) {
    if (at === 0 || typeof actor.modifiers?.[at - 1] === 'object') runs.push([entry]);
    else runs[runs.length - 1].push(entry);
  }
  return runs.map(([{ type, x, y }, ...beside]) => ({
    name: type,
    x,
    y,
    width: 1 + beside.length,
    properties: { modifiers: beside.map((modifier) => modifier.type).join(', ') },
  }));
}

// Names are taken on trust here: the joined level is checked against its schema.
const entryOf = ({ name, x, y }: MapObject) => ({ type: name, x, y }) as ActorEntry;

function modifiersOf({ properties = {} }: MapObject) {
  const { modifiers = '' }: { modifiers?: string } = properties;
  const names = modifiers.match(/[^\s,]+/g) ?? [];
  return names.map((name) => (/^\d+$/.test(name) ? Number(name) : name) as ActorEntry['type']);
}

/** The actors in the order that the game needs, each with the place of its object in the layer. */
function gatherActors(objects: readonly MapObject[]) {
  const gathered: { at: number; actor: Required<Actor> }[] = [];
  for (const at of readingOrder(objects)) {
    const [entry, modifiers] = [entryOf(objects[at]), modifiersOf(objects[at])];
    const owner = gathered.at(-1)?.actor;
    if (owner && isModifier(entry)) for (const each of [entry, ...modifiers]) owner.modifiers.push(each);
    else gathered.push({ at, actor: { ...entry, modifiers } });
  }
  return gathered;
}

function numberedSheet(first: number) {
  const sheet = createClearImage(MASKED_TILES.layout.width, MASKED_TILES.layout.height);
  for (let tile = first === 0 ? 1 : 0; tile < TILES_PER_SET; tile++) {
    drawNumberedTile(sheet, tileBox(sheet, TILE, tile), first + tile);
  }
  return sheet;
}

export const levelInTiled = defineTiled({
  header: object({ maskedTiles, solidTiles, backdrop, music, flags }),
  rest: object(others),
  tile: TILE,
  ownsTileProperties: true,
  sheets: [
    { name: 'masked', first: 0, capacity: TILES_PER_SET },
    { name: 'solid', first: TILES_PER_SET, capacity: Math.floor(LAST_TILE) + 1 - TILES_PER_SET },
  ],
  tileLayers: [{ name: 'tiles', sheets: ['masked', 'solid'], empty: 0 }],
  objectLayers: [{ name: 'actors', propertiesOf: () => actorProperties }],
  size: () => ({ width: COLUMNS * 2, height: ROWS }),

  draw: (level: Level, { siblings }) =>
    [findMaskedTiles(level.maskedTiles, siblings), findSolidTiles(level.solidTiles, siblings)].map((image, at) => ({
      image: image ?? numberedSheet(at * TILES_PER_SET),
      propertiesOf: (tile: number) => propertiesOfTile(level.tileAttributes, at * TILES_PER_SET + tile),
    })),

  split: ({
    maskedTiles,
    solidTiles,
    backdrop,
    music,
    flags,
    actors,
    tileAttributes,
    nearLayer,
    farLayer,
    ...rest
  }: Level) => ({
    header: { maskedTiles, solidTiles, backdrop, music, flags },
    tiles: { tiles: nearLayer.map((row, y) => [...row, ...farLayer[y]]) },
    objects: { actors: actors.flatMap(objectsOf) },
    rest,
  }),

  join: ({ header, tiles: { tiles }, objects, tileProperties, rest }): Level => ({
    ...header,
    ...rest,
    actors: gatherActors(objects.actors).map(({ actor }) => actor),
    tileAttributes: attributesFrom(tileProperties),
    nearLayer: tiles.map((row) => row.slice(0, COLUMNS)),
    farLayer: tiles.map((row) => row.slice(COLUMNS)),
  }),

  pathInMap(path, { objects }) {
    const [key, first, second] = path;
    if (key === 'actors' && typeof first === 'number') return [key, gatherActors(objects.actors)[first]?.at ?? first];
    if (key !== 'nearLayer' && key !== 'farLayer') return key === 'tileAttributes' ? ['tiles'] : path;
    return typeof second === 'number' ? ['tiles', first, second + (key === 'farLayer' ? COLUMNS : 0)] : ['tiles'];
  },
});
