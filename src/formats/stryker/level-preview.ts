import { type Box, draw, drawText, fillBox, type IndexedImage, outlineBox, textWidth } from '../../media/index.js';
import { tileBox } from '../common/planar-ega.js';
import type { Marker } from '../kit.js';
import { type Actor, actorType, entriesOf } from './actors.js';
import { TILE } from './graphics.js';
import { COLUMNS, type Level, ROWS, TILE_COUNT } from './level-layout.js';
import { createClearImage } from './level-tiles.js';

const WIDTH = COLUMNS * TILE.width;
const HEIGHT = ROWS * TILE.height;
const VIEW_HEIGHT = 160;

const COLOURS = { labelGround: 0, farActor: 11, nearActor: 14 };

function drawLayer(target: IndexedImage, layer: readonly number[][], sheet: IndexedImage, left = 0): IndexedImage {
  for (const [y, row] of layer.entries()) {
    for (const [x, tile] of row.entries()) {
      if (tile >= TILE_COUNT) continue;
      draw(target, sheet, left + x * TILE.width, y * TILE.height, tileBox(sheet, TILE, Math.floor(tile)));
    }
  }
  return target;
}

/** The grid as it is stored: the near layer on the left, the far one on the right. */
export function drawLayers({ nearLayer, farLayer }: Level, sheet: IndexedImage): IndexedImage {
  return drawLayer(drawLayer(createClearImage(WIDTH * 2, HEIGHT), nearLayer, sheet), farLayer, sheet, WIDTH);
}

const cellOf = ({ x, y }: Actor): Box => ({ x: x * TILE.width, y: y * TILE.height, ...TILE });

const labelOf = (actor: Actor) =>
  entriesOf(actor)
    .map(({ type }) => (typeof type === 'number' ? `actor ${type}` : type))
    .join(', ');

const placedActors = ({ actors }: Level) => actors.filter(({ x, y }) => x < COLUMNS * 2 && y < ROWS);

export const markersOfLayers = (level: Level): Marker[] =>
  placedActors(level).map((actor) => ({ ...cellOf(actor), label: labelOf(actor) }));

/** Each screenful from the bottom up, with the far layer's pixel row that is at its top when play gets there. */
const VIEWS = Array.from({ length: Math.ceil(HEIGHT / VIEW_HEIGHT) }, (_, at) => ({
  top: HEIGHT - VIEW_HEIGHT - at * VIEW_HEIGHT,
  farTop: HEIGHT - VIEW_HEIGHT - (at * VIEW_HEIGHT) / 2,
}));

/** The far layer moves half as fast, so each of its actors is seen in two screenfuls. */
function boxesInPlay(actor: Actor): Box[] {
  const cell = cellOf(actor);
  if (actor.x < COLUMNS) return [cell];
  return VIEWS.filter(({ farTop }) => cell.y >= farTop && cell.y < farTop + VIEW_HEIGHT)
    .map(({ top, farTop }) => ({ ...cell, x: cell.x - WIDTH, y: top + cell.y - farTop }))
    .filter(({ y }) => y >= 0);
}

export const markersInPlay = (level: Level): Marker[] =>
  placedActors(level).flatMap((actor) => boxesInPlay(actor).map((box) => ({ ...box, label: labelOf(actor) })));

function markActor(image: IndexedImage, actor: Actor, box: Box): void {
  const colour = actor.x < COLUMNS ? COLOURS.nearActor : COLOURS.farActor;
  const number = `${actorType.toNumber(actor.type)}`;
  fillBox(image, { ...box, width: textWidth(number) + 3, height: 8 }, COLOURS.labelGround);
  outlineBox(image, box, colour);
  drawText(image, number, box.x + 2, box.y + 2, colour);
}

/** The screenfuls that the player sees, one above the other, with a numbered box for each actor. */
export function drawInPlay(level: Level, sheet: IndexedImage, backdrop: IndexedImage | undefined): IndexedImage {
  const image = createClearImage(WIDTH, HEIGHT);
  const far = drawLayer(createClearImage(WIDTH, HEIGHT), level.farLayer, sheet);
  for (const { top, farTop } of VIEWS) {
    if (backdrop) draw(image, backdrop, 0, top);
    draw(image, far, 0, top, { x: 0, y: farTop, width: WIDTH, height: VIEW_HEIGHT });
  }
  drawLayer(image, level.nearLayer, sheet);
  for (const actor of placedActors(level)) for (const box of boxesInPlay(actor)) markActor(image, actor, box);
  return image;
}
