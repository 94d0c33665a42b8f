import {
  didYouMean,
  doesNotFit,
  type FieldPath,
  FormatError,
  problemsIn,
  showPath,
  within,
} from '../../binary/index.js';
import {
  defineRule,
  type MapObject,
  type ObjectLayer,
  type Reporter,
  type SplitLevel,
  type TiledMapping,
  type TileLayer,
} from '../../formats/kit.js';
import { cellsOf, type LayerInFile, type MapFile, type ObjectInFile, sheetNameOf } from './map-file.js';
import { fromProperties, numberIfDigits } from './properties.js';
import { readTileProperties } from './tile-properties.js';

const objectSnapped = defineRule(
  'object-snapped',
  'note',
  'An object of a Tiled map stands between cells. It was moved to the nearest.',
  'Turn on View > Snapping > Snap to Grid in Tiled.',
);

/** A tile id's top four bits mirror and turn it. */
const FIRST_FLIP_BIT = 2 ** 28;

const NO_PROPERTIES = { properties: {} };

/** Errors have paths in the map, as `TiledMapping` describes them. */
export function readMap(
  mapping: TiledMapping,
  map: MapFile,
  rest: unknown,
  reporter: Reporter,
): SplitLevel<unknown, unknown> {
  checkGrid(mapping, map, rest);
  const names = [...mapping.tileLayers, ...mapping.objectLayers].map(({ name }) => name);
  for (const [at, { name }] of map.layers.entries()) {
    if (!names.includes(name))
      throw doesNotFit(`the game has no such layer, only ${names.join(', ')}${didYouMean(name, names)}`, {
        path: [name],
      });
    if (map.layers.findIndex((each) => each.name === name) < at)
      throw doesNotFit('two layers have this name', { path: [name] });
  }
  const readLayers = <L extends { name: string }, T>(
    layers: readonly L[],
    type: string,
    read: (layer: L, stored: LayerInFile) => T,
  ) =>
    Object.fromEntries(
      layers.map((layer) => [layer.name, within([layer.name], () => read(layer, layerNamed(map, layer.name, type)))]),
    );
  return {
    rest,
    tileProperties: readTileProperties(mapping, map, reporter),
    header: fromProperties(mapping.header.schema, map.properties ?? []),
    tiles: readLayers(mapping.tileLayers, 'tilelayer', (layer, stored) => readTiles(mapping, map, layer, stored)),
    objects: readLayers(mapping.objectLayers, 'objectgroup', (layer, { objects = [] }) =>
      objects.map((stored, at) => {
        const object = within([at], () => readObject(map, layer, stored));
        const [x, y] = [Math.round(object.x), Math.round(object.y)];
        if (x !== object.x || y !== object.y)
          reporter.report(objectSnapped, `it is taken to stand at (${x}, ${y})`, { path: [layer.name, at] });
        return { ...object, x, y };
      }),
    ),
  };
}

function checkGrid(mapping: TiledMapping, map: MapFile, rest: unknown): void {
  const { width, height } = mapping.size(rest);
  if (map.infinite || map.orientation !== 'orthogonal')
    throw doesNotFit('the map must be orthogonal, and not infinite');
  if (map.width !== width || map.height !== height) {
    throw doesNotFit(
      `the map was resized to ${map.width}x${map.height}; each layer of this level must be ${width}x${height} cells`,
    );
  }
  if (map.tilewidth !== mapping.tile.width || map.tileheight !== mapping.tile.height) {
    throw doesNotFit(
      `the map's tiles are ${map.tilewidth}x${map.tileheight}; the game's are ${mapping.tile.width}x${mapping.tile.height}`,
    );
  }
}

function layerNamed(map: MapFile, name: string, type: string): LayerInFile {
  const layer = map.layers.find((each) => each.name === name);
  if (layer?.type !== type)
    throw doesNotFit(`the map must have ${type === 'tilelayer' ? 'a tile' : 'an object'} layer of this name`);
  if (layer.offsetx || layer.offsety) throw doesNotFit('the game cannot shift a whole layer; set its offset to 0');
  return layer;
}

