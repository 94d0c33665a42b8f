import { type Box, drawText, fillBox, type IndexedImage, outlineBox } from '../../media/index.js';

const EGA_COLOURS = { ground: 8, edge: 7, number: 15 };

/** Stands in, on a sheet of EGA colours, for a tile whose file was not given. */
export function drawNumberedTile(sheet: IndexedImage, box: Box, number: number): void {
  fillBox(sheet, box, EGA_COLOURS.ground);
  outlineBox(sheet, box, EGA_COLOURS.edge);
  drawText(sheet, `${number}`, box.x + 2, box.y + 5, EGA_COLOURS.number);
}
