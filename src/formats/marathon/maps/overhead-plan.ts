// What an overhead map shows, in pixels. The SVG and the PNG are both drawn from it.
import type { Point } from '../../../media/index.js';
import { centreOf, cornersOf, pointsOf } from './level-parts.js';
import type { ObjectGroup } from './object-names.js';
import type { MapObject } from './objects.js';
import type { Polygon } from './polygon.js';
import type { PolygonType } from './surface-names.js';
import type { Level } from './tables.js';

const LONGEST_SIDE = 1200;
const MOST_PIXELS_A_UNIT = 64;
const MARGIN = 24;
const LEAST_WIDTH = 560;
const LEGEND_ROW = 18;
const LEGEND_COLUMN = 170;

export const COLOURS = {
  background: '#101418',
  text: '#e8edf2',
  note: '#7dff9a',
  wall: '#d5dde5',
  step: '#6f8190',
  opening: '#34424e',
  panel: '#ffe14d',
};

const UNKNOWN = '#8a8a8a';
const FLOOR = '#25303a';

const AREAS: Record<PolygonType, [colour: string, legend: string]> = {
  normal: [FLOOR, ''],
  itemImpassable: ['#3d3d30', 'impassable'],
  monsterImpassable: ['#3d3d30', 'impassable'],
  zoneBorder: ['#3a3450', 'zone border'],
  hill: ['#96701c', 'hill or base'],
  base: ['#96701c', 'hill or base'],
  platform: ['#8c3434', 'platform'],
  lightOnTrigger: ['#6e6a26', 'light trigger'],
  lightOffTrigger: ['#6e6a26', 'light trigger'],
  platformOnTrigger: ['#8a5230', 'platform trigger'],
  platformOffTrigger: ['#8a5230', 'platform trigger'],
  teleporter: ['#1c8f96', 'teleporter'],
  automaticExit: ['#2f9e4f', 'exit'],
  goal: ['#3f6a55', 'goal or explore'],
  mustBeExplored: ['#3f6a55', 'goal or explore'],
  visibleMonsterTrigger: ['#6a3f86', 'object trigger'],
  invisibleMonsterTrigger: ['#6a3f86', 'object trigger'],
  dualMonsterTrigger: ['#6a3f86', 'object trigger'],
  itemTrigger: ['#6a3f86', 'object trigger'],
  glueTrigger: ['#6a3f86', 'object trigger'],
  glue: ['#4a3a58', 'glue'],
  superglue: ['#4a3a58', 'glue'],
  minorDamage: ['#b0481a', 'damage'],
  majorDamage: ['#b0481a', 'damage'],
};

const LIQUID: [string, string] = ['#1f4478', 'liquid'];

const DOTS: Record<ObjectGroup, [colour: string, legend: string]> = {
  monster: ['#ff5c5c', 'monster'],
  scenery: ['#a9b4a0', 'scenery'],
  item: ['#5cc8ff', 'item'],
  playerStart: ['#ffffff', 'player start'],
  goal: ['#ff8cf0', 'goal'],
  soundSource: ['#b79a6b', 'sound'],
};

export interface Plan {
  width: number;
  height: number;
  title: string;
  areas: { corners: Point[]; centre: Point; colour: string; label: string; isSpecial: boolean }[];
  strokes: { from: Point; to: Point; colour: string; thickness: number }[];
  /** `nose` is where it faces. */
  dots: { centre: Point; radius: number; nose?: Point; colour: string; label: string }[];
  /** By the lower left corner. */
  notes: { corner: Point; text: string }[];
  legend: { corner: Point; colour: string; text: string }[];
}

function areaStyle({ type, liquid, heights }: Polygon, level: Level): [string, string] {
  if (typeof type === 'number') return [UNKNOWN, 'unknown type'];
  const isFlooded = (level.liquids?.[liquid ?? -1]?.high ?? -Infinity) > heights.floor;
  return type === 'normal' && isFlooded ? LIQUID : AREAS[type];
}

function projection(corners: readonly Point[]) {
  const extent = (key: keyof Point) =>
    corners.reduce(([low, high], each) => [Math.min(low, each[key]), Math.max(high, each[key])], [Infinity, -Infinity]);
  const [[left, right], [top, bottom]] = [extent('x'), extent('y')];
  const scale = Math.min(MOST_PIXELS_A_UNIT, LONGEST_SIDE / Math.max(right - left, bottom - top));
  const width = Math.max(LEAST_WIDTH, Math.ceil((right - left) * scale) + 2 * MARGIN);
  const round = (value: number) => Math.round(value * 10) / 10;
  const project = ({ x, y }: Point): Point => ({
    x: round(width / 2 + (x - (left + right) / 2) * scale),
    y: round(2 * MARGIN + (y - top) * scale),
  });
  return { width, mapBottom: Math.ceil((bottom - top) * scale) + 3 * MARGIN, project };
}

