import {
  type Box,
  createImage,
  draw,
  drawLine,
  drawText,
  fillBox,
  fillCircle,
  fillPolygon,
  type IndexedImage,
  outlineBox,
  type Point,
  textWidth,
} from '../../media/index.js';
import type { Marker } from '../kit.js';
import { buttonsIn, followChain } from './door-chains.js';
import { COLUMNS, isRoom, type Level, ROWS, type Room, SPOTS, type TilePlace } from './level-model.js';
import { describeButton, describeRoom, describeTile } from './marker-labels.js';
import { layOutRooms, liveRooms, type RoomLayout, reachableRooms, SIDES } from './room-layout.js';
import { type Cell, GAME_TILE, SLAB_HEIGHT, TilePainter } from './tile-painter.js';
import { drawSchematicTile, INK, INK_PALETTE, SCHEMATIC_TILE } from './tile-schematic.js';
import type { TileSet } from './tile-set.js';

const TEXT_SCALE = 2;
const TAG_HEIGHT = 14;
const MOST_WIRES = 16;

const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** Text on a black label, which lies inside `box`: `across` and `down` go from 0, left or top, to 1. */
function drawTag(image: IndexedImage, text: string, ink: number, box: Box, across: number, down: number): void {
  const width = textWidth(text, TEXT_SCALE) + 4;
  const x = Math.round(box.x + (box.width - width) * across);
  const y = Math.round(box.y + (box.height - TAG_HEIGHT) * down);
  fillBox(image, { x, y, width, height: TAG_HEIGHT }, INK.black);
  drawText(image, text, x + 2, y + 2, ink, TEXT_SCALE);
}

/** A figure that points the way it faces. */
function drawFigure(image: IndexedImage, tile: Box, facing: string | number, letter: string, ink: number): void {
  const [x, y] = [tile.x + tile.width / 2, tile.y + tile.height - 18];
  const tip = { x: x + (facing === 'right' ? 17 : -17), y };
  fillCircle(image, { x, y }, 11, INK.black);
  fillPolygon(image, [{ x, y: y - 9 }, tip, { x, y: y + 9 }], ink);
  fillCircle(image, { x, y }, 9, ink);
  drawText(image, letter, x - 2, y - 4, INK.black, TEXT_SCALE);
}

/** A level's rooms laid out by their links: in the game's tiles if there is a set, else as a schematic. */
export class LevelMap {
  private readonly rooms: Room[];
  private readonly reachable: Set<number>;
  private readonly layout: RoomLayout;
  private readonly tile: { width: number; height: number };
  private readonly top: number;

  constructor(
    private readonly level: Level,
    private readonly tileSet?: TileSet,
  ) {
    this.rooms = liveRooms(level);
    this.reachable = reachableRooms(level);
    this.layout = layOutRooms(level, this.rooms);
    this.tile = tileSet ? GAME_TILE : SCHEMATIC_TILE;
    this.top = tileSet ? SLAB_HEIGHT : 0;
  }

  private isShown({ room, row }: TilePlace): boolean {
    return this.layout.places.has(room) && row < ROWS;
  }

  private cellOf({ room, row, column }: TilePlace): Point {
    const { x = 0, y = 0 } = this.layout.places.get(room) ?? {};
    return { x: x * COLUMNS + column, y: y * ROWS + row };
  }

  private tileBox(place: TilePlace): Box {
    const { x, y } = this.cellOf(place);
    return { x: x * this.tile.width, y: y * this.tile.height + this.top, ...this.tile };
  }

  private roomBox(room: number): Box {
    const corner = this.tileBox({ room, row: 0, column: 0 });
    return { ...corner, width: corner.width * COLUMNS, height: corner.height * ROWS };
  }

  private cells(): (Cell & TilePlace)[] {
    return this.rooms.flatMap(({ number: room, tiles, modifiers }) =>
      SPOTS.map(({ row, column }) => ({
        room,
        row,
        column,
        tile: tiles[row][column],
        modifier: modifiers[row][column],
      })),
    );
  }

