// Whether what a level's terminals point to exists.
import { memoize } from '../../../binary/index.js';
import { type CheckContext, type DecodedAsset, missingSibling, type Siblings } from '../../kit.js';
import { type LevelFacts, levelAround } from '../maps/level-lookup.js';
import { assetsIn, outermost } from '../scripts/asset-family.js';
import { type Finding, finding, reportFindings } from '../scripts/findings.js';
import { terminalMissingLevel, terminalMissingPicture, terminalMissingPolygon } from './rules.js';
import { commandOf, LAST_LEVEL, type SourceGroup } from './terminal.js';

/** The game first looks for a picture in deeper colour, under an id that is higher by one of these. */
const DEPTH_OFFSETS = [0, 10000, 20000];

/** "PICT 1600" as a resource; "01600.pct" as a file for a merge tool. */
const PICTURE_NAME = /^(?:pict (-?\d+)|(\d+)\.pi?ct)$/i;

const pictureIds = (named: readonly { name: string }[]) =>
  named.flatMap(({ name }) => PICTURE_NAME.exec(name)?.slice(1).filter(Boolean).map(Number) ?? []);

const picturesInside = memoize((file: DecodedAsset) => new Set(pictureIds(assetsIn(file))));

const picturesBeside = memoize((all: Siblings['all']) => new Set(pictureIds(all)));

export function checkDestinations(groups: readonly SourceGroup[], file: string, context: CheckContext): void {
  const ofType = (wanted: string) => groups.filter(({ type }) => commandOf(type).parameter === wanted);
  const level = levelAround(context.asset);
  reportFindings(context, file, [
    ...(level ? missingLevels(ofType('level'), level) : []),
    ...(level ? missingPolygons(ofType('polygon'), level) : []),
    ...missingPictures(ofType('picture'), context),
  ]);
}

function missingLevels(teleports: SourceGroup[], { levelNumbers }: LevelFacts): Finding[] {
  // A level that stands alone is yet to be merged with the levels that it names.
  if (levelNumbers.length < 2) return [];
  const known = new Set([...levelNumbers, LAST_LEVEL]);
  return teleports
    .filter(({ parameter = 0 }) => !known.has(parameter))
    .map((group) =>
      finding(
        terminalMissingLevel,
        `there is no level ${group.parameter} among the map's ${levelNumbers.length}`,
        group,
      ),
    );
}

function missingPolygons(teleports: SourceGroup[], { polygonCount }: LevelFacts): Finding[] {
  return teleports
    .filter(({ parameter = 0 }) => parameter < 0 || parameter >= polygonCount)
    .map((group) =>
      finding(terminalMissingPolygon, `there is no polygon ${group.parameter}: the level has ${polygonCount}`, group),
    );
}

function missingPictures(screens: SourceGroup[], { asset, siblings }: CheckContext): Finding[] {
  const given = [picturesInside(outermost(asset)), picturesBeside(siblings.all)];
  const isGiven = (id: number) => DEPTH_OFFSETS.some((offset) => given.some((ids) => ids.has(id + offset)));
  const missing = screens.filter(({ parameter = 0 }) => parameter > 0 && !isGiven(parameter));
  if (missing.length > 0 && given.every(({ size }) => size === 0)) {
    return [finding(missingSibling, 'the terminals show pictures, and none came with the map', missing[0])];
  }
  const firstUses = new Map(missing.toReversed().map((group) => [group.parameter, group]));
  return [...firstUses].map(([id, group]) => finding(terminalMissingPicture, `there is no PICT ${id}`, group));
}
