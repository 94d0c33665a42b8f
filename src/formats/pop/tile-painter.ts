import { fillBox, type IndexedImage } from '../../media/index.js';
import { OPEN_GATE, type TileName } from './tile-names.js';
import {
  EMPTY_BACKDROPS,
  FLOOR_BACKDROPS,
  ITEMS,
  PIECES,
  type Piece,
  SPIKE_STAGES,
  TAPESTRY_SIDES,
  TAPESTRY_TOPS,
  TILE_PIECES,
  WALL_BASES,
} from './tile-pieces.js';
import { drawSchematicItem, INK } from './tile-schematic.js';
import type { PieceGroup, TileSet } from './tile-set.js';

export const GAME_TILE = { width: 32, height: 63 };

/** The thickness of a floor. The top row's ceiling adds it to a map's height. */
export const SLAB_HEIGHT = 3;

export interface Cell {
  tile: TileName;
  modifier: number;
}

/** Rows of cells, with holes where there is no room. */
export type CellGrid = readonly (readonly (Cell | undefined)[])[];

const WALL: Cell = { tile: 'wall', modifier: 0 };
const SEE_THROUGH: readonly TileName[] = ['empty', 'bigPillarTop', 'tapestryTop', 'latticeSupport'];
const PALACE_WALL_COLOUR = 7;
const SOLID = true;

const isTapestry = ({ tile }: Cell) => tile === 'tapestry' || tile === 'tapestryTop';

/** A still picture in the game's tiles, without the joints and marks that the game scatters over walls. */
export class TilePainter {
  // The left end of the floor of the cell that is being painted.
  private x = 0;
  private y = 0;

  constructor(
    private readonly target: IndexedImage,
    private readonly set: TileSet,
  ) {}

  paint(grid: CellGrid): void {
    const cellAt = (row: number, column: number) => grid[row]?.[column] ?? WALL;
    const eachCell = (work: (cell: Cell, row: number, column: number) => void) => {
      for (let row = grid.length - 1; row >= 0; row--) {
        for (const [column, cell] of grid[row].entries()) {
          this.x = column * GAME_TILE.width;
          this.y = (row + 1) * GAME_TILE.height - 1;
          if (cell) work(cell, row, column);
        }
      }
    };
    eachCell((cell, row, column) => {
      if (cell.tile === 'wall') return;
      const below = grid[row + 1]?.[column - 1];
      if (below && SEE_THROUGH.includes(cell.tile)) this.paintTop(below, cell);
      this.paintSide(cellAt(row, column - 1));
      this.paintBody(cell);
    });
    eachCell((cell, row, column) => {
      if (cell.tile === 'wall') this.paintWall(cellAt(row, column - 1), cellAt(row, column + 1));
      else this.paintFront(cell);
    });
  }

  /** From the picture's bottom left corner. A solid picture's background is black. */
  private blit(
    picture: Omit<IndexedImage, 'palette'>,
    firstIndex: number,
    down: number,
    right: number,
    solid: boolean,
  ): void {
    const { width, height, pixels } = picture;
    const { target } = this;
    const [left, top] = [this.x + right, this.y + down - height + 1];
    const endColumn = Math.min(width, target.width - left);
    for (let row = Math.max(0, -top); row < Math.min(height, target.height - top); row++) {
      const start = (top + row) * target.width + left;
      for (let column = 0; column < endColumn; column++) {
        const index = pixels[row * width + column];
        if (index !== 0) target.pixels[start + column] = firstIndex + index;
        else if (solid) target.pixels[start + column] = INK.black;
      }
    }
  }

  private put(piece: Piece | undefined, solid = false, group: PieceGroup = this.set.tiles): void {
    const bitmap = piece && group.piece(piece[0]);
    if (bitmap) this.blit(bitmap, group.firstIndex, piece[1] ?? 0, piece[2] ?? 0, solid);
  }

  private putItem(piece: Piece, standIn: () => IndexedImage, down: number, right: number): void {
    if (this.set.items.piece(piece[0])) this.put(piece, false, this.set.items);
    else this.blit(standIn(), 0, down, right, false);
  }

  private groupOf({ tile }: Cell): PieceGroup {
    return tile === 'wall' ? this.set.walls : this.set.tiles;
  }

