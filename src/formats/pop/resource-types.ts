import { attempt } from '../../binary/index.js';
import { raw } from '../common/raw.js';
import type { Format } from '../kit.js';
import type { Resource } from './archive-index.js';
import { GUARD_COLOURS_ID, guardColours, isColourSets, LEVEL_TINTS_ID, levelTints } from './colour-sets.js';
import { digitisedSound, headerVersionOf, isExactlyDigitised } from './digitised-sound.js';
import { INSTRUMENTS_ID, instruments, isInstruments } from './instruments.js';
import { level } from './level.js';
import { hasLevelSize } from './level-layout.js';
import { isMusic, music } from './music.js';
import { isPalette, palette } from './palette.js';
import { picture } from './picture.js';
import { hasPictureHeader, readBitmap } from './picture-layout.js';
import { FIRST_LEVEL_ID, FIRST_SOUND_ID } from './resource-names.js';
import { isSpeakerSound, speakerSound } from './speaker-sound.js';

const SHIPPED_LEVELS = 16;
/** Ports of the game let mods add levels. */
const MOST_LEVELS = 100;

/** No type is stored, so the content tells. The strictest tests come first. */
export function formatOf({ id, bytes }: Resource, expectsPicture: boolean): Format {
  const isLevelId = (count: number) => id >= FIRST_LEVEL_ID && id < FIRST_LEVEL_ID + count;
  if (isLevelId(MOST_LEVELS) && hasLevelSize(bytes)) return level;
  if (isMusic(bytes)) return music;
  if (isExactlyDigitised(bytes)) return digitisedSound;
  if (isPalette(bytes)) return palette;
  if (id === INSTRUMENTS_ID && isInstruments(bytes)) return instruments;
  if (id === GUARD_COLOURS_ID && isColourSets(bytes)) return guardColours;
  if (id === LEVEL_TINTS_ID && isColourSets(bytes)) return levelTints;
  if (hasPictureHeader(bytes) && (expectsPicture || attempt(() => readBitmap(bytes)))) return picture;
  if (isSpeakerSound(bytes)) return speakerSound;
  // The id alone says what these are meant to be, and decoding then says what is wrong with them.
  if (id >= FIRST_SOUND_ID && headerVersionOf(bytes)) return digitisedSound;
  return isLevelId(SHIPPED_LEVELS) ? level : raw;
}
