import { attempt } from '../binary/index.js';
import { type Candidate, CONFIDENCES, type Format, type Verdict } from '../formats/kit.js';
import { FORMATS, gameIdOf } from '../formats/registry.js';

export interface Opinion extends Verdict {
  format: Format;
}

export interface Choice {
  /** Undefined if no format claims the file, or several do equally. */
  format?: Format;
  /** Every format that had something to say, the surest first. */
  opinions: Opinion[];
}

const strength = ({ confidence }: Verdict) => CONFIDENCES.indexOf(confidence);

export function choose(candidate: Candidate, formats: Iterable<Format> = FORMATS.values()): Choice {
  const opinions: Opinion[] = [];
  for (const format of formats) {
    const verdict = format.identify && attempt(() => format.identify?.(candidate));
    if (verdict) opinions.push({ ...verdict, format });
  }
  const [first, second] = opinions.sort((a, b) => strength(b) - strength(a));
  const isClear = first && strength(first) > (second ? strength(second) : 0);
  return { format: isClear ? first.format : undefined, opinions };
}

/** The formats that tie for a file. */
export const rivalsIn = ({ format, opinions }: Choice) =>
  format ? [] : opinions.filter(({ confidence }) => confidence !== 'no' && confidence === opinions[0].confidence);

const byGame = new Map<string, Format[]>();

/** What a member of an archive of this format can be. */
export function memberFormats(container: Format): Format[] {
  const game = gameIdOf(container.id);
  const formats =
    byGame.get(game) ??
    [...FORMATS.values()].filter(({ id }) => game === 'common' || [game, 'common'].includes(gameIdOf(id)));
  byGame.set(game, formats);
  return formats;
}
