// Tests the Dockerfile and docker-compose.yml as far as that goes without Docker: node tools/run.mjs tools/image/main.ts
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, Program, REDIS_READY, SERVICE_READY, supervised } from '../program.js';
import { type ComposeService, checkCompose, readCompose } from './compose.js';
import { replayImage } from './replay.js';
import type { Stage } from './stage.js';
import { visit } from './visit.js';

const KEY = randomUUID();
const folder = mkdtempSync(join(tmpdir(), 'reliquary-image-'));
// For the image's user.
chmodSync(folder, 0o755);

/** Starts containers of the image, visits the first, and stops them as Docker does. */
async function tryOut(image: Stage, services: ComposeService[], more: Record<string, string> = {}): Promise<void> {
  const local = { HOST: '127.0.0.1', PORT: String(await freePort()), ...more };
  const programs = services.map(({ command = image.command, environment }) => {
    const [words, options] = image.container([...image.entrypoint, ...command], { ...environment, ...local });
    return new Program(words, SERVICE_READY, options);
  });
  const health = () => {
    const [[command, ...words], options] = image.container(image.healthcheck, local);
    return spawnSync(command, words, options).status;
  };
  await Promise.all(programs.map(({ ready }) => ready));
  assert.equal(health(), 0, 'the health check fails on a running service');
  await visit(`http://127.0.0.1:${local.PORT}`, KEY);
  for (const program of programs) assert.equal(await program.stop('SIGTERM'), 0, program.lines.join('\n'));
  assert.equal(health(), 1, 'the health check passes on a stopped service');
}

async function main(): Promise<void> {
  const image = replayImage(folder);
  assert.match(image.user, /^[1-9]\d*:\d+$/, 'the image must not run as root');
  assert.deepEqual(image.volumes, [image.environment().DATA_DIR], 'DATA_DIR must be the volume');
  const services = readCompose({ API_KEYS: KEY });
  checkCompose(services, image);

  await tryOut(image, [{ environment: { API_KEYS: KEY } }]);
  console.log(`The image alone serves a conversion and the viewer, on Node ${process.versions.node}.`);

  const { api, worker, redis } = services;
  const port = String(await freePort());
  await new Program([...(redis.command ?? []), '--bind', '127.0.0.1', '--port', port, '--dir', folder], REDIS_READY)
    .ready;
  for (const { environment } of [api, worker]) assert.equal(environment?.REDIS_URL, 'redis://redis:6379');
  const workers = Array.from({ length: worker.deploy?.replicas ?? 1 }, () => worker);
  await tryOut(image, [api, ...workers], { REDIS_URL: `redis://127.0.0.1:${port}` });
  console.log(`So do the services of docker-compose.yml, with ${workers.length} workers.`);
}

await supervised(main, () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