function readTiles(mapping: TiledMapping, map: MapFile, layer: TileLayer, stored: LayerInFile): number[][] {
  const cells = cellsOf(stored, map.width * map.height);
  const tilesets = map.tilesets
    .map((tileset) => ({ firstgid: tileset.firstgid, name: sheetNameOf(tileset) }))
    .map((tileset) => ({
      ...tileset,
      range: layer.sheets.includes(tileset.name) && mapping.sheets.find(({ name }) => name === tileset.name),
    }))
    .sort((a, b) => b.firstgid - a.firstgid);
  const tileAt = (x: number, y: number) => {
    const gid = cells[y * map.width + x];
    if (gid === 0) return layer.empty;
    const refuse = (message: string) => doesNotFit(message, { path: [y, x] });
    if (gid >= FIRST_FLIP_BIT) throw refuse('the tile is flipped or turned, which the game cannot do');
    const tileset = tilesets.find(({ firstgid }) => firstgid <= gid);
    if (!tileset?.range)
      throw refuse(
        `the tile is from the sheet ${JSON.stringify(tileset?.name ?? '')}; this layer takes ${layer.sheets.join(' or ')}`,
      );
    const { firstgid, name, range } = tileset;
    if (gid - firstgid >= range.capacity)
      throw refuse(`it is tile ${gid - firstgid} of ${name}; the last is ${range.capacity - 1}`);
    return range.first + gid - firstgid;
  };
  return Array.from({ length: map.height }, (_, y) => Array.from({ length: map.width }, (_, x) => tileAt(x, y)));
}

function readObject(map: MapFile, layer: ObjectLayer, stored: ObjectInFile): MapObject {
  if (stored.template !== undefined) throw doesNotFit('it is made from a template; detach it');
  if (stored.rotation || (stored.gid ?? 0) >= FIRST_FLIP_BIT)
    throw doesNotFit('it is flipped or turned, which the game cannot do');
  const name = numberIfDigits(stored.name || stored.type || stored.class || '');
  if (name === '') throw doesNotFit('it needs a name, which says what it is');
  const schema = layer.propertiesOf?.(name).schema ?? NO_PROPERTIES;
  const properties = fromProperties(schema, stored.properties ?? []);
  const [problem] = problemsIn(schema, properties);
  if (problem)
    throw new FormatError('invalid-model', `${showPath(problem.path) || 'its properties'}: ${problem.message}`);
  // An object that shows a tile hangs from its bottom edge.
  const top = stored.gid ? stored.y - (stored.height ?? 0) : stored.y;
  return { name, x: stored.x / map.tilewidth, y: top / map.tileheight, properties };
}

/** What a path in the map is called, and where it stands in the map's JSON. */
export function describePath(map: MapFile, path: FieldPath): { name: string; pathInFile: FieldPath } {
  const [key, first, second] = path;
  const at = map.layers.findIndex(({ name }) => name === key);
  const layer = `layer ${JSON.stringify(key)}`;
  const object = typeof first === 'number' ? map.layers[at]?.objects?.[first] : undefined;
  if (object) {
    const cell = `(${Math.round(object.x / map.tilewidth)}, ${Math.round(object.y / map.tileheight)})`;
    return {
      name: `${layer}, object ${object.id} ${JSON.stringify(object.name ?? '')} at cell ${cell}`,
      pathInFile: ['layers', at, 'objects', first],
    };
  }
  if (at >= 0 && typeof first === 'number' && typeof second === 'number') {
    return {
      name: `${layer}, cell (${second}, ${first})`,
      pathInFile: ['layers', at, 'data', first * map.width + second],
    };
  }
  const property = (map.properties ?? []).findIndex(
    ({ name }) => `${path.join('.')}.`.startsWith(`${name}.`) || name.startsWith(`${key}.`),
  );
  if (at < 0 && property >= 0)
    return { name: `map property ${JSON.stringify(path.join('.'))}`, pathInFile: ['properties', property] };
  return key === undefined ? { name: 'the map', pathInFile: [] } : { name: layer, pathInFile: ['layers', at] };
}