  private paintTop(below: Cell, over: Cell): void {
    const isPalaceTapestry = this.set.isPalace && isTapestry(below);
    const top = isPalaceTapestry ? TAPESTRY_TOPS[below.modifier] : TILE_PIECES[below.tile].top?.[0];
    if (top) this.put([top, SLAB_HEIGHT], false, this.groupOf(below));
    if (below.tile === 'gate' && over.tile !== 'latticeSupport') {
      this.put([below.modifier === OPEN_GATE ? PIECES.openGateTop : PIECES.gateTop, SLAB_HEIGHT]);
    }
  }

  private paintSide(left: Cell): void {
    const { tile, modifier } = left;
    const { isPalace } = this.set;
    this.put(TILE_PIECES[tile].side, false, this.groupOf(left));
    if (isPalace && TILE_PIECES[tile].striped) this.put([PIECES.stripe, -27]);
    if (isPalace && isTapestry(left) && modifier < TAPESTRY_SIDES.length) this.put([TAPESTRY_SIDES[modifier], 2]);
    if (tile === 'empty') this.put(EMPTY_BACKDROPS[modifier]);
    else if (tile === 'floor') {
      const backdrop = modifier < FLOOR_BACKDROPS.length ? modifier : 0;
      if (backdrop !== (isPalace ? 1 : 0)) this.put([FLOOR_BACKDROPS[backdrop], -20], SOLID);
    } else if (tile === 'torch' || tile === 'torchWithRubble') {
      this.put([PIECES.torchHolder, -25], SOLID);
      this.putItem([ITEMS.flame, -40, 8], () => drawSchematicItem('flame'), -19, -2);
    } else if (tile === 'gate') this.paintGate(modifier === OPEN_GATE);
    else if (tile === 'levelDoorLeft') this.paintLevelDoor();
  }

  private paintGate(isOpen: boolean): void {
    if (isOpen) this.put([PIECES.openGateBottom, -48], SOLID);
    else this.put([PIECES.gateBottom, -3]);
    let down = isOpen ? -60 : -13;
    for (; down > -52; down -= 8) this.put([PIECES.gateBars, down], SOLID);
    const rest = down + 60;
    if (rest > 0) this.put([PIECES.gateBarsEnd - rest, down], SOLID);
  }

  private paintLevelDoor(): void {
    this.put([PIECES.stairs, -13, 8], SOLID);
    for (let down = -61; down <= -13; down += 4) this.put([PIECES.doorSlat, down, 8], SOLID);
    this.put([PIECES.doorTop, -64, 8], SOLID);
  }

  private paintBody({ tile, modifier }: Cell): void {
    const { slab, body } = TILE_PIECES[tile];
    if (slab) this.put([slab[0], SLAB_HEIGHT], tile !== 'tapestryTop');
    this.put(body);
    const spikes = tile === 'spikes' && SPIKE_STAGES[modifier];
    if (spikes) this.put([spikes, -2]);
    if (tile === 'sword') this.putItem([ITEMS.sword, -3], () => drawSchematicItem('sword'), 4, 4);
    if (tile === 'chomper') {
      this.put([PIECES.chomperBottom]);
      this.put([PIECES.chomperTop, -47]);
    }
  }

  private paintFront({ tile, modifier }: Cell): void {
    this.put(TILE_PIECES[tile].front);
    if (tile !== 'potion') return;
    const bottle = modifier >= 2 && modifier <= 4 ? ITEMS.bigPotion : ITEMS.smallPotion;
    const number = bottle + (this.set.isPalace ? ITEMS.palacePotionStep : 0);
    this.putItem([number, -3, 22], () => drawSchematicItem('potion', modifier), 3, 9);
  }

  private paintWall(left: Cell, right: Cell): void {
    const { isPalace, walls } = this.set;
    if (isPalace) {
      const cell = { x: this.x, y: this.y + SLAB_HEIGHT + 1 - GAME_TILE.height, ...GAME_TILE };
      fillBox(this.target, cell, walls.firstIndex + PALACE_WALL_COLOUR);
      return;
    }
    const base = WALL_BASES[Number(left.tile === 'wall')][Number(right.tile === 'wall')];
    this.put([base, SLAB_HEIGHT], SOLID, walls);
    this.put([base + 1], SOLID, walls);
  }
}
