import type { FieldPath } from '../../binary/index.js';
import { type CheckContext, defineRule } from '../kit.js';
import type { Animation } from './animation.js';
import { parseAnimationString, spriteLetter } from './animation-string.js';
import { soundBank } from './sound-bank.js';

const malformedString = defineRule(
  'omf/malformed-string',
  'error',
  'An animation string is not a list of frames.',
  'Write each frame as tags, one capital letter and a duration, and join frames with "-": A3-B2.',
);
const unknownTag = defineRule(
  'omf/unknown-tag',
  'warning',
  'A frame of an animation string has text that is no tag. The game drops it.',
  'Correct or remove the tag.',
);
const missingSprite = defineRule(
  'omf/missing-sprite',
  'warning',
  'An animation string or a hit point names a sprite that the animation lacks. The game draws nothing for it.',
  'Add the sprite, or write Z for a frame that is meant to be blank.',
);
const soundOutsideTable = defineRule(
  'omf/sound-outside-table',
  'error',
  'The tag "s" of an animation string is past the 30 entries of the sound table.',
  'Use s0 to s29, and put the number of the sound in that entry of soundTable.',
);
const missingSound = defineRule(
  'omf/missing-sound',
  'warning',
  'An animation string plays an entry of the sound table that names no sound, or an empty one.',
  'Set the entry of soundTable, or fill that slot of SOUNDS.DAT. The game sets a few entries itself.',
);
const repeatedNumber = defineRule(
  'omf/repeated-number',
  'warning',
  'Two animations or moves have one number, so the game keeps only the later.',
  'Give one of them a free number.',
);

const BLANK_SPRITE = 25;

/** The arenas leave the announcer's entries of their sound tables empty. */
const SET_BY_THE_GAME = [3, 14, 15];

type Numbered = Animation & { number: number };

/** `key` is where the model lists the animations. */
export function checkAnimations(
  animations: readonly Numbered[],
  key: string,
  soundTable: number[],
  context: CheckContext,
): void {
  const numbers = new Set<number>();
  for (const [at, each] of animations.entries()) {
    if (numbers.has(each.number))
      context.report(repeatedNumber, `${each.number} is taken`, { path: [key, at, 'number'] });
    numbers.add(each.number);
    const check = (text: string, ...path: FieldPath) =>
      checkString(text, each.sprites.length, soundTable, context, [key, at, ...path]);
    check(each.string, 'string');
    for (const [extra, text] of each.extraStrings.entries()) check(text, 'extraStrings', extra);
    const stray = each.hitPoints.findIndex(({ sprite }) => sprite >= each.sprites.length);
    if (stray >= 0)
      context.report(missingSprite, `there is no sprite ${each.hitPoints[stray].sprite}`, {
        path: [key, at, 'hitPoints', stray],
      });
  }
}

function checkString(
  text: string,
  spriteCount: number,
  soundTable: number[],
  context: CheckContext,
  path: FieldPath,
): void {
  const { frames, unread } = parseAnimationString(text);
  if (unread !== undefined) context.report(malformedString, `${JSON.stringify(unread)} is not a frame`, { path });
  for (const [at, frame] of frames.entries()) {
    if (frame.unread !== undefined)
      context.report(unknownTag, `frame ${at + 1}: ${JSON.stringify(frame.unread)} is not a tag`, { path });
  }
  const absent = new Set(
    frames.map(({ sprite }) => sprite).filter((sprite) => sprite >= spriteCount && sprite !== BLANK_SPRITE),
  );
  if (absent.size > 0) {
    context.report(
      missingSprite,
      `there is no sprite ${[...absent].map(spriteLetter).join(', ')}: the animation has ${spriteCount}`,
      { path },
    );
  }
  for (const entry of new Set(frames.map(({ tags }) => tags.s).filter((entry) => typeof entry === 'number'))) {
    const sound = soundTable[entry];
    const bank = context.nearestAsset(soundBank);
    if (sound === undefined) context.report(soundOutsideTable, `s${entry} is outside the sound table`, { path });
    else if (sound === 0 && !SET_BY_THE_GAME.includes(entry))
      context.report(missingSound, `s${entry} plays nothing: soundTable[${entry}] is 0`, { path });
    else if (sound !== 0 && bank && !bank.model.sounds[sound - 1])
      context.report(missingSound, `s${entry} plays sound ${sound}, which ${bank.name} lacks`, { path });
  }
}
