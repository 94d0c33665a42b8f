import { setTimeout } from 'node:timers/promises';
import type { Random } from '../fuzz/random.js';
import type { Member } from './arrangement.js';
import { orderNumbered, submit } from './orders.js';

/** A job that the service has acknowledged. */
export interface Receipt {
  number: number;
  id: string;
  acceptedAt: number;
  /** As a client saw it. */
  endedAt?: number;
  state: string;
  bundle?: string | null;
  error?: { code: string } | null;
}

const CLIENTS = 8;
const POLL_MS = 100;
const MOST_REQUEST_MS = 30_000;
/** Such a job repeats the one before it, which is most likely still under way. */
const REPEAT_ONE_IN = 10;

let lastNumber = 0;
export const newOrderNumber = () => ++lastNumber;

export const inTime = () => ({ signal: AbortSignal.timeout(MOST_REQUEST_MS) });

/** Clients that each submit a job, follow it to its end, and submit the next. Every request picks its API afresh. */
export class Load {
  readonly receipts: Receipt[] = [];
  /** The `code` of each refusal. */
  readonly refusals = new Set<string>();
  private isSubmitting = true;
  private giveUpAt = Number.POSITIVE_INFINITY;
  private readonly clients: Promise<void>[];

  constructor(
    private readonly apis: readonly Member[],
    private readonly random: Random,
  ) {
    this.clients = Array.from({ length: CLIENTS }, () => this.runClient());
  }

  get underWay(): Receipt[] {
    return this.receipts.filter(({ endedAt }) => endedAt === undefined);
  }

  /** Submits no more, and follows the jobs that there are for at most `patienceMs`. */
  async finish(patienceMs: number): Promise<void> {
    this.isSubmitting = false;
    this.giveUpAt = performance.now() + patienceMs;
    await Promise.all(this.clients);
  }

  private async runClient(): Promise<void> {
    while (this.isSubmitting) {
      const number = this.random.below(REPEAT_ONE_IN) === 0 ? lastNumber : newOrderNumber();
      const job = await this.ask((url) => submit(url, orderNumbered(number), inTime()));
      if (job?.id) await this.follow({ ...job, id: job.id, state: 'accepted', number, acceptedAt: performance.now() });
      else await setTimeout(POLL_MS);
    }
  }

  private async follow(receipt: Receipt): Promise<void> {
    this.receipts.push(receipt);
    while (receipt.endedAt === undefined && performance.now() < this.giveUpAt) {
      await setTimeout(POLL_MS);
      Object.assign(receipt, await this.ask((url) => fetch(`${url}/v1/jobs/${receipt.id}`, inTime())));
      if (['done', 'failed', 'cancelled'].includes(receipt.state)) receipt.endedAt = performance.now();
    }
  }

  /** Undefined if no API listens, if the connection breaks, or if it refuses. */
  private async ask(request: (url: string) => Promise<Response>): Promise<Partial<Receipt> | undefined> {
    const url = this.random.pick(this.apis.flatMap(({ url }) => url ?? []));
    if (url === undefined) return undefined;
    try {
      const reply = await request(url);
      const answer = (await reply.json()) as Partial<Receipt> & { code: string };
      if (reply.ok) return answer;
      this.refusals.add(answer.code);
    } catch (error) {
      this.refusals.add((error as Error).name === 'TimeoutError' ? 'no-answer' : 'broken-connection');
    }
    return undefined;
  }
}
