// Whether what a level's terminals point to exists.
import { memoize } from '../../../binary/index.js';
import { type CheckContext, type DecodedAsset, missingSibling, type Siblings } from '../../kit.js';
import { assetsIn, outermost } from '../scripts/asset-family.js';
import { type Finding, finding, reportFindings } from '../scripts/findings.js';
import { terminalMissingLevel, terminalMissingPicture, terminalMissingPolygon } from './rules.js';
import { commandOf, LAST_LEVEL, type SourceGroup } from './terminal.js';

const POLYGON_SIZE = 128;

/** The game first looks for a picture in deeper colour, under an id that is higher by one of these. */
const DEPTH_OFFSETS = [0, 10000, 20000];

/** "PICT 1600" as a resource; "01600.pct" as a file for a merge tool. */
const PICTURE_NAME = /^(?:pict (-?\d+)|(\d+)\.pi?ct)$/i;

const pictureIds = (named: readonly { name: string }[]) =>
  named.flatMap(({ name }) => PICTURE_NAME.exec(name)?.slice(1).filter(Boolean).map(Number) ?? []);

const picturesInside = memoize((file: DecodedAsset) => new Set(pictureIds(assetsIn(file))));

const picturesBeside = memoize((siblings: Siblings) => new Set(pictureIds(siblings.matching(PICTURE_NAME))));

const chunkOf = (level: DecodedAsset | undefined, tag: string) => level?.members.find(({ name }) => name === tag);

export function checkDestinations(groups: readonly SourceGroup[], file: string, context: CheckContext): void {
  const ofType = (wanted: string) => groups.filter(({ type }) => commandOf(type).parameter === wanted);
  reportFindings(context, file, [
    ...missingLevels(ofType('level'), context.asset.container),
    ...missingPolygons(ofType('polygon'), context.asset.container),
    ...missingPictures(ofType('picture'), context),
  ]);
}

function missingLevels(teleports: SourceGroup[], level?: DecodedAsset): Finding[] {
  const count = level?.container?.members.filter((entry) => chunkOf(entry, 'Minf')).length ?? 0;
  // A level that stands alone is yet to be merged with the levels that it names.
  if (count < 2) return [];
  return teleports
    .filter(({ parameter = 0 }) => parameter !== LAST_LEVEL && (parameter < 0 || parameter >= count))
    .map((group) => finding(terminalMissingLevel, `there is no level ${group.parameter}: the map has ${count}`, group));
}

function missingPolygons(teleports: SourceGroup[], level?: DecodedAsset): Finding[] {
  const polygons = chunkOf(level, 'POLY');
  if (!polygons) return [];
  const count = Math.floor(polygons.bytes.length / POLYGON_SIZE);
  return teleports
    .filter(({ parameter = 0 }) => parameter < 0 || parameter >= count)
    .map((group) =>
      finding(terminalMissingPolygon, `there is no polygon ${group.parameter}: the level has ${count}`, group),
    );
}

function missingPictures(screens: SourceGroup[], { asset, siblings }: CheckContext): Finding[] {
  const given = [picturesInside(outermost(asset)), picturesBeside(siblings)];
  const isGiven = (id: number) => DEPTH_OFFSETS.some((offset) => given.some((ids) => ids.has(id + offset)));
  const missing = screens.filter(({ parameter = 0 }) => parameter > 0 && !isGiven(parameter));
  if (missing.length > 0 && given.every(({ size }) => size === 0)) {
    return [finding(missingSibling, 'the terminals show pictures, and none came with the map', missing[0])];
  }
  return missing.map((group) => finding(terminalMissingPicture, `there is no PICT ${group.parameter}`, group));
}
