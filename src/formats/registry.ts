import { common } from './common/index.js';
import { duke1 } from './duke1/index.js';
import { duke2 } from './duke2/index.js';
import type { Format, Game } from './format.js';
import { marathon } from './marathon/index.js';
import { omf } from './omf/index.js';
import { pop } from './pop/index.js';
import { raptor } from './raptor/index.js';
import { stryker } from './stryker/index.js';

export const GAMES: readonly Game[] = [omf, marathon, pop, duke1, duke2, stryker, raptor, common];

export const FORMATS: ReadonlyMap<string, Format> = new Map(
  GAMES.flatMap(({ formats }) => formats.map((format) => [format.id, format] as const)),
);

export const gameIdOf = (formatId: string) => formatId.slice(0, formatId.indexOf('/'));
