import { defineRule, type Severity } from '../../kit.js';

const rule = (name: string, severity: Severity, summary: string, mend: string) =>
  defineRule(`marathon/pfhortran-${name}`, severity, summary, mend);

export const unknownInstruction = rule(
  'unknown-instruction',
  'error',
  'A line starts with a word that is no instruction, directive or procedure. The game skips it.',
  'Correct the word, or make the line a comment with "#".',
);

export const unknownName = rule(
  'unknown-name',
  'error',
  'An operand is neither a variable, a mnemonic nor a number. The game reads it as 0, or as its first digits.',
  'Correct it, or define the variable with "name: Def 0".',
);

export const operandCount = rule(
  'operand-count',
  'error',
  'An instruction has too few or too many operands.',
  'Give it the operands that the message names.',
);

export const needsVariable = rule(
  'needs-variable',
  'error',
  'A constant stands where a variable is required, so the instruction does nothing or writes to the wrong variable.',
  'Define a variable with "name: Def 0" and name it there.',
);

export const undefinedLabel = rule(
  'undefined-label',
  'error',
  'A jump or call goes to a label that the script does not have.',
  'Correct the name, or add the label.',
);

export const repeatedLabel = rule(
  'repeated-label',
  'warning',
  'A label, variable or procedure is defined twice. The last definition counts everywhere.',
  'Rename one of them.',
);

export const unbalancedBlock = rule(
  'unbalanced-block',
  'warning',
  'On some path through the script, a block is not closed, is opened twice, or is closed without being open.',
  'Give every path from a Block_Start exactly one Block_End.',
);

export const tooManyVariables = rule(
  'too-many-variables',
  'error',
  'A script has more variables than the 64 that the game holds.',
  'Use some variables for more than one thing.',
);

export const neverRuns = rule(
  'never-runs',
  'warning',
  'No procedure, jump or call leads to some instructions.',
  'Remove them, jump to them, or put them after a _procedure line.',
);

export const badDefinition = rule(
  'bad-definition',
  'warning',
  'A Def has no name, or starts from another variable. Variables then get other values than were meant.',
  'Write it as "name: Def constant", and copy a variable with Set.',
);

export const engineQuirk = rule(
  'engine-quirk',
  'warning',
  'The game does something else with a line than its manual says.',
  'Rewrite the line as the message says.',
);

export const notCompilable = rule(
  'not-compilable',
  'error',
  'A script that is stored as compiled text uses procedures, which that form does not have.',
  'Use On_Init and End_Init, or store the script as source: set its format to marathon/pfhortran.',
);

export const missingScript = rule(
  'missing-script',
  'warning',
  "A map's TEXT 128 names a script that the map does not hold.",
  'Add the TEXT resource, or correct the number.',
);

export const endlessLoop = rule(
  'step-limit',
  'error',
  'A dry run was stopped because it took too many steps. A loop inside a block or at start-up freezes the game.',
  'End the block before looping. If the loop does end, raise "maxSteps" in the world.',
);

export const runFault = rule(
  'run-fault',
  'warning',
  'In a dry run an instruction could not act, for example on a monster or camera that does not exist.',
  'Mend the script, or add what it needs to the world.',
);
