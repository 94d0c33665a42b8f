import { codesBetween, styleCursor } from './style-codes.js';
import { commandOf, type Group, PLAIN } from './terminal.js';

/** The source of one terminal, with line feeds. */
export const terminalSource = (groups: readonly Group[], number: number) =>
  `;\n#TERMINAL ${number}\n${groups.map(groupSource).join('')}#ENDTERMINAL ${number}\n`;

function groupSource(group: Group): string {
  const words = [`#${commandOf(group.type).keyword}`, group.parameter, group.align?.toUpperCase()];
  const head = words.filter((word) => word !== undefined).join(' ');
  // The game never shows text beside a centred picture, but its author may still want it.
  const body = group.align === 'center' ? group.text.replace(/[^\n]*\n/g, ';$&') : styledText(group);
  return `${head}\n${body}`;
}

/** The language has no escape, so a code that changes nothing breaks up text that would be read as something else. */
function styledText(group: Group): string {
  const { text } = group;
  const styleAt = styleCursor(group);
  const ambiguous = new Set(
    Array.from(text.matchAll(/(?<=^|\n)(?:;|#(?=[A-Za-z]))|(?<=\$)(?:[BIUbiu]|[Cc](?=\d))/g), ({ index }) => index),
  );
  let source = '';
  let [style, from] = [PLAIN, 0];
  for (let at = 0; at < text.length; at++) {
    const next = styleAt(at);
    if (next === style && !ambiguous.has(at)) continue;
    source += text.slice(from, at) + (codesBetween(style, next) || (ambiguous.has(at) ? `$C${next.colour}` : ''));
    [style, from] = [next, at];
  }
  return source + text.slice(from);
}
