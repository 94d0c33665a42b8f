import { object } from '../../binary/index.js';
import { crop } from '../../media/index.js';
import { defineTiled, flagProperties } from '../kit.js';
import { CELLS, FIRST_MASKED, TILE_COUNT } from './level-cells.js';
import { type Level, levelModel } from './level-model.js';
import { plainSheet } from './level-preview.js';
import { findTileSheet, SHEET, tileAttributes } from './tile-set.js';
import { TILE } from './tiles.js';

const {
  tileSet,
  backdrop,
  music,
  flags,
  secondBackdrop,
  actors: _,
  background: __,
  foreground: ___,
  ...others
} = levelModel.fields;

const SOLID_HEIGHT = (FIRST_MASKED / TILE_COUNT) * SHEET.height;

export const levelInTiled = defineTiled({
  header: object({ tileSet, backdrop, music, flags, secondBackdrop }),
  rest: object(others),
  tile: { width: TILE, height: TILE },
  sheets: [
    { name: 'solid', first: 0, capacity: FIRST_MASKED },
    { name: 'masked', first: FIRST_MASKED, capacity: 620 },
  ],
  tileLayers: [
    { name: 'background', sheets: ['solid'], empty: 0 },
    { name: 'foreground', sheets: ['masked'], empty: 0 },
  ],
  objectLayers: [{ name: 'actors' }],
  size: ({ width }) => ({ width, height: Math.floor(CELLS / width) }),

  draw(level: Level, { siblings }) {
    const { image, attributes } = findTileSheet(level, siblings) ?? plainSheet();
    const part = (first: number, y: number, height: number) => ({
      image: crop(image, { x: 0, y, width: image.width, height }),
      propertiesOf: (tile: number) => flagProperties(tileAttributes.fromNumber(attributes[first + tile] ?? 0)),
    });
    return [part(0, 0, SOLID_HEIGHT), part(FIRST_MASKED, SOLID_HEIGHT, SHEET.height - SOLID_HEIGHT)];
  },

  split: ({ tileSet, backdrop, music, flags, secondBackdrop, actors, background, foreground, ...rest }: Level) => ({
    header: { tileSet, backdrop, music, flags, secondBackdrop },
    tiles: { background, foreground },
    objects: { actors: actors.map(({ type, x, y }) => ({ name: type, x, y })) },
    rest,
  }),

  join: ({ header, tiles: { background, foreground }, objects, rest }): Level => ({
    ...header,
    ...rest,
    background,
    foreground,
    actors: objects.actors.map(({ name, x, y }) => ({ type: name, x, y })),
  }),
});
