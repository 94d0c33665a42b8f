import { cp437 } from '../../binary/index.js';
import { fromText, type TextRef } from '../common/plain-text.js';
import { certain, defineFormat, defineRule, likely, type NamedBytes } from '../kit.js';

const lineTooLong = defineRule(
  'raptor/line-too-long',
  'warning',
  'A line of a page has more than the 80 characters that the game has room for.',
  'Break the line.',
);

const LONGEST_LINE = 80;

/** Three members that are named as pages are text-mode screens. */
export const isExitScreen = ({ name, bytes }: NamedBytes) => /^lastscr\d_txt$/i.test(name) && bytes.length === 4000;

const dosText = fromText(cp437, 'crlf');

export const page = defineFormat<TextRef>({
  id: 'raptor/page',
  title: 'Page of text with layout commands (_TXT)',
  identify: (candidate) =>
    /_txt$/i.test(candidate.name) && !isExitScreen(candidate) ? likely('it is named as a Raptor page') : undefined,
  ...dosText,
  adopt(file) {
    const model = dosText.adopt?.(file);
    return model && { ...model, endMark: true };
  },
  check({ file }, context) {
    for (const [at, { length }] of context.asset.text(file).split('\n').entries()) {
      if (length > LONGEST_LINE)
        context.report(lineTooLong, `the line has ${length} characters; the limit is ${LONGEST_LINE}`, {
          file,
          line: at + 1,
        });
    }
  },
});

export const plainText = defineFormat({
  id: 'raptor/text',
  title: 'Other text (_DIZ, _DIX, _ERR, _INI)',
  identify: ({ name }) => (/_(diz|dix|err|ini)$/i.test(name) ? likely('it is named as a Raptor text') : undefined),
  ...dosText,
});

/** Many programs have a SETUP.INI, so its keys decide. */
function isRaptorSetup(bytes: Uint8Array): boolean {
  if (bytes.length > 2 ** 14) return false;
  const text = cp437.decode(bytes);
  return /^(MegaFire|ChangeSp) *=/im.test(text) || (/^\[SoundFX]/im.test(text) && /^CardType *=/im.test(text));
}

export const setup = defineFormat({
  id: 'raptor/setup',
  title: 'Settings (SETUP.INI)',
  identify({ name, bytes }) {
    if (!/\.ini$/i.test(name) || !isRaptorSetup(bytes)) return undefined;
    return /^setup\.ini$/i.test(name)
      ? certain("it is named SETUP.INI and has Raptor's keys")
      : likely("it has Raptor's keys");
  },
  ...dosText,
});
