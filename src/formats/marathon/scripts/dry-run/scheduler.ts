// Lets time pass: starts procedures, and gives each its turn in every tick.
import type { Finding } from '../findings.js';
import { PROCEDURES, type ProcedureName, type Program, shortFloat } from '../program.js';
import { endlessLoop } from '../rules.js';
import { endTravels } from './camera-effects.js';
import { applyEvent } from './events.js';
import { Interpreter, runsAtOnce, type Thread } from './interpreter.js';
import { Journal, type TraceEntry } from './journal.js';
import { initialState, type State } from './state.js';
import { DEFAULT_STEPS, DEFAULT_TICKS, MOST_STEPS, type World, type WorldEvent } from './world.js';

export interface DryRun {
  /** Why the run stopped: its ticks were over, the script ran Script_End, or it took too many steps. */
  ending: 'ticks' | 'script-end' | 'step-limit';
  ticks: number;
  steps: number;
  trace: TraceEntry[];
  /** The entries that the trace had no room for. */
  traceOmitted: number;
  state: State;
  variables: Record<string, number>;
  findings: Finding[];
}

/** The dialect without procedures is one thread. */
const MAIN = 'main';

export const dryRun = (program: Program, world: World): DryRun => new Scheduler(program, world).run();

class Scheduler {
  private readonly state: State;
  private readonly journal = new Journal();
  private readonly interpreter: Interpreter;
  private readonly threads = new Map<string, Thread>();
  private tick = 0;
  private steps = 0;
  private stepsBeforeTick = 0;
  private isOverLimit = false;

  constructor(
    private readonly program: Program,
    private readonly world: World,
  ) {
    this.state = initialState(world);
    this.interpreter = new Interpreter(program, this.state, this.journal, world.trace === 'steps');
  }

  private get isStopped(): boolean {
    return this.isOverLimit || this.interpreter.hasEnded;
  }

  run(): DryRun {
    const { ticks = DEFAULT_TICKS, events = [] } = this.world;
    const pending = events.toSorted((a, b) => a.tick - b.tick).reverse();
    this.startUp();
    while (this.tick < ticks && !this.isStopped) {
      this.tick++;
      this.stepsBeforeTick = this.steps;
      for (const effect of endTravels(this.state, this.tick)) this.note(effect);
      while (pending.at(-1)?.tick === this.tick) this.fire(pending.pop() as WorldEvent);
      this.start('idle');
      for (const name of [MAIN, ...PROCEDURES]) this.advance(name);
    }
    const { journal, interpreter, state, steps } = this;
    const defined = this.program.names.filter(({ kind, value }) => kind === 'variable' && value in interpreter.slots);
    return {
      ending: this.isOverLimit ? 'step-limit' : interpreter.hasEnded ? 'script-end' : 'ticks',
      ticks: this.tick,
      steps,
      trace: journal.trace,
      traceOmitted: journal.omitted,
      state,
      variables: Object.fromEntries(defined.map(({ text, value }) => [text, shortFloat(interpreter.slots[value])])),
      findings: journal.findings,
    };
  }

  private startUp(): void {
    if (this.program.dialect === 'linear') {
      this.spawn(MAIN, 0, 0);
      if (this.program.instructions[0]?.definition?.name === 'On_Init') this.advance(MAIN);
    }
    for (const name of this.world.restored ? (['load'] as const) : (['load', 'init'] as const)) {
      this.start(name);
      this.advance(name);
    }
  }

  private note(effect: string): void {
    this.journal.record(() => ({ tick: this.tick, effect }));
  }

  private fire(event: WorldEvent): void {
    const isBusy = event.fire && this.threads.has(event.fire);
    this.note(applyEvent(this.state, event) + (isBusy ? '; its procedure is still running, and misses this' : ''));
    if (event.fire) this.start(event.fire, event.value);
  }

  private start(name: ProcedureName, value = 0): void {
    const first = this.program.procedures.get(name);
    if (first !== undefined && !this.threads.has(name)) this.spawn(name, first, value);
  }

  private spawn(name: string, next: number, value: number): void {
    const isStartUp = name === 'load' || name === 'init';
    this.threads.set(name, {
      name,
      value,
      next,
      isStartUp,
      returns: [],
      inBlock: false,
      resumesAt: 0,
      hasEnded: false,
    });
  }

  /** One instruction, or a whole block. */
  private advance(name: string): void {
    const thread = this.threads.get(name);
    if (!thread || thread.resumesAt > this.tick) return;
    const isOver = () => thread.hasEnded || thread.next >= this.program.instructions.length;
    while (!isOver() && !this.isStopped && this.spendStep(thread)) {
      this.interpreter.step(thread, this.tick);
      if (!runsAtOnce(thread)) break;
    }
    if (isOver()) this.threads.delete(name);
  }

  private spendStep({ name, next }: Thread): boolean {
    const { maxSteps = DEFAULT_STEPS } = this.world;
    const isEndless = this.steps - this.stepsBeforeTick >= maxSteps;
    if (!isEndless && this.steps < MOST_STEPS) {
      this.steps++;
      return true;
    }
    const message = isEndless
      ? `"${name}" seems to loop for ever: tick ${this.tick} was not over after ${maxSteps} instructions`
      : `the run reached its limit of ${MOST_STEPS} instructions at tick ${this.tick}; ask for fewer ticks`;
    this.journal.report(endlessLoop, message, this.program.instructions[next]);
    this.isOverLimit = true;
    return false;
  }
}
