import { type CheckContext, defineRule, missingSibling } from '../kit.js';
import { FAR_ACTORS, LAST_ACTOR } from './actor-names.js';
import { type ActorEntry, actorType, entriesOf, isModifier } from './actors.js';
import { BACKDROP, MASKED_TILES, SOLID_TILES } from './graphics.js';
import { COLUMNS, type Level, ROWS, TILE_COUNT, TILES_PER_SET } from './level-layout.js';
import { memberNameOf } from './level-tiles.js';

const missingMember = defineRule(
  'stryker/missing-member',
  'error',
  "A level names a tile set, backdrop or song that neither of its episode's archives has.",
  'Correct the name, or add the member.',
);
const wrongMember = defineRule(
  'stryker/wrong-member',
  'error',
  "A level's tile set or backdrop does not have the size of the game's buffer for it.",
  'Name a member of the right kind.',
);
const unknownActor = defineRule(
  'stryker/unknown-actor',
  'warning',
  `An actor's number is above ${LAST_ACTOR}, the highest in the game's levels.`,
  'Use a name from the schema, or a number that another level has.',
);
const misplacedActor = defineRule(
  'stryker/misplaced-actor',
  'warning',
  'An actor is outside the map, an actor of the far layer is in the near one, or a modifier has no actor before it.',
  `Keep y below ${ROWS} and x below ${COLUMNS * 2}; the far layer starts at x ${COLUMNS}.`,
);
const actorOrder = defineRule(
  'stryker/actor-order',
  'warning',
  "An actor or modifier does not come after the one before it. The game's levels list them by row and column, one a cell.",
  'Move the actor to its place in the list, and leave a cell free for each modifier.',
);
const noEnd = defineRule(
  'stryker/no-end-of-level',
  'warning',
  'A level without a boss has no endOfLevel actor.',
  'Add one in the row where the level should end.',
);
const tileOutOfRange = defineRule(
  'stryker/tile-out-of-range',
  'warning',
  'A cell or an animation needs a tile that the tile sets do not have. The game draws garbage.',
  `Use whole numbers below ${TILE_COUNT}, and do not animate the last three tiles of a set.`,
);

export const LEVEL_NAME = /^worldal([1-9a-c])\.dr([1-3])$/i;

const BOSS_LEVELS = /[369c]/i;

const NAMED_MEMBERS = [
  { key: 'maskedTiles', graphics: MASKED_TILES },
  { key: 'solidTiles', graphics: SOLID_TILES },
  { key: 'backdrop', graphics: BACKDROP },
  { key: 'music', graphics: undefined },
] as const;

function checkNames(level: Level, context: CheckContext): void {
  const { siblings } = context;
  const [, number = '', episode] = LEVEL_NAME.exec(context.asset.name) ?? [];
  const hasWholeEpisode = ['A', 'B'].every((half) => siblings.find(`VOLUME${episode}${half}.MS${episode}`));
  for (const { key, graphics } of NAMED_MEMBERS) {
    const name = memberNameOf(level[key]);
    const size = siblings.find(name)?.bytes.length;
    const place = { path: [key] };
    // The later episodes' own boss levels name backdrops that only the first episode has.
    const isNeeded = !(key === 'backdrop' && episode !== '1' && BOSS_LEVELS.test(number));
    if (size !== undefined) {
      if (!graphics || size === graphics.fits) continue;
      context.report(wrongMember, `${name} has ${size} bytes; ${graphics.what} has ${graphics.fits}`, place);
    } else if (hasWholeEpisode && isNeeded) {
      context.report(missingMember, `episode ${episode} has no member ${name}`, place);
    } else if (key === 'backdrop' || key === 'music') {
      // Decoding has reported the tile sets.
      context.report(missingSibling, `${name} was not given`, place);
    }
  }
}

function misplacement(entry: ActorEntry, isFirst: boolean): string | undefined {
  if (entry.x >= COLUMNS * 2 || entry.y >= ROWS) return 'is outside the map';
  if (entry.x < COLUMNS && FAR_ACTORS.has(actorType.toNumber(entry.type))) return 'belongs in the far layer';
  return isFirst && isModifier(entry) ? 'has no actor to modify' : undefined;
}

function checkActors({ actors }: Level, context: CheckContext): void {
  let before: ActorEntry | undefined;
  for (const [at, actor] of actors.entries()) {
    const place = { path: ['actors', at] };
    for (const entry of entriesOf(actor)) {
      const subject = `actor ${entry.type} at (${entry.x}, ${entry.y})`;
      if (actorType.toNumber(entry.type) > LAST_ACTOR) context.report(unknownActor, `${subject} is not known`, place);
      const fault = misplacement(entry, !before);
      if (fault) context.report(misplacedActor, `${subject} ${fault}`, place);
      if (before && (entry.y - before.y || entry.x - before.x) <= 0) {
        context.report(actorOrder, `${subject} is listed after one at (${before.x}, ${before.y})`, place);
      }
      before = entry;
    }
  }
  const number = LEVEL_NAME.exec(context.asset.name)?.[1];
  if (number && !BOSS_LEVELS.test(number) && !actors.some(({ type }) => type === 'endOfLevel')) {
    context.report(noEnd, 'the level has no endOfLevel actor', { path: ['actors'] });
  }
}

function checkTiles(level: Level, context: CheckContext): void {
  for (const name of ['nearLayer', 'farLayer'] as const) {
    for (const [y, row] of level[name].entries()) {
      const x = row.findIndex((tile) => tile >= TILE_COUNT || !Number.isInteger(tile));
      if (x >= 0) context.report(tileOutOfRange, `there is no tile ${row[x]}`, { path: [name, y, x] });
    }
  }
  for (const [at, tile] of level.tileAttributes.animated.entries()) {
    if ((tile % TILES_PER_SET) + 3 < TILES_PER_SET) continue;
    const path = ['tileAttributes', 'animated', at];
    context.report(tileOutOfRange, `the animation of tile ${tile} runs past the end of its set`, { path });
  }
}

export function checkLevel(level: Level, context: CheckContext): void {
  checkNames(level, context);
  checkActors(level, context);
  checkTiles(level, context);
}
