import {
  createImage,
  drawLine,
  drawText,
  encodePng,
  escapeMarkup,
  fillBox,
  fillCircle,
  fillPolygon,
  type Point,
  paletteOf,
} from '../../../media/index.js';
import type { AssetWriter, Marker } from '../../kit.js';
import { COLOURS, type Plan, planOf, TITLE_CORNER } from './overhead-plan.js';
import type { Level } from './tables.js';

const SWATCH = 10;
const GLYPH_ROWS = 5;

/** The small lettering has only ASCII. */
const plainly = (text: string) =>
  text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[–—]/g, '-').replace(/…/g, '...');

function drawPng({ width, height, title, areas, strokes, dots, notes, legend }: Plan): Uint8Array {
  const colours = [...new Set([...Object.values(COLOURS), ...[...areas, ...dots].map(({ colour }) => colour)])];
  const indexOf = (colour: string) => colours.indexOf(colour);
  const image = createImage(width, height, paletteOf(colours), indexOf(COLOURS.background));
  const write = (text: string, { x, y }: Point, colour: string, scale: number) =>
    drawText(image, plainly(text), Math.round(x), Math.round(y) - GLYPH_ROWS * scale, indexOf(colour), scale);
  for (const { corners, colour } of areas) fillPolygon(image, corners, indexOf(colour));
  for (const { from, to, colour, thickness } of strokes) drawLine(image, from, to, indexOf(colour), thickness);
  for (const { centre, radius, nose, colour } of dots) {
    fillCircle(image, centre, radius, indexOf(colour));
    if (nose) drawLine(image, centre, nose, indexOf(colour));
  }
  for (const { text, corner } of notes) write(text, corner, COLOURS.note, 2);
  write(title, TITLE_CORNER, COLOURS.text, title.length > 40 ? 2 : 3);
  for (const { text, colour, corner } of legend) {
    fillBox(image, { x: corner.x, y: corner.y - SWATCH, width: SWATCH, height: SWATCH }, indexOf(colour));
    write(text, { ...corner, x: corner.x + SWATCH + 6 }, COLOURS.text, 2);
  }
  return encodePng(image);
}

function drawSvg({ width, height, title, areas, strokes, dots, notes, legend }: Plan): Uint8Array {
  const pair = ({ x, y }: Point) => `${x},${y}`;
  const tip = (label: string) => `<title>${escapeMarkup(label)}</title>`;
  const write = (text: string, { x, y }: Point, colour: string, size: number) =>
    `<text x="${x}" y="${y}" fill="${colour}" font-size="${size}">${escapeMarkup(text)}</text>`;
  const paths = new Map<string, string[]>();
  const noses = dots.flatMap(({ centre, nose, colour }) =>
    nose ? { from: centre, to: nose, colour, thickness: 1 } : [],
  );
  for (const { from, to, colour, thickness } of [...strokes, ...noses]) {
    const style = `stroke="${colour}" stroke-width="${thickness}"`;
    if (!paths.has(style)) paths.set(style, []);
    paths.get(style)?.push(`M${pair(from)}L${pair(to)}`);
  }
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif">`,
    tip(title),
    `<rect width="${width}" height="${height}" fill="${COLOURS.background}"/>`,
    ...areas.map(
      ({ corners, colour, label }) =>
        `<polygon points="${corners.map(pair).join(' ')}" fill="${colour}">${tip(label)}</polygon>`,
    ),
    ...[...paths].map(([style, steps]) => `<path ${style} fill="none" stroke-linecap="round" d="${steps.join('')}"/>`),
    ...dots.map(
      ({ centre, radius, colour, label }) =>
        `<circle cx="${centre.x}" cy="${centre.y}" r="${radius + 0.5}" fill="${colour}">${tip(label)}</circle>`,
    ),
    ...notes.map(({ text, corner }) => write(text, corner, COLOURS.note, 13)),
    write(title, TITLE_CORNER, COLOURS.text, 18),
    ...legend.map(
      ({ text, colour, corner: { x, y } }) =>
        `<rect x="${x}" y="${y - SWATCH}" width="${SWATCH}" height="${SWATCH}" fill="${colour}"/>` +
        write(text, { x: x + SWATCH + 6, y }, COLOURS.text, 13),
    ),
    '</svg>\n',
  ];
  return Buffer.from(lines.join('\n'));
}

function markersOf({ areas, dots, width, height }: Plan): Marker[] {
  return [...areas.filter(({ isSpecial }) => isSpecial), ...dots]
    .map(({ centre, label }) => ({
      label,
      x: Math.round(centre.x) - 4,
      y: Math.round(centre.y) - 4,
      width: 9,
      height: 9,
    }))
    .filter(({ x, y }) => x >= 0 && y >= 0 && x < width && y < height);
}

export function previewLevel(level: Level, writer: AssetWriter): void {
  let plan: Plan | undefined;
  const drawn = (draw: (plan: Plan) => Uint8Array) => () => {
    plan ??= planOf(level);
    return plan && draw(plan);
  };
  writer.preview('.png', drawn(drawPng), { label: 'Overhead map', markers: () => (plan ? markersOf(plan) : []) });
  writer.preview('.svg', drawn(drawSvg), { label: 'Overhead map, scalable' });
}