function strokesOf(level: Level, points: readonly Point[]): Plan['strokes'] {
  const strokes = (level.lines ?? []).flatMap(({ endpoints, polygons, sides, flags }) => {
    const [from, to] = endpoints.map((at) => points[at]);
    const floors = Object.values(polygons).flatMap((at) => level.polygons?.[at ?? -1]?.heights.floor ?? []);
    if (!from || !to || floors.length === 0) return [];
    const hasPanel = Object.values(sides).some((at) => level.sides?.[at ?? -1]?.flags.includes('controlPanel'));
    if (hasPanel) return { from, to, colour: COLOURS.panel, thickness: 3, rank: 3 };
    if (floors.length === 1 || flags.includes('solid'))
      return { from, to, colour: COLOURS.wall, thickness: 1, rank: 2 };
    const isStep = floors[0] !== floors[1];
    return { from, to, colour: isStep ? COLOURS.step : COLOURS.opening, thickness: 1, rank: Number(isStep) };
  });
  return strokes.sort((a, b) => a.rank - b.rank);
}

function dotOf({ group, subtype, facing }: MapObject, at: number, centre: Point): Plan['dots'][number] {
  const radius = group === 'playerStart' ? 4 : 2;
  const turn = ((facing ?? 0) * Math.PI) / 180;
  const reach = (radius: number) => ({
    x: Math.round(centre.x + radius * Math.cos(turn)),
    y: Math.round(centre.y + radius * Math.sin(turn)),
  });
  const nose = group === 'playerStart' || group === 'monster' ? reach(2.5 * radius) : undefined;
  return { centre, radius, nose, colour: dotStyle(group)[0], label: `object ${at}: ${group} ${subtype}` };
}

const dotStyle = (group: MapObject['group']) => (typeof group === 'number' ? [UNKNOWN, 'unknown type'] : DOTS[group]);

/** Undefined if the level has no polygon to draw. */
export function planOf(level: Level): Plan | undefined {
  const drawn = (level.polygons ?? [])
    .map((polygon, at) => ({ polygon, at, corners: cornersOf(polygon, pointsOf(level)) ?? [] }))
    .filter(({ corners }) => corners.length > 0)
    // Rooms may overlap; seen from above, the higher hides the lower.
    .sort((a, b) => a.polygon.heights.floor - b.polygon.heights.floor);
  if (drawn.length === 0) return undefined;
  const { width, mapBottom, project } = projection(drawn.flatMap(({ corners }) => corners));
  const keys = new Map<string, string>();
  const areas = drawn.map(({ polygon, at, corners }) => {
    const [colour, legend] = areaStyle(polygon, level);
    if (legend) keys.set(legend, colour);
    const label = `polygon ${at}: ${polygon.type}, floor ${polygon.heights.floor}, ceiling ${polygon.heights.ceiling}`;
    const isSpecial = polygon.type !== 'normal';
    return { corners: corners.map(project), centre: project(centreOf(corners)), colour, label, isSpecial };
  });
  const strokes = strokesOf(level, pointsOf(level).map(project));
  if (strokes.some(({ colour }) => colour === COLOURS.panel)) keys.set('control panel', COLOURS.panel);
  const objects = level.objects ?? [];
  for (const [colour, legend] of objects.map(({ group }) => dotStyle(group))) keys.set(legend, colour);
  const columns = Math.floor((width - 2 * MARGIN) / LEGEND_COLUMN);
  const legend = [...keys].map(([text, colour], at) => {
    const [row, column] = [Math.floor(at / columns), at % columns];
    return { text, colour, corner: { x: MARGIN + column * LEGEND_COLUMN, y: mapBottom + (row + 0.5) * LEGEND_ROW } };
  });
  return {
    width,
    height: mapBottom + (Math.ceil(keys.size / columns) + 1) * LEGEND_ROW,
    title: level.info.name,
    areas,
    strokes,
    dots: objects.map((each, at) => dotOf(each, at, project(each))),
    notes: (level.annotations ?? []).map((each) => ({ corner: project(each), text: each.text })),
    legend,
  };
}

export const TITLE_CORNER: Point = { x: MARGIN, y: MARGIN + 4 };
