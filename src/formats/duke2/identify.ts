import { type Candidate, certain, likely, possible, type Verdict } from '../kit.js';

/** For files that have nothing but their size to tell them by. The ending .MNI narrows them down to this game. */
export function byNameAndSize(
  { name, bytes }: Candidate,
  usualName: RegExp,
  size: number,
  what: string,
): Verdict | undefined {
  const fits = bytes.length === size;
  const it = `${what} of Duke Nukem II`;
  if (usualName.test(name))
    return fits ? certain(`it has the name and the ${size} bytes of ${it}`) : likely(`it is named as ${it}`);
  if (!fits) return undefined;
  return /\.mni$/i.test(name)
    ? likely(`it is an MNI with the ${size} bytes of ${it}`)
    : possible(`it has the ${size} bytes of ${it}`);
}
