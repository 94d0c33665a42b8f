import { ByteReader } from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { type CheckContext, missingSibling } from '../kit.js';
import { ACTOR_NAMES, actorNumber, DIFFICULTY_MARKERS } from './actor-names.js';
import { findActorTable } from './actor-table.js';
import { backgroundOf, FIRST_MASKED, foregroundOf, TILE_COUNT } from './level-cells.js';
import { FILE_KEYS, LEVEL_WIDTHS, type Level, secondBackdropName } from './level-model.js';
import * as rules from './rules.js';

const HEADER_BUFFER = 3002;
const MOST_ACTORS = 492;

const SCROLLING = ['scrollsBothWays', 'scrollsSideways', 'driftsLeft', 'driftsUp'] as const;
const SWITCHES = ['reactorSwitchesBackdrop', 'teleporterSwitchesBackdrop'] as const;

export function checkLevel(level: Level, context: CheckContext): void {
  if (!LEVEL_WIDTHS.includes(level.width))
    context.report(rules.levelWidth, `the width is ${level.width}`, { path: ['width'] });
  checkFiles(level, context);
  checkFlags(level, context);
  checkActors(level, context);
  checkStartAndExit(level, context);
  checkTiles(level, context);
}

function checkFiles(level: Level, context: CheckContext): void {
  for (const key of [...FILE_KEYS, 'secondBackdrop'] as const) {
    const name = key === 'secondBackdrop' ? secondBackdropName(level) : level[key];
    if (name === undefined || context.siblings.find(name)) continue;
    const place = { path: [key] };
    if (rules.hasArchive(context)) context.report(rules.missingFile, `there is no ${JSON.stringify(name)}`, place);
    // Decoding has reported the two that previews need.
    else if (key === 'music' || key === 'secondBackdrop')
      context.report(missingSibling, `${JSON.stringify(name)} was not given`, place);
  }
}

function checkFlags({ flags, secondBackdrop }: Level, context: CheckContext): void {
  const report = (message: string) => context.report(rules.backdropFlags, message, { path: ['flags'] });
  const scrolling = SCROLLING.filter((flag) => flags.includes(flag));
  if (scrolling.length > 1) report(`${scrolling.join(' and ')} cannot be combined`);
  for (const flag of SWITCHES.filter((flag) => flags.includes(flag))) {
    if (secondBackdrop === null) report(`${flag} needs a secondBackdrop`);
    if (!flags.includes('scrollsSideways')) report(`${flag} works only with scrollsSideways`);
  }
}

function checkActors({ actors, width, background }: Level, context: CheckContext): void {
  if (new ByteReader(context.asset.bytes).read(u16) > HEADER_BUFFER)
    context.report(rules.tooManyActors, `there are ${actors.length} actors; the limit is ${MOST_ACTORS}`, {
      path: ['actors'],
    });
  const typeCount = (findActorTable(context.siblings) ?? ACTOR_NAMES).length;
  for (const [at, { type, x, y }] of actors.entries()) {
    const place = { path: ['actors', at] };
    if (actorNumber(type) >= typeCount)
      context.report(rules.unknownActor, `the type is ${type}; the last one is ${typeCount - 1}`, place);
    if (x >= width || y >= background.length)
      context.report(rules.actorOutsideLevel, `(${x}, ${y}) is outside ${width}x${background.length}`, place);
    const next = actors.at(at + 1);
    if (DIFFICULTY_MARKERS[type] && (!next || DIFFICULTY_MARKERS[next.type]))
      context.report(rules.strayMarker, `${type} is followed by ${next?.type ?? 'nothing'}`, place);
  }
}

/** The markers that make the game pass over the next entry. */
const SKIPPING = { easy: ['nextFromMedium', 'nextOnHardOnly'], medium: ['nextOnHardOnly'], hard: [] };

function hasStart(actors: Level['actors'], skipping: readonly (string | number)[]): boolean {
  for (let at = 0; at < actors.length; at += skipping.includes(actors[at].type) ? 2 : 1) {
    if (actors[at].type === 'dukeFacingLeft' || actors[at].type === 'dukeFacingRight') return true;
  }
  return false;
}

function checkStartAndExit({ actors }: Level, context: CheckContext): void {
  const place = { path: ['actors'] };
  const lacking = Object.entries(SKIPPING).flatMap(([name, skipping]) => (hasStart(actors, skipping) ? [] : [name]));
  if (lacking.length > 0) context.report(rules.noPlayerStart, `Duke has no start on ${lacking.join(', ')}`, place);
  if (!actors.some(({ type }) => /^(exit|episode\dBoss)$/.test(`${type}`)))
    context.report(rules.noExit, 'there is no exit and no boss', place);
}

/** Only an odd cell can be out of range. */
function checkTiles({ oddCells = [], background }: Level, context: CheckContext): void {
  const strays = oddCells.filter(
    ({ y, code }) => y < background.length && (backgroundOf(code) >= FIRST_MASKED || foregroundOf(code) >= TILE_COUNT),
  );
  if (strays.length === 0) return;
  const [{ x, y, code }] = strays;
  const path = [backgroundOf(code) >= FIRST_MASKED ? 'background' : 'foreground', y, x];
  context.report(rules.tileOutOfRange, `cells with such a tile: ${strays.length}, first at (${x}, ${y})`, { path });
}
