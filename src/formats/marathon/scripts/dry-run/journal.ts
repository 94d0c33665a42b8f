import type { Rule } from '../../../kit.js';
import { type Finding, finding, type Position } from '../findings.js';

const MOST_TRACED = 10_000;

export interface TraceEntry {
  /** 0 is the start of the level. */
  tick: number;
  /** These four are left out for what the world does by itself, such as an event. */
  procedure?: string;
  line?: number;
  instruction?: string;
  /** With variables replaced by the values that they had. */
  operands?: number[];
  effect?: string;
}

/** What a run has to tell, within bounds. */
export class Journal {
  readonly trace: TraceEntry[] = [];
  readonly findings: Finding[] = [];
  omitted = 0;
  private readonly reported = new Set<string>();

  record(entry: () => TraceEntry): void {
    if (this.trace.length < MOST_TRACED) this.trace.push(entry());
    else this.omitted++;
  }

  /** Only the first time for each line, since scripts loop. */
  report(rule: Rule, message: string, place: Position): void {
    const key = `${place.line} ${rule.code}`;
    if (!this.reported.has(key)) this.findings.push(finding(rule, message, place));
    this.reported.add(key);
  }
}
