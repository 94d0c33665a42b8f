// A level's tile attributes as the properties of tiles in Tiled.
import {
  boolean,
  doesNotFit,
  FormatError,
  integer,
  object,
  optional,
  problemsIn,
  showPath,
} from '../../binary/index.js';
import type { TileProperties } from '../kit.js';
import { type Level, TILE_COUNT, UNKNOWN_ATTRIBUTES } from './level-layout.js';

type TileAttributes = Level['tileAttributes'];

const checkBox = optional(boolean());

const { schema } = object({
  road: checkBox,
  animated: checkBox,
  shootable: checkBox,
  blocking: checkBox,
  unknown: optional(integer(0, UNKNOWN_ATTRIBUTES)),
});

/** Every tile has all four, so that Tiled shows a box to tick. */
export function propertiesOfTile({ unknown = {}, ...lists }: TileAttributes, tile: number): TileProperties {
  if (tile >= TILE_COUNT) return {};
  const boxes = Object.fromEntries(Object.entries(lists).map(([name, tiles]) => [name, tiles.includes(tile)]));
  return unknown[tile] ? { ...boxes, unknown: unknown[tile] } : boxes;
}

export function attributesFrom(byTile: ReadonlyMap<number, TileProperties> | undefined): TileAttributes {
  if (!byTile) throw doesNotFit("a tile set was moved out of the map, but has the level's tile attributes; embed it");
  for (const [tile, properties] of byTile) {
    const [problem] = problemsIn(schema, properties);
    if (!problem) continue;
    throw new FormatError('invalid-model', `tile ${tile}, property ${showPath(problem.path)}: ${problem.message}`);
  }
  const having = (name: string) => [...byTile.keys()].filter((tile) => byTile.get(tile)?.[name]).sort((a, b) => a - b);
  return {
    road: having('road'),
    animated: having('animated'),
    shootable: having('shootable'),
    blocking: having('blocking'),
    unknown: Object.fromEntries(having('unknown').map((tile) => [tile, Number(byTile.get(tile)?.unknown)])),
  };
}
