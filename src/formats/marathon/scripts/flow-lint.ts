// Follows every path through a script: for blocks that do not balance, and for code that no path reaches.
import { type Finding, finding } from './findings.js';
import { firstNumberIn, type Instruction, jumpOperand, type Program } from './program.js';
import { engineQuirk, neverRuns, unbalancedBlock } from './rules.js';

/** Whether a block is open, and who opened it. They are bits, so that a visit in each state can be recorded. */
const OUTSIDE = 1;
const IN_OWN_BLOCK = 2;
const IN_CALLERS_BLOCK = 4;

export function lintFlow(program: Program): Finding[] {
  const { instructions } = program;
  const visits = walk(program);
  const findings = instructions.flatMap((instruction, at) => blockFinding(instruction, visits[at]) ?? []);
  const last = instructions.at(-1);
  if (last && visits[instructions.length] & IN_OWN_BLOCK) {
    findings.push(finding(unbalancedBlock, 'the script ends inside a block', last));
  }
  for (let from = 0, to = 0; from < instructions.length; from = ++to) {
    while (to < instructions.length && visits[to] === 0) to++;
    const stretch = instructions.slice(from, to);
    // An End after an endless loop or a Script_End is only good manners.
    if (stretch.every(({ definition }) => definition?.name === 'End')) continue;
    const lines = stretch.length === 1 ? 'this line' : `lines ${stretch[0].line} to ${instructions[to - 1].line}`;
    findings.push(finding(neverRuns, `nothing leads to ${lines}`, stretch[0]));
  }
  return findings;
}

/** For each instruction, and for the place after the last, the states in which it is reached. */
function walk(program: Program): Uint8Array {
  const { instructions, procedures, dialect } = program;
  const visits = new Uint8Array(instructions.length + 1);
  const indexOf = (target: number) => Math.floor(target) - firstNumberIn(program);
  // A label that is stored in a variable may be jumped to from anywhere.
  const stored = instructions.flatMap((instruction) =>
    instruction.operands.filter((operand) => operand.kind === 'label' && operand !== jumpOperand(instruction)),
  );
  const starts = [...(dialect === 'linear' ? [0] : procedures.values()), ...stored.map(({ value }) => indexOf(value))];
  const pending = starts.map((at) => [at, OUTSIDE]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [at, state] = next;
    if (at < 0 || at > instructions.length || visits[at] & state) continue;
    visits[at] |= state;
    if (at === instructions.length) continue;
    const name = instructions[at].definition?.name;
    const target = jumpOperand(instructions[at]);
    const isKnown = target?.kind === 'label' || target?.kind === 'number';
    if (isKnown) pending.push([indexOf(target.value), name === 'Call' && state !== OUTSIDE ? IN_CALLERS_BLOCK : state]);
    // What follows a misspelt jump is given the benefit of the doubt.
    const isFinal =
      name === 'Jump' ? isKnown || target?.kind === 'variable' : /^(End|Script_End|Return)$/.test(`${name}`);
    if (!isFinal) pending.push([at + 1, opens(name) ? IN_OWN_BLOCK : closes(name) ? OUTSIDE : state]);
  }
  return visits;
}

const opens = (name?: string) => name === 'Block_Start' || name === 'On_Init';

const closes = (name?: string) => name === 'Block_End' || name === 'End_Init';

function blockFinding(instruction: Instruction, states: number): Finding | undefined {
  const name = instruction.definition?.name;
  const mayBeInside = (states & ~OUTSIDE) !== 0;
  if (opens(name) && mayBeInside) {
    return finding(unbalancedBlock, 'a block is already open here, and blocks do not nest', instruction);
  }
  if (closes(name) && states === OUTSIDE) return finding(unbalancedBlock, 'no block is open here', instruction);
  if ((name === 'End' && mayBeInside) || (name === 'Return' && states & IN_OWN_BLOCK)) {
    return finding(unbalancedBlock, `${name} is reached with a block still open`, instruction);
  }
  if ((name === 'Wait_Ticks' || name === 'Wait_For_Path') && mayBeInside && !(states & OUTSIDE)) {
    return finding(engineQuirk, `${name} does not wait inside a block; end the block first`, instruction);
  }
  return undefined;
}
