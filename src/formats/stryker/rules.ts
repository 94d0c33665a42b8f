import type { SlotArchive } from '../common/slot-archive.js';
import { readDirectory } from '../common/slot-directory.js';
import { type CheckContext, defineRule } from '../kit.js';

export const endlessDemo = defineRule(
  'stryker/endless-demo',
  'warning',
  'A demo has no end mark, so the game reads on past it.',
  'Add the key "end" to the last step.',
);
export const demoLevelOutOfRange = defineRule(
  'stryker/demo-level',
  'error',
  'A demo plays a level that no episode has.',
  'Use 12 x (episode - 1) + level - 1.',
);
export const textOffScreen = defineRule(
  'stryker/text-off-screen',
  'warning',
  'A line or a page of text is larger than the screen.',
  'Break the line, or start a new page with an empty line.',
);
export const missingGlyph = defineRule(
  'stryker/missing-glyph',
  'warning',
  'A text has a character that the fonts lack.',
  'Use the ASCII characters from space to Z, and a to z.',
);
const memberTooLarge = defineRule(
  'stryker/member-too-large',
  'warning',
  "A member is larger than the 64 KiB that one of the game's buffers can have. None of its own is.",
  'Shorten the sound or song, or lower its rate.',
);

const LARGEST_MEMBER = 0xffff;

export function checkMemberSizes(_: SlotArchive, context: CheckContext): void {
  for (const [at, { name, size }] of readDirectory(context.asset.bytes).slots.entries()) {
    if (size <= LARGEST_MEMBER) continue;
    context.report(memberTooLarge, `${name} has ${size} bytes; the limit is ${LARGEST_MEMBER}`, {
      path: ['members', at],
    });
  }
}
