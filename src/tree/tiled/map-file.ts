// The part of Tiled's JSON format that is read. Tiled adds keys from version to version, so others are let be.
import { unzipSync } from 'node:zlib';
import {
  boolean,
  doesNotFit,
  FormatError,
  integer,
  listOf,
  number,
  openObject,
  optional,
  problemsIn,
  type Shape,
  string,
  union,
  type Value,
} from '../../binary/index.js';
import { parseJson } from '../json-reader.js';
import { baseNameOf } from '../paths.js';

const anything: Shape<unknown> = { schema: {} };
const properties = optional(listOf(openObject({ name: string(), value: anything })));
const [text, amount] = [optional(string()), optional(number())];

const mapObject = openObject({
  id: amount,
  name: text,
  type: text,
  class: text,
  template: text,
  x: number(),
  y: number(),
  height: amount,
  rotation: amount,
  gid: amount,
  properties,
});

const layer = openObject({
  name: string(),
  type: string(),
  offsetx: amount,
  offsety: amount,
  data: optional(union(string(), listOf(integer(0, 2 ** 32 - 1)))),
  compression: text,
  objects: optional(listOf(mapObject)),
});

const tileset = openObject({
  firstgid: integer(1),
  name: text,
  source: text,
  properties,
  tiles: optional(listOf(openObject({ id: integer(0), properties }))),
});

const mapFile = openObject({
  orientation: string(),
  infinite: optional(boolean()),
  width: integer(),
  height: integer(),
  tilewidth: integer(),
  tileheight: integer(),
  properties,
  layers: listOf(layer),
  tilesets: listOf(tileset),
});

export type MapFile = Value<typeof mapFile>;
export type LayerInFile = Value<typeof layer>;
export type ObjectInFile = Value<typeof mapObject>;

export function parseMap(bytes: Uint8Array): MapFile {
  const parsed = parseJson(bytes);
  const [problem] = problemsIn(mapFile.schema, parsed);
  if (problem)
    throw new FormatError('invalid-model', `this is not a Tiled JSON map: ${problem.message}`, { path: problem.path });
  return parsed as MapFile;
}

/** A sheet that was exported to a file of its own is known by that file's name. */
export const sheetNameOf = ({ name, source = '' }: Value<typeof tileset>) =>
  name ?? baseNameOf(source).replace(/\.\w+$/, '');

/** A layer's tile ids, with their flip bits. */
export function cellsOf({ data = [], compression }: LayerInFile, count: number): ArrayLike<number> {
  const cells = typeof data === 'string' ? unpack(Buffer.from(data, 'base64'), compression, count) : data;
  if (cells.length !== count) throw doesNotFit(`it has ${cells.length} cells; the map has ${count}`);
  return cells;
}

function unpack(packed: Buffer, compression: string | undefined, count: number): Uint32Array {
  if (compression && compression !== 'zlib' && compression !== 'gzip') {
    throw doesNotFit(`it is packed with ${compression}; set the map's tile layer format to CSV, zlib or gzip`);
  }
  try {
    const bytes = compression ? unzipSync(packed, { maxOutputLength: count * 4 }) : packed;
    return Uint32Array.from({ length: Math.ceil(bytes.length / 4) }, (_, at) => bytes.readUInt32LE(at * 4));
  } catch {
    throw new FormatError('unreadable-file', `its data does not unpack to ${count} cells`);
  }
}
