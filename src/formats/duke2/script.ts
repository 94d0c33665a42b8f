import { cp437, didYouMean } from '../../binary/index.js';
import { fromText, type TextRef } from '../common/plain-text.js';
import { byNameAndStructure, type CheckContext, defineFormat } from '../kit.js';
import { checkFileSize, hasArchive, LARGEST_FILE, missingScriptFile, unendedScript, unknownCommand } from './rules.js';

// The game skips ETE, but its own scripts are full of it.
const COMMANDS = `APAGE BABBLEOFF BABBLEON CENTERWINDOW CWTEXT DELAY END ETE EXITTODEMO FADEIN FADEOUT GETNAMES GETPAL
  HELPTEXT KEYS LOADRAW MENU NOSOUNDS PAGESEND PAGESSTART PAK SETCURRENTPAGE SETKEYS SHIFTWIN SKLINE TOGGS WAIT
  WAITCURSOREND XYTEXT Z`.split(/\s+/);

function checkScript({ file }: TextRef, context: CheckContext): void {
  checkFileSize(context);
  let last: { command: string; line: number } | undefined;
  for (const [at, text] of context.asset.text(file).split('\n').entries()) {
    // A no-break space is a byte like any other to the game.
    const [, command, argument] = /^\/\/([^ \t]+)[ \t]*([^ \t]*)/.exec(text) ?? [];
    if (command === undefined) continue;
    const place = { file, line: at + 1 };
    if (!COMMANDS.includes(command)) {
      context.report(unknownCommand, `//${command} is no command${didYouMean(command, COMMANDS)}`, place);
      continue;
    }
    last = { command, line: place.line };
    if ((command === 'LOADRAW' || command === 'GETPAL') && hasArchive(context) && !context.siblings.find(argument))
      context.report(missingScriptFile, `there is no ${JSON.stringify(argument)}`, place);
  }
  if (!last) context.report(unendedScript, 'the file has no commands', { file, line: 1 });
  else if (last.command !== 'END')
    context.report(unendedScript, `the last command is //${last.command}`, { file, line: last.line });
}

function looksLikeScript(bytes: Uint8Array): boolean {
  if (bytes.length > LARGEST_FILE || bytes.includes(0)) return false;
  const text = cp437.decode(bytes);
  return /^\/\/END\s/m.test(text) && /^\/\/(XYTEXT \d+ \d|CWTEXT |HELPTEXT \d+ \d|LOADRAW \S+\.mni)/im.test(text);
}

export const script = defineFormat({
  id: 'duke2/script',
  title: 'Scripts of menus, messages and hints',
  ...fromText(cp437, 'crlf'),
  identify: (candidate) =>
    byNameAndStructure(candidate, /^(text|help|options|ordertxt)\.mni$/i, 'a script of Duke Nukem II', () =>
      looksLikeScript(candidate.bytes),
    ),
  check: checkScript,
});