  draw(): IndexedImage {
    const { layout, tile, tileSet, level } = this;
    const [width, height] = [layout.width * COLUMNS * tile.width, layout.height * ROWS * tile.height + this.top];
    const image = createImage(width, height, tileSet?.palette ?? INK_PALETTE, INK.outside);
    if (tileSet) this.drawGameTiles(image, tileSet);
    else this.drawSchematic(image);
    for (const { number } of this.rooms) outlineBox(image, this.roomBox(number), INK.mortar);
    this.drawWires(image);
    for (const room of this.rooms) this.drawLabels(image, room);
    for (const { number, guard } of this.rooms) {
      if (guard) drawFigure(image, this.tileBox({ room: number, ...guard }), guard.facing, 'G', INK.red);
    }
    if (this.isShown(level.start)) drawFigure(image, this.tileBox(level.start), level.start.facing, 'S', INK.white);
    return image;
  }

  private drawGameTiles(image: IndexedImage, tileSet: TileSet): void {
    const grid: Cell[][] = Array.from({ length: this.layout.height * ROWS }, () => []);
    for (const cell of this.cells()) {
      const { x, y } = this.cellOf(cell);
      grid[y][x] = cell;
    }
    for (const { number } of this.rooms) fillBox(image, this.roomBox(number), INK.black);
    new TilePainter(image, tileSet).paint(grid);
  }

  private drawSchematic(image: IndexedImage): void {
    const drawn = new Map<string, IndexedImage>();
    for (const cell of this.cells()) {
      const key = `${cell.tile} ${cell.modifier}`;
      const picture = drawn.get(key) ?? drawSchematicTile(cell.tile, cell.modifier);
      drawn.set(key, picture);
      const { x, y } = this.tileBox(cell);
      draw(image, picture, x, y);
    }
  }

  /** A line from each button to what it works. Only the first targets of a runaway chain are drawn. */
  private drawWires(image: IndexedImage): void {
    for (const button of buttonsIn(this.rooms)) {
      const ink = button.action === 'opens' ? INK.green : INK.orange;
      const box = this.tileBox(button);
      const from = { x: centreOf(box).x, y: box.y + box.height - 7 };
      const targets = followChain(this.level, button.event).targets.filter((target) => this.isShown(target));
      for (const target of targets.slice(0, MOST_WIRES)) {
        const { x, y } = centreOf(this.tileBox(target));
        const to = { x: x + 9, y: y + (button.action === 'opens' ? -4 : 4) };
        drawLine(image, from, to, ink);
        fillCircle(image, to, 3, ink);
      }
      fillCircle(image, from, 3, ink);
    }
  }

  /** The room's number, and the links that the layout does not show or that do not lead back. */
  private drawLabels(image: IndexedImage, { number, links }: Room): void {
    const box = this.roomBox(number);
    const isReachable = this.reachable.has(number);
    drawTag(
      image,
      isReachable ? `${number}` : `${number} unreachable`,
      isReachable ? INK.white : INK.violet,
      box,
      0,
      0,
    );
    for (const { side, back, x, y } of SIDES) {
      const other = links[side];
      const beside = this.rooms.find((room) => {
        const there = this.roomBox(room.number);
        return there.x === box.x + x * box.width && there.y === box.y + y * box.height;
      });
      const isOneWay = isRoom(other) && this.level.rooms[other - 1].links[back] !== number;
      if (other === (beside?.number ?? null) && !isOneWay) continue;
      const text = other === null ? 'no link' : `${isOneWay ? 'one way ' : ''}to ${other}`;
      drawTag(image, text, isOneWay ? INK.red : INK.yellow, box, (x + 1) / 2, (y + 1) / 2);
    }
  }

  /** Rooms first, then what stands in them. */
  markers(): Marker[] {
    const { level, rooms } = this;
    const at = (place: TilePlace, label?: string) =>
      label && this.isShown(place) ? [{ ...this.tileBox(place), label }] : [];
    return [
      ...rooms.map((room) => ({
        ...this.roomBox(room.number),
        label: describeRoom(room, this.reachable.has(room.number)),
      })),
      ...this.cells().flatMap((cell) => at(cell, describeTile(cell))),
      ...buttonsIn(rooms).flatMap((button) => at(button, describeButton(level, button))),
      ...rooms.flatMap(({ number, guard }) =>
        guard
          ? at(
              { room: number, ...guard },
              `Guard: skill ${guard.skill}, colour ${guard.colour}, facing ${guard.facing}`,
            )
          : [],
      ),
      ...at(level.start, `Start, facing ${level.start.facing}`),
    ];
  }
}
