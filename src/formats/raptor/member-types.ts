import { b800 } from '../common/b800.js';
import type { Candidate, Format, NamedBytes, Siblings } from '../kit.js';
import { demo } from './demo.js';
import { noteEffect, speakerEffect, toneEffect } from './effects.js';
import { enemyTypes } from './enemy-types.js';
import { font } from './font.js';
import { instrumentBank, isInstrumentBank } from './instruments.js';
import { level } from './level.js';
import { movie } from './movie.js';
import { isMus } from './mus-score.js';
import { music } from './music.js';
import { palette } from './palette.js';
import { picture } from './picture.js';
import { isPicture } from './picture-layout.js';
import { sampledEffect } from './sampled-effect.js';
import { isExitScreen, page, plainText } from './text.js';
import { tileProperties } from './tile-properties.js';
import { menuWindow } from './window.js';

/** In the order in which they are asked about a member. Effects come last: they have only a number and a length. */
export const MEMBER_FORMATS: readonly Format[] = [
  ...[music, instrumentBank, picture, movie, level, enemyTypes, tileProperties, demo, font, menuWindow, palette],
  ...[page, plainText, sampledEffect, speakerEffect, toneEffect, noteEffect],
];

const NO_SIBLINGS: Siblings = { find: () => undefined, nearest: () => undefined, all: [], membersOf: () => [] };

/** Content comes before names, and position counts for nothing: fan tools rename and reorder members. */
export function formatOfMember({ name, bytes }: NamedBytes): Format | undefined {
  if (bytes.length === 0) return undefined;
  if (isPicture(bytes)) return picture;
  if (isMus(bytes)) return music;
  if (isInstrumentBank(bytes)) return instrumentBank;
  if (isExitScreen({ name, bytes })) return b800;
  const candidate: Candidate = { name, bytes, container: 'raptor/glb', siblings: NO_SIBLINGS };
  return MEMBER_FORMATS.find((format) => format.identify?.(candidate));
}

export const usesPalette = (format?: Format) => format === picture || format === movie || format === level;

/** The formats that take a bare file as a new member of this name. */
export const adoptersFor = (name: string): Format[] => [
  picture,
  sampledEffect,
  music,
  /_txt$/i.test(name) ? page : plainText,
];
