// The processes that the fault script and the image's replay start. All listen on loopback.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

export const SERVICE_READY = /"msg":"ready"/;
export const REDIS_READY = /Ready to accept/;

const MOST_START_MS = 120_000;
const living = new Set<Program>();

/** One run of a program, with all that it has printed. */
export class Program {
  readonly lines: string[] = [];
  /** Its status, or the signal that ended it. */
  readonly exited: Promise<number | string>;
  /** The line that said so. */
  readonly ready: Promise<string>;
  private readonly child: ChildProcess;

  constructor(command: readonly string[], readyLine: RegExp, options: SpawnOptions = {}) {
    // No setting of the user's may reach it.
    const env = { PATH: process.env.PATH, ...options.env };
    this.child = spawn(command[0], command.slice(1), { ...options, env, stdio: ['ignore', 'pipe', 'pipe'] });
    living.add(this);
    this.exited = once(this.child, 'close')
      .then(([status, signal]) => status ?? signal, String)
      .finally(() => living.delete(this));
    this.ready = new Promise((resolve, reject) => {
      const fail = (cause: string) => reject(new Error(`${command.join(' ')} ${cause}\n${this.lines.join('\n')}`));
      setTimeout(fail, MOST_START_MS, 'did not become ready').unref();
      this.exited.then((status) => fail(`ended with ${status}`));
      for (const output of [this.child.stdout, this.child.stderr])
        createInterface(output as Readable).on('line', (line) => {
          this.lines.push(line);
          if (readyLine.test(line)) resolve(line);
        });
    });
    // Nobody waits for one that is killed while it starts.
    this.ready.catch(() => {});
  }

  get isAlive(): boolean {
    return living.has(this);
  }

  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | string> {
    this.signal(signal);
    return this.exited;
  }
}

export const stopAll = () => Promise.all([...living].map((program) => program.stop()));

/** Runs `work`. However that ends, even by Ctrl-C, every program is stopped and then `tidy` runs. */
export async function supervised(work: () => Promise<void>, tidy: () => void): Promise<void> {
  process.once('exit', () => {
    for (const program of living) program.signal('SIGKILL');
    tidy();
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopAll().then(() => process.exit(130)));
  await work().finally(stopAll);
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
