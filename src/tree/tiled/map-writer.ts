import {
  formatJson,
  type MapObject,
  type ObjectLayer,
  type SheetPicture,
  type SplitLevel,
  type TiledMapping,
} from '../../formats/kit.js';
import { createImage, type IndexedImage, transparentIndex } from '../../media/index.js';
import { propertyOf, toProperties } from './properties.js';
import { DIGEST_PROPERTY, digestOf } from './tile-properties.js';

export interface WrittenSheet extends SheetPicture {
  /** Beside the map. */
  file: string;
}

type Level = SplitLevel<unknown, unknown>;

/** Tiled drops a tile that is past the end of its sheet, so each sheet is made long enough for the level. */
export function lengthened(mapping: TiledMapping, level: Level, pictures: readonly SheetPicture[]): SheetPicture[] {
  const used = new Set<number>();
  for (const rows of Object.values(level.tiles)) for (const row of rows) for (const tile of row) used.add(tile);
  return pictures.map((picture, at) => {
    const { first, capacity } = mapping.sheets[at];
    const last = [...used].reduce((most, tile) => (tile < first + capacity ? Math.max(most, tile - first) : most), 0);
    const { width, height, pixels, palette } = picture.image;
    const needed = (Math.floor(last / columnsOf(picture.image, mapping)) + 1) * mapping.tile.height;
    if (needed <= height) return picture;
    const image = createImage(width, needed, palette, Math.max(0, transparentIndex(palette)));
    image.pixels.set(pixels);
    return { ...picture, image };
  });
}

const columnsOf = ({ width }: IndexedImage, { tile }: TiledMapping) => Math.floor(width / tile.width);

/** The text of a `.tmj` file. A row of tiles is one line, for git. */
export function writeMap(mapping: TiledMapping, level: Level, sheets: readonly WrittenSheet[]): string {
  const { width, height } = mapping.size(level.rest);
  const tilesets = tilesetsOf(mapping, sheets);
  const gidOf = (tile: number) => {
    const at = mapping.sheets.findLastIndex(({ first }) => first <= tile);
    return tilesets[at].firstgid + tile - mapping.sheets[at].first;
  };
  let nextObject = 1;
  const layers = [
    ...mapping.tileLayers.map(({ name, empty, isHidden }) => ({
      name,
      type: 'tilelayer',
      visible: !isHidden,
      width,
      height,
      data: level.tiles[name].map((row) => row.map((tile) => (tile === empty ? 0 : gidOf(tile)))),
    })),
    ...mapping.objectLayers.map((layer) => ({
      name: layer.name,
      type: 'objectgroup',
      visible: true,
      locked: layer.isLocked,
      draworder: 'index',
      objects: level.objects[layer.name].map((object) => ({ id: nextObject++, ...objectOf(object, layer, mapping) })),
    })),
  ].map((layer, at) => ({ id: at + 1, x: 0, y: 0, opacity: 1, ...layer }));
  const map = {
    type: 'map',
    version: '1.8',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    width,
    height,
    tilewidth: mapping.tile.width,
    tileheight: mapping.tile.height,
    nextlayerid: layers.length + 1,
    nextobjectid: nextObject,
    properties: toProperties(mapping.header.schema, level.header),
    layers,
    tilesets,
  };
  // Tiled wants each layer as one flat list, so the rows lose their brackets.
  return formatJson(map).replace(/^( {8})\[([\d, ]*)\](,?)$/gm, '$1$2$3');
}

function objectOf(
  { name, x, y, width = 1, height = 1, properties }: MapObject,
  layer: ObjectLayer,
  { tile }: TiledMapping,
) {
  const shape = layer.propertiesOf?.(name);
  return {
    name: `${name}`,
    x: x * tile.width,
    y: y * tile.height,
    width: width * tile.width,
    height: height * tile.height,
    visible: true,
    properties: shape && toProperties(shape.schema, properties),
  };
}

function tilesetsOf(mapping: TiledMapping, sheets: readonly WrittenSheet[]) {
  const { width: tilewidth, height: tileheight } = mapping.tile;
  let next = 1;
  return sheets.map(({ file, image, propertiesOf }, at) => {
    const columns = columnsOf(image, mapping);
    const tilecount = columns * Math.floor(image.height / tileheight);
    const tiles = Array.from({ length: propertiesOf ? tilecount : 0 }, (_, id) => ({
      id,
      properties: Object.entries(propertiesOf?.(id) ?? {}).map(([name, value]) => propertyOf(name, value)),
    })).filter(({ properties }) => properties.length > 0);
    next += tilecount;
    return {
      firstgid: next - tilecount,
      name: mapping.sheets[at].name,
      tilewidth,
      tileheight,
      columns,
      tilecount,
      margin: 0,
      spacing: 0,
      image: file,
      imagewidth: image.width,
      imageheight: image.height,
      properties: mapping.ownsTileProperties ? undefined : [propertyOf(DIGEST_PROPERTY, digestOf(tiles))],
      tiles: tiles.length > 0 ? tiles : undefined,
    };
  });
}
