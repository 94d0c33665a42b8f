// The codes $B $I $U, $b $i $u and $C0 to $C7.
import { FACES, type Group, PLAIN, type Style } from './terminal.js';

export const STYLE_CODE = /\$(?:[BIUbiu]|C[0-7])/g;

const FACE_LETTERS: Record<string, number> = { B: FACES.bold, I: FACES.italic, U: FACES.underline };

export function applyCode({ face, colour }: Style, code: string): Style {
  if (code[1] === 'C') return { face, colour: Number(code[2]) };
  const letter = code[1].toUpperCase();
  return { face: letter === code[1] ? face | FACE_LETTERS[letter] : face & ~FACE_LETTERS[letter], colour };
}

export function codesBetween(from: Style, to: Style): string {
  let codes = from.colour === to.colour ? '' : `$C${to.colour}`;
  for (const [letter, bit] of Object.entries(FACE_LETTERS)) {
    if ((from.face ^ to.face) & bit) codes += `$${to.face & bit ? letter : letter.toLowerCase()}`;
  }
  return codes;
}

export const lastStyle = ({ changes }: Group): Style => changes.at(-1) ?? PLAIN;

/** Gives the style at each position of a group's text, for positions that never go back. */
export function styleCursor({ changes }: Group): (position: number) => Style {
  let next = 0;
  return (position) => {
    while (next < changes.length && changes[next].at <= position) next++;
    return changes[next - 1] ?? PLAIN;
  };
}
