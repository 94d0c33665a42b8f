import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, Program, REDIS_READY, SERVICE_READY } from '../program.js';

export type Queue = 'embedded' | 'redis';

/** A place in the arrangement. Its program can be ended and started again. */
export class Member {
  /** Only while it is an API that listens. */
  url?: string;
  readonly runs: Program[] = [];

  constructor(
    readonly name: string,
    private readonly launch: () => Program,
  ) {}

  get program(): Program {
    return this.runs[this.runs.length - 1];
  }

  async start(): Promise<void> {
    const program = this.launch();
    this.runs.push(program);
    this.url = /"url":"(.+?)"/.exec(await program.ready)?.[1];
    program.exited.then(() => {
      if (this.program === program) this.url = undefined;
    });
  }

  /** The jobs that its present run has begun and not seen to their end. */
  jobsUnderWay(): Set<string> {
    const ids = new Set<string>();
    for (const line of this.program.lines) {
      const [, id, event] = /"jobId":"(\w+)".*"msg":"job (started|done|failed|stopped|met)/.exec(line) ?? [];
      if (event === 'started') ids.add(id);
      else ids.delete(id);
    }
    return ids;
  }
}

export interface Arrangement {
  dataDir: string;
  apis: Member[];
  /** With the embedded queue, the one process is both API and worker. */
  workers: Member[];
  redis?: Member;
  redisDir: string;
  everyone: Member[];
}

/** One process on the embedded queue; or Redis as docker-compose.yml runs it, two APIs and two workers. */
export async function arrange(queue: Queue, dataDir: string, redisDir: string): Promise<Arrangement> {
  const service = (name: string, role: string, settings: NodeJS.ProcessEnv) => {
    const env = { PORT: '0', RATE_LIMIT: '0', DATA_DIR: dataDir, ...settings };
    return new Member(name, () => new Program([process.execPath, 'dist/cli.cjs', role], SERVICE_READY, { env }));
  };
  if (queue === 'embedded') {
    const everyone = [service('service', 'serve', { WORKER_THREADS: '2' })];
    await everyone[0].start();
    return { dataDir, apis: everyone, workers: everyone, redisDir, everyone };
  }

  const port = String(await freePort());
  const flags = ['--bind', '127.0.0.1', '--port', port, '--dir', redisDir, '--save', '', '--appendonly', 'yes'];
  const redis = new Member('redis', () => {
    mkdirSync(redisDir, { recursive: true });
    return new Program(['redis-server', ...flags], REDIS_READY);
  });
  await redis.start();
  const REDIS_URL = `redis://127.0.0.1:${port}`;
  const apis = [1, 2].map((number) => service(`api ${number}`, 'serve', { REDIS_URL, WORKER_THREADS: '0' }));
  const workers = [1, 2].map((number) => service(`worker ${number}`, 'worker', { REDIS_URL, WORKER_THREADS: '1' }));
  await Promise.all([...apis, ...workers].map((member) => member.start()));
  return { dataDir, apis, workers, redis, redisDir, everyone: [redis, ...apis, ...workers] };
}

export const folderOf = ({ dataDir }: Arrangement, folder: string) => join(dataDir, folder);
