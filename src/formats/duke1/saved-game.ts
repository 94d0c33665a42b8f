import {
  array,
  type Codec,
  cp437,
  damaged,
  described,
  integer,
  readAll,
  record,
  trailingJunk,
  truth,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { defineFormat, fromRecord } from '../kit.js';
import { namesOf, weigh } from './detection.js';
import { checkRange } from './rules.js';

const MOST_DIGITS = 10;

export const scoreValue = integer(0, 10 ** MOST_DIGITS - 1);

const scoreLine: Codec<number> = {
  ...scoreValue,
  size: 2,
  read(reader) {
    const { bytes, offset } = reader;
    const line = /^\d{1,10}\r?\n/.exec(cp437.decode(bytes.subarray(offset, offset + MOST_DIGITS + 2)))?.[0];
    if (!line) throw damaged('expected the score in decimal, and a line feed', offset);
    reader.skip(line.length);
    return Number(line);
  },
  write: (writer, score) => writer.put(cp437.encode(`${score}\n`)),
};

const flag = truth(u16);

const save = record({
  viewX: described("The view's left edge, in units of 8 pixels.", u16),
  viewRowOffset: described("The view's top row, times 128.", u16),
  playerX: described('On the screen, in units of 8 pixels.', u16),
  playerY: described('On the screen, in pixels.', u16),
  stage: described('0 is WORLDAL1, an odd number the corridor, and 2, 4 ... 18 are WORLDAL3 ... WORLDALB.', u16),
  firePower: described('1 to 4.', u16),
  hasBoots: flag,
  hasGrapplingHooks: flag,
  health: described('9 is full.', u16),
  hasRobohand: flag,
  hintsShown: array(flag, 12),
  score: scoreLine,
  trailingJunk,
});

function looksRight(bytes: Uint8Array): boolean {
  const { firePower, hintsShown, trailingJunk } = readAll(save, bytes);
  return !trailingJunk && firePower >= 1 && firePower <= 4 && hintsShown.every((each) => typeof each === 'boolean');
}

export const savedGame = defineFormat({
  id: 'duke1/saved-game',
  title: 'Saved game (SAVED1 to SAVED9, SAVEDT)',
  kind: 'data',
  unverified: 'the meanings of the fields',
  identify: (candidate) =>
    weigh(candidate, {
      what: 'a saved game',
      usualName: namesOf('saved[1-9t]'),
      fits: (bytes) => bytes.length >= save.size && bytes.length <= save.size + MOST_DIGITS,
      looksRight,
    }),
  ...fromRecord(save),
  check({ stage, firePower, health }, context) {
    checkRange(context, 'stage', stage, 0, 18);
    checkRange(context, 'firePower', firePower, 1, 4);
    checkRange(context, 'health', health, 0, 9);
  },
});
