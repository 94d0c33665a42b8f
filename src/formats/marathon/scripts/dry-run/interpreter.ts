// Runs one instruction of one procedure.
import {
  firstNumberIn,
  type Instruction,
  MISSING_OPERAND,
  MOST_VARIABLES,
  type Program,
  shortFloat,
  toFloat,
} from '../program.js';
import { runFault } from '../rules.js';
import { cameraEffects } from './camera-effects.js';
import { type Effects, Fault, fault, type Step } from './effect.js';
import type { Journal } from './journal.js';
import { monsterEffects } from './monster-effects.js';
import type { State } from './state.js';
import { worldEffects } from './world-effects.js';

const MOST_CALLS = 256;

const EFFECTS: Effects = {
  ...worldEffects,
  ...cameraEffects,
  ...monsterEffects,
  Set: ({ values, store }) => store(0, values[1]),
  Add: ({ values: [a, b], store }) => store(0, a + b),
  Subtract: ({ values: [a, b], store }) => store(0, a - b),
  Not: ({ values: [a], store }) => store(0, Math.trunc(a) === 0),
};

/** A procedure that has been started and has not ended. */
export interface Thread {
  readonly name: string;
  /** What Get_My_Value gives. */
  readonly value: number;
  readonly returns: number[];
  /** `load` and `init` run to their ends at once. */
  readonly isStartUp: boolean;
  next: number;
  inBlock: boolean;
  resumesAt: number;
  hasEnded: boolean;
}

export const runsAtOnce = ({ inBlock, isStartUp }: Thread) => inBlock || isStartUp;

export class Interpreter {
  /** Each Def that is executed takes the next slot, whichever variable it was meant for. */
  readonly slots: number[] = [];
  hasEnded = false;
  private readonly variableAt: Map<number, number>;

  constructor(
    private readonly program: Program,
    private readonly state: State,
    private readonly journal: Journal,
    private readonly tracesSteps: boolean,
  ) {
    const variables = program.names.filter(({ kind }) => kind === 'variable');
    this.variableAt = new Map(variables.map(({ at, value }) => [at, value]));
  }

  step(thread: Thread, tick: number): void {
    const instruction = this.program.instructions[thread.next++];
    const { definition, operands, line, text } = instruction;
    const values = [0, 0, 0];
    let effect: string | undefined;
    try {
      for (let at = 0; at < (definition?.parameters.length ?? 0); at++) values[at] = this.operand(instruction, at);
      effect = this.execute(instruction, thread, {
        state: this.state,
        tick,
        values,
        integers: values.map((value) => (Math.floor(value) << 16) >> 16),
        store: (at, value) => {
          this.slots[operands[at].value] = toFloat(Number(value));
        },
      });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      effect = `nothing: ${error.message}`;
      this.journal.report(runFault, `${definition?.name} at tick ${tick}: ${error.message}`, instruction);
    }
    if (effect === undefined && !this.tracesSteps) return;
    this.journal.record(() => ({
      tick,
      procedure: thread.name,
      line,
      instruction: definition?.name ?? text,
      operands: values.slice(0, operands.length).map(shortFloat),
      ...(effect !== undefined && { effect }),
    }));
  }

  private operand({ definition, operands }: Instruction, at: number): number {
    const operand = operands.at(at);
    if (definition?.parameters[at].needsVariable && operand?.kind !== 'variable') {
      fault(`operand ${at + 1} must be a variable`);
    }
    if (!operand) return at === operands.length ? MISSING_OPERAND : 0;
    if (operand.kind !== 'variable' || definition?.name === 'Def') return operand.value;
    return this.slots[operand.value] ?? fault(`the Def of ${operand.text} has not run`);
  }

  private execute({ definition }: Instruction, thread: Thread, step: Step): string | undefined {
    const [a, b, c] = step.values;
    const name = definition?.name;
    switch (name) {
      case 'Def':
        return this.define(thread.next - 1, a);
      case 'Jump':
        return this.jump(thread, a);
      case 'If_Equal':
        return a === b ? this.jump(thread, c) : undefined;
      case 'If_Not_Equal':
        return a !== b ? this.jump(thread, c) : undefined;
      case 'If_Greater':
        return a > b ? this.jump(thread, c) : undefined;
      case 'If_Less':
        return a < b ? this.jump(thread, c) : undefined;
      case 'Call':
        return this.call(thread, a);
      case 'Return':
        thread.next = thread.returns.pop() ?? fault('there is no Call to return to');
        return undefined;
      case 'End':
        thread.hasEnded = true;
        return undefined;
      case 'Script_End':
        this.hasEnded = true;
        return 'the script ends';
      case 'Get_My_Value':
        return step.store(0, thread.value);
      case 'Block_Start':
      case 'Block_End':
        thread.inBlock = name === 'Block_Start';
        return undefined;
      case 'On_Init':
      case 'End_Init':
        if (this.program.dialect === 'linear') thread.inBlock = name === 'On_Init';
        return undefined;
      case 'Wait_Ticks':
        if (!runsAtOnce(thread)) thread.resumesAt = step.tick + a;
        return undefined;
      case 'Wait_For_Path':
        if (!runsAtOnce(thread))
          thread.resumesAt = step.state.cameras[step.state.selectedCamera].travel?.untilTick ?? 0;
        return undefined;
      default:
        return name && EFFECTS[name]?.(step);
    }
  }

  private define(at: number, value: number): string | undefined {
    const slot = this.slots.length;
    if (slot >= MOST_VARIABLES) fault(`all ${MOST_VARIABLES} variables are taken`);
    this.slots.push(value);
    if (slot !== this.variableAt.get(at)) fault('each Def must have a name, and run once and in source order');
    return undefined;
  }

  private jump(thread: Thread, target: number): undefined {
    const index = Math.floor(target) - firstNumberIn(this.program);
    if (index < 0 || index > this.program.instructions.length) fault(`there is no instruction ${target}`);
    thread.next = index;
  }

  private call(thread: Thread, target: number): undefined {
    const { next, returns } = thread;
    if (returns.length >= MOST_CALLS) fault(`calls are nested more than ${MOST_CALLS} deep`);
    this.jump(thread, target);
    returns.push(next);
  }
}
