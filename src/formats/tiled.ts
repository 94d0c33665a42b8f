// How a game's level is shown in the Tiled map editor. src/tree/tiled/ reads and writes the map files.
import type { FieldPath, Shape } from '../binary/index.js';
import type { IndexedImage } from '../media/index.js';
import type { DecodeContext } from './contexts.js';

/** A mapping numbers the tiles of all its sheets in one series. A sheet has those from `first`, up to the next sheet's. */
export interface SheetRange {
  readonly name: string;
  readonly first: number;
  /** The most tiles that the level's bits can name. */
  readonly capacity: number;
}

export type TileProperties = Record<string, unknown>;

export interface SheetPicture {
  /** Tiles along its rows. It is lengthened with blank ones if the level uses more. */
  image: IndexedImage;
  /** What the game knows of a tile, by its place in this sheet. */
  propertiesOf?(tile: number): TileProperties;
}

export interface TileLayer {
  readonly name: string;
  /** The names of the sheets that it may use. */
  readonly sheets: readonly string[];
  /** The number that a cell without a tile stands for. */
  readonly empty: number;
  readonly isHidden?: boolean;
}

export interface ObjectLayer {
  readonly name: string;
  /** The custom properties of an object of this name. */
  propertiesOf?(name: string | number): Shape<object>;
  readonly isLocked?: boolean;
}

/** In tiles. A name that is all digits is a number, as for a type that has no name. */
export interface MapObject {
  name: string | number;
  x: number;
  y: number;
  width?: number;
  height?: number;
  properties?: object;
}

export interface SplitLevel<Header, Rest> {
  /** The map's custom properties. */
  header: Header;
  /** Rows of tile numbers, by layer. */
  tiles: Record<string, number[][]>;
  objects: Record<string, MapObject[]>;
  /** For `join`: what the map's sheets say, by tile number. Undefined if a sheet was moved out of the map. */
  tileProperties?: ReadonlyMap<number, TileProperties>;
  /** What stays in the JSON model. */
  rest: Rest;
}

/**
 * A path in the map is `[layer, row, column]`, `[layer, object]` or the key of a header field. `join` uses those in its
 * errors, and what it returns is checked against the model's schema.
 */
export interface TiledMapping<Model = unknown, Header = unknown, Rest = unknown> {
  readonly header: Shape<Header>;
  readonly rest: Shape<Rest>;
  readonly tile: { width: number; height: number };
  readonly sheets: readonly SheetRange[];
  /** Set if `join` reads the tiles' properties. Otherwise they are only shown, and an edit of them is a warning. */
  readonly ownsTileProperties?: boolean;
  /** From the back to the front. */
  readonly tileLayers: readonly TileLayer[];
  readonly objectLayers: readonly ObjectLayer[];
  /** In tiles. */
  size(rest: Rest): { width: number; height: number };
  /** A picture for each of `sheets`, in their order. */
  draw(model: Model, context: DecodeContext): SheetPicture[];
  split(model: Model): SplitLevel<Header, Rest>;
  join(level: SplitLevel<Header, Rest>): Model;
  /** For a model whose fields are not named and shaped as the map's layers. */
  pathInMap?(path: FieldPath, level: SplitLevel<Header, Rest>): FieldPath;
}

export const defineTiled = <Model, Header, Rest>(mapping: TiledMapping<Model, Header, Rest>): TiledMapping<Model> =>
  mapping;

/** Tile properties from a list of flags. */
export const flagProperties = (set: readonly (string | number)[]) =>
  Object.fromEntries(set.map((flag) => [typeof flag === 'number' ? `bit${Math.log2(flag)}` : flag, true]));
