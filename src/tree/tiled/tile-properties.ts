import { sha256 } from '../../binary/index.js';
import { defineRule, type Reporter, type TiledMapping, type TileProperties } from '../../formats/kit.js';
import { type MapFile, sheetNameOf } from './map-file.js';
import type { Property } from './properties.js';

const tilePropertiesIgnored = defineRule(
  'tile-properties-ignored',
  'warning',
  "Tile properties were changed in a Tiled map, but they are not the level's: the game keeps them with its tiles.",
  "Change them in the tile set's own model.",
);

type Tiles = readonly { id: number; properties?: Property[] }[];

/** A sheet whose tile properties are only shown carries their digest, so that an edit of them is noticed. */
export const DIGEST_PROPERTY = 'readOnlyTiles';

export function digestOf(tiles: Tiles): string {
  const lines = tiles.flatMap(({ id, properties = [] }) =>
    properties.map(({ name, value }) => `${id} ${name} ${value}`),
  );
  return sha256(Buffer.from(lines.sort().join('\n'))).slice(0, 8);
}

/** By tile number. Undefined if a sheet was moved to a file of its own, where we cannot see them. */
export function readTileProperties(
  mapping: TiledMapping,
  map: MapFile,
  reporter: Reporter,
): Map<number, TileProperties> | undefined {
  const found = new Map<number, TileProperties>();
  for (const tileset of map.tilesets) {
    const { tiles = [], properties = [], source } = tileset;
    const sheet = mapping.sheets.find(({ name }) => name === sheetNameOf(tileset));
    if (!sheet) continue;
    if (source !== undefined) return undefined;
    const digest = properties.find(({ name }) => name === DIGEST_PROPERTY)?.value;
    if (digest !== undefined && digest !== digestOf(tiles)) {
      reporter.report(tilePropertiesIgnored, `the changed tile properties of the sheet "${sheet.name}" are not read`);
    }
    for (const { id, properties = [] } of tiles) {
      found.set(sheet.first + id, Object.fromEntries(properties.map(({ name, value }) => [name, value])));
    }
  }
  return found;
}
