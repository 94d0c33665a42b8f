export type Severity = 'error' | 'warning' | 'note';

/** A kind of finding. `error` means that the game would fail, or that nothing can be written. */
export interface Rule {
  /** Users configure rules by it, so it never changes. A game's own begin `game/`. */
  readonly code: string;
  readonly severity: Severity;
  readonly summary: string;
  /** What to do about it. */
  readonly mend: string;
}

const catalogue = new Map<string, Rule>();

/** Every rule that has been defined, by code. */
export const RULES: ReadonlyMap<string, Rule> = catalogue;

export function defineRule(code: string, severity: Severity, summary: string, mend: string): Rule {
  if (catalogue.has(code)) throw new TypeError(`the rule ${code} is defined twice`);
  const rule = { code, severity, summary, mend };
  catalogue.set(code, rule);
  return rule;
}

// The codes that a FormatError carries.
defineRule(
  'damaged',
  'error',
  'The bytes are not what the format allows.',
  'Get an undamaged copy. If the format was guessed wrongly, force another.',
);
defineRule(
  'unsupported',
  'warning',
  'The file is of a variant that is not read. Its bytes are kept.',
  'Edit it with another tool.',
);
defineRule(
  'does-not-fit',
  'error',
  'An edit is more than the format can hold.',
  'Undo the edit, or bring it within the limit that the message names.',
);
defineRule(
  'picture-size',
  'error',
  'A picture has a size that the format or the settings do not allow.',
  'Resize the picture.',
);
defineRule(
  'off-palette',
  'error',
  'A picture has colours that its palette lacks.',
  'Paint with the palette, or encode with --quantize.',
);
defineRule(
  'unreadable-file',
  'error',
  'A file of the tree cannot be read.',
  'Save it again as PNG, PCM WAV or UTF-8 text.',
);

export const missingSibling = defineRule(
  'missing-sibling',
  'warning',
  'The asset depends on a file that was not given with it.',
  'Give the files together: in one folder, zip or request.',
);

export const wrongChecksum = defineRule(
  'wrong-checksum',
  'warning',
  'A stored checksum does not match its data. The game ignores that.',
  'Nothing needs doing; the stored value is kept.',
);
