import { memoize } from '../../binary/index.js';
import {
  draw,
  drawText,
  encodePng,
  type IndexedImage,
  nearestIndex,
  outlineBox,
  type Palette,
} from '../../media/index.js';
import { type DecodeContext, type Marker, missingSibling, type Siblings } from '../kit.js';
import { findEnemyTypes } from './enemy-types.js';
import { bankAt, banksOfTiles, COLUMNS, type Enemy, type Level } from './level-layout.js';
import { paletteOrGreys } from './palette.js';
import { imageOf } from './picture.js';
import { BANKS, drawTiles, findTileBank, TILE_SIZE } from './tile-banks.js';

/** The ground alone, with every tile intact. */
export function drawLevel(level: Level, siblings: Siblings, palette: Palette): IndexedImage {
  const banks = new Map([...banksOfTiles(level)].map((bank) => [bank, findTileBank(siblings, bank)]));
  const tiles = level.tiles.flatMap((numbers, row) =>
    numbers.map((number, column) => banks.get(bankAt(level, row, column))?.[number]),
  );
  return drawTiles(tiles, COLUMNS, palette);
}

const picturesIn = memoize((palette: Palette) => memoize((bytes: Uint8Array) => imageOf(bytes, palette)));

/** The game centres an enemy's first picture on its cell. */
function placeEnemy(enemy: Enemy, at: number, siblings: Siblings, palette: Palette) {
  const name = findEnemyTypes(siblings, enemy.bank)?.[enemy.type]?.pictureName;
  const bytes = name ? siblings.find(name)?.bytes : undefined;
  const image = bytes && picturesIn(palette)(bytes);
  const { width, height } = image ?? { width: TILE_SIZE, height: TILE_SIZE };
  const marker: Marker = {
    x: (enemy.column + 0.5) * TILE_SIZE - (width >> 1),
    y: (enemy.row + 0.5) * TILE_SIZE - (height >> 1),
    width,
    height,
    label: `Enemy ${at}: type ${enemy.type}${name ? ` (${name})` : ''}, skill ${enemy.skill}`,
  };
  return { type: enemy.type, image, marker };
}

/** Returns where each enemy is. One whose picture was not given is a box with the number of its type. */
function drawEnemies(target: IndexedImage, enemies: readonly Enemy[], siblings: Siblings): Marker[] {
  const ink = nearestIndex(target.palette, [255, 255, 255]);
  return enemies.map((enemy, at) => {
    const { type, image, marker } = placeEnemy(enemy, at, siblings, target.palette);
    if (image) draw(target, image, marker.x, marker.y);
    else {
      outlineBox(target, marker, ink);
      drawText(target, `${type}`, marker.x + 4, marker.y + 4, ink, 2);
    }
    return marker;
  });
}

export function previewLevel(level: Level, context: DecodeContext): void {
  const { siblings } = context;
  const used = banksOfTiles(level);
  for (const bank of BANKS.filter((bank) => used.has(bank) && !findTileBank(siblings, bank)))
    context.report(missingSibling, `tile bank ${bank}, which is in FILE000${bank}.GLB, was not given`);
  const palette = paletteOrGreys(context);
  let markers: Marker[] = [];
  const withEnemies = () => {
    const image = drawLevel(level, siblings, palette);
    markers = drawEnemies(image, level.enemies, siblings);
    return encodePng(image);
  };
  context.preview('.png', () => encodePng(drawLevel(level, siblings, palette)), { label: 'Ground' });
  context.preview('.enemies.png', withEnemies, { label: 'With enemies', markers: () => markers });
}
