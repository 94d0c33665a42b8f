// How a level's actors look in its picture.
import { attempt } from '../../binary/index.js';
import { type Box, draw, drawText, fillBox, type IndexedImage } from '../../media/index.js';
import type { Marker, Siblings } from '../kit.js';
import { PIXELS_NAME, readFrame } from './actor-frames.js';
import { actorNumber, DIFFICULTY_MARKERS } from './actor-names.js';
import { findActorTable } from './actor-table.js';
import type { Level } from './level-model.js';
import { SPRITE_PALETTE, TILE } from './tiles.js';

/** Types whose first frame is blank or missing, and the actor and frame that the game shows for them. */
const STAND_INS: Readonly<Record<string, [actor: string, frame: number] | undefined>> = {
  teleporterA: ['teleporterB', 0],
  parkedShipLeft: ['shipLeft', 0],
  parkedShipRight: ['shipRight', 0],
  guardLeft: ['guardRight', 6],
  guardAtConsole: ['guardRight', 12],
  boxedTurkey: ['turkey', 0],
  cloakBarrierLeft: ['cloakBarrierLeft', 3],
  cloakBarrierRight: ['cloakBarrierLeft', 4],
};

/** Types that the game does not show as a sprite, with the letter and colour that mark them. */
const BADGES: readonly [types: RegExp, letter: string, colour: number][] = [
  [/^nextFromMedium$/, 'M', 12],
  [/^nextOnHardOnly$/, 'H', 5],
  [/^exit$/, 'E', 13],
  [/^(water|waterSurface|largeWater|drippingWater)$/, 'W', 11],
  [/^(movingWall|wallMarker)/, '#', 14],
  [/^(airlock|blastTrigger|spiderWind)/, '!', 4],
];
const PLAIN_BADGE = [undefined, '?', 1] as const;

const badgeOf = (type: string | number) => BADGES.find(([types]) => types.test(`${type}`));

const WHITE = 15;

/** No frame of the game is larger than the screen. */
const MOST_SPRITE_TILES = 1000;

interface Sprite {
  image: IndexedImage;
  /** From the actor's cell to the picture's top left corner, in pixels. */
  left: number;
  top: number;
  drawOrder: number;
}

export interface ShownActor extends Marker {
  type: string | number;
  sprite?: Sprite;
}

export const hasSprites = (siblings: Siblings) => Boolean(siblings.find(PIXELS_NAME) && findActorTable(siblings));

function findSprite(type: string | number, siblings: Siblings): Sprite | undefined {
  const [shownAs, index] = STAND_INS[type] ?? [type, 0];
  const number = actorNumber(shownAs);
  const entry = findActorTable(siblings)?.at(number);
  const frame = entry?.frames.at(index);
  const bytes = siblings.find(PIXELS_NAME)?.bytes;
  if (!entry || !frame || !bytes || frame.width * frame.height > MOST_SPRITE_TILES) return undefined;
  const image = attempt(() => readFrame(bytes, number, frame, SPRITE_PALETTE));
  return image && { image, left: frame.x * TILE, top: (frame.y - frame.height + 1) * TILE, drawOrder: entry.drawOrder };
}

export function placeActors({ actors }: Level, siblings: Siblings): ShownActor[] {
  const types = new Set(actors.map(({ type }) => type));
  const sprites = new Map([...types].map((type) => [type, badgeOf(type) ? undefined : findSprite(type, siblings)]));
  return actors.map(({ type, x, y }, at) => {
    const sprite = sprites.get(type);
    const box: Box = {
      x: x * TILE + (sprite?.left ?? 0),
      y: y * TILE + (sprite?.top ?? 0),
      width: sprite?.image.width ?? TILE,
      height: sprite?.image.height ?? TILE,
    };
    const difficulty = at > 0 ? DIFFICULTY_MARKERS[actors[at - 1].type] : undefined;
    const name = typeof type === 'number' ? `type ${type}` : type;
    return { ...box, type, sprite, label: `${name} at (${x}, ${y})${difficulty ? `, ${difficulty}` : ''}` };
  });
}

export function drawSprites(picture: IndexedImage, actors: readonly ShownActor[]): void {
  const order = ({ sprite }: ShownActor) => sprite?.drawOrder ?? 0;
  for (const { sprite, x, y } of actors.toSorted((a, b) => order(a) - order(b)))
    if (sprite) draw(picture, sprite.image, x, y);
}

export function drawBadges(picture: IndexedImage, actors: readonly ShownActor[]): void {
  for (const actor of actors.filter(({ sprite }) => !sprite)) {
    const [, letter, colour] = badgeOf(actor.type) ?? PLAIN_BADGE;
    fillBox(picture, { x: actor.x, y: actor.y, width: TILE - 1, height: TILE - 1 }, colour);
    drawText(picture, letter, actor.x + 2, actor.y + 1, WHITE);
  }
}
