// The rules about a wad's entries taken together.
import type { Reporter } from '../../kit.js';
import { engineOf, type WadEntry, type WadSettings } from '../files/wad-layout.js';
import { asLevel } from './level-lookup.js';
import { menuEntryOf } from './menu.js';
import { hiddenLevelFirst, repeatedIndex } from './rules.js';

export function checkEntries(entries: readonly WadEntry[], settings: WadSettings, reporter: Reporter): void {
  const taken = new Set<number>();
  for (const [at, { index }] of entries.entries()) {
    if (taken.has(index)) reporter.report(repeatedIndex, `the index ${index} is taken`, { path: ['members', at] });
    taken.add(index);
  }
  // In Marathon 1, a level with no game type is for a single player.
  if (engineOf(settings) === 'marathon1') return;
  const levels = entries.flatMap((entry, at) =>
    asLevel(entry, settings)
      ? { at, number: entry.index, isHidden: menuEntryOf(entry, settings).gameTypes.length === 0 }
      : [],
  );
  const lastShown = levels.findLast(({ isHidden }) => !isHidden);
  for (const { at, number, isHidden } of levels) {
    if (isHidden && lastShown && at < lastShown.at)
      reporter.report(hiddenLevelFirst, `level ${number} is hidden, but level ${lastShown.number} is not`, {
        path: ['members', at],
      });
  }
}
