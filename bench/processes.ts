// The programs that rows start. All listen on loopback, and are stopped when the row ends.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Bench } from './row.js';

export const CLI = 'dist/cli.cjs';

/** No setting of the user's reaches them: NODE_EXTRA_CA_CERTS alone can double Node's start. */
export const BARE_ENVIRONMENT = { PATH: process.env.PATH };

const running: ChildProcess[] = [];

/** Resolves to the line that says that the program is ready. */
export async function start(command: string[], ready: RegExp, settings: Record<string, string> = {}) {
  const env = { ...BARE_ENVIRONMENT, ...settings };
  const child = spawn(command[0], command.slice(1), { env, stdio: ['ignore', 'pipe', 'inherit'] });
  running.push(child);
  const line = await new Promise<string>((resolve, reject) => {
    const lines = createInterface(child.stdout).on('line', (line) => {
      if (!ready.test(line)) return;
      lines.close();
      child.stdout.resume();
      resolve(line);
    });
    child.on('error', reject).on('exit', () => reject(new Error(`${command.join(' ')} ended`)));
  });
  /** Linux alone says it. */
  const peak = () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) * 1024;
  return { line, peak };
}

export async function stopAll(): Promise<void> {
  for (const child of running.splice(0)) if (child.kill('SIGKILL')) await once(child, 'exit');
}

export async function startService({ scratch }: Bench, settings: Record<string, string> = {}, role = 'serve') {
  const all = { PORT: '0', RATE_LIMIT: '0', DATA_DIR: join(scratch, 'data'), ...settings };
  const { line, peak } = await start([process.execPath, CLI, role], /"msg":"ready"/, all);
  return { url: String(JSON.parse(line).url), peak };
}

export async function startRedis({ scratch }: Bench): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  await start(
    ['redis-server', '--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', scratch],
    /Ready to accept/,
  );
  return `redis://127.0.0.1:${port}`;
}
