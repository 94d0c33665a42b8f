import { cp437Glyphs } from '../../binary/index.js';
import { type Box, colourAt, EGA_PALETTE, escapeMarkup } from '../../media/index.js';
import { CELL, glyphBoxes, SHADES } from './box-glyphs.js';

export const COLUMNS = 80;
export const ROWS = 25;

const BASELINE = 12;
const BLINKS = 0x80;

const STYLE =
  'text{font:15px "DejaVu Sans Mono",Menlo,Consolas,monospace}path{shape-rendering:crispEdges}' +
  '@media(prefers-reduced-motion:no-preference){.blink{animation:blink .5s step-end infinite}}' +
  '@keyframes blink{50%{opacity:0}}';

const outline = ({ x, y, width, height }: Box, left: number, top: number) =>
  `M${left + x} ${top + y}h${width}v${height}h-${width}z`;

const fill = (colour: number) => `fill="${colourAt(EGA_PALETTE, colour)}"`;

function append(groups: Map<string, string>, paint: string, content: string): void {
  groups.set(paint, (groups.get(paint) ?? '') + content);
}

const paths = (groups: Map<string, string>) => [...groups].map(([paint, data]) => `<path ${paint} d="${data}"/>`);

/** An SVG of a screen's cells. Letters are in the reader's monospace font, each placed in its own cell. */
export function drawTextScreen(cells: Uint8Array): string {
  const [backgrounds, shapes, letters] = [0, 1, 2].map(() => new Map<string, string>());
  const characters = cp437Glyphs.decode(cells.filter((_, at) => at % 2 === 0));
  for (let at = 0; at < characters.length; at++) {
    const [character, attribute] = [characters[at], cells[at * 2 + 1]];
    const [left, top] = [(at % COLUMNS) * CELL.width, Math.floor(at / COLUMNS) * CELL.height];
    const background = (attribute >> 4) & 7;
    if (background !== 0) append(backgrounds, fill(background), outline({ x: 0, y: 0, ...CELL }, left, top));
    const paint = fill(attribute & 15) + (attribute & BLINKS ? ' class="blink"' : '');
    const boxes = glyphBoxes(character);
    if (boxes) {
      const shade = SHADES.has(character) ? ` fill-opacity="${SHADES.get(character)}"` : '';
      append(shapes, paint + shade, boxes.map((box) => outline(box, left, top)).join(''));
    } else if (character.trim() !== '') {
      append(letters, paint, `<text x="${left}" y="${top + BASELINE}">${escapeMarkup(character)}</text>`);
    }
  }
  const [width, height] = [COLUMNS * CELL.width, ROWS * CELL.height];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<style>${STYLE}</style>`,
    `<rect width="${width}" height="${height}" ${fill(0)}/>`,
    ...paths(backgrounds),
    ...paths(shapes),
    ...[...letters].map(([paint, content]) => `<g ${paint}>${content}</g>`),
    '</svg>\n',
  ].join('\n');
}
