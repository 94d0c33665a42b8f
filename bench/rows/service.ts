// Through HTTP, on the embedded queue unless a row says otherwise.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { decode, type ReadonlyFileSet } from '../../src/index.js';
import { call, decodeAt, requestsPerSecond } from '../client.js';
import { floorOf } from '../floor.js';
import { peerFile } from '../peers.js';
import { start, startRedis, startService } from '../processes.js';
import { atLeast, type Bench, faster, GLB, inputOf, type Row, SMALL_FILE, within } from '../row.js';
import { alternate, percentile, timeOf } from '../timing.js';

const MOVIE = 'duke2/shareware/NUKEM2.F4';

/** The bundle is deleted afterwards, so that the next run must make it again. */
async function timeOfUpload(url: string, input: ReadonlyFileSet): Promise<number> {
  const start = performance.now();
  const bundle = await decodeAt(url, input);
  const time = performance.now() - start;
  await call('DELETE', bundle);
  return time;
}

async function uploadBeside(bench: Bench, path: string, peer: () => unknown, warmUps: number) {
  const [{ url, peak }, input] = [await startService(bench), inputOf(bench, path)];
  const times = await alternate(
    bench.runs,
    () => timeOfUpload(url, input),
    () => timeOf(peer),
    warmUps,
  );
  return { ...times, unit: 'ms' as const, peak: peak() };
}

const wholeArchive: Row = {
  id: 'glb',
  work: 'all of FILE0001.GLB through the service, with previews',
  beside: 'level-1 deflate and JSON.stringify',
  goal: within(3),
  measure: async (bench) => uploadBeside(bench, GLB, floorOf(await decode(inputOf(bench, GLB))), 6),
};

const movie: Row = {
  id: 'movie',
  work: 'NUKEM2.F4 to PNG frames and a GIF, through the service',
  beside: 'ffmpeg',
  goal: faster(2),
  measure(bench) {
    const outputs = ['frame-%03d.png', 'movie.gif'].map((name) => join(bench.scratch, name));
    const byFfmpeg = () => execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', join(bench.corpus, MOVIE), ...outputs]);
    return uploadBeside(bench, MOVIE, byFfmpeg, 6);
  },
};

const smallFile: Row = {
  id: 'small',
  work: 'STATUS.MNI (8 kB), POST to finished job',
  beside: 'the core alone',
  goal: {
    text: 'at most 25 ms more',
    compare: ({ ours, beside }) => `${(ours - beside).toFixed(1)} ms more`,
    isMet: ({ ours, beside }) => ours - beside <= 25,
  },
  measure(bench) {
    const input = inputOf(bench, SMALL_FILE);
    return uploadBeside(bench, SMALL_FILE, () => decode(input), 50);
  },
};

const repeated: Row = {
  id: 'again',
  work: 'FILE0001.GLB uploaded again',
  beside: 'the first time',
  goal: faster(10),
  async measure(bench) {
    const [{ url, peak }, input] = [await startService(bench), inputOf(bench, GLB)];
    const bundle = await decodeAt(url, input);
    const first = async () => {
      await call('DELETE', bundle);
      return timeOf(() => decodeAt(url, input));
    };
    return {
      ...(await alternate(bench.runs, () => timeOf(() => decodeAt(url, input)), first, 6)),
      unit: 'ms',
      peak: peak(),
    };
  },
};

const reading: Row = {
  id: 'get',
  work: 'GET of a converted picture, on 16 connections',
  beside: '@fastify/static',
  goal: atLeast(0.8),
  async measure(bench) {
    const [{ url, peak }, input] = [await startService(bench), inputOf(bench, GLB)];
    const path = 'FILE0001.GLB/HANGER_PIC.png';
    writeFileSync(join(bench.scratch, 'picture.png'), (await decode(input)).files.get(path) as Uint8Array);
    const peer = await start([process.execPath, peerFile('static-server.mjs'), bench.scratch], /^http/);
    const [ours, theirs] = [`${await decodeAt(url, input)}/files/${path}`, `${peer.line}/picture.png`];
    const rates = await alternate(
      bench.runs,
      () => requestsPerSecond(ours, 500),
      () => requestsPerSecond(theirs, 500),
    );
    return { ...rates, unit: '/s', peak: peak() };
  },
};

const probing: Row = {
  id: 'healthz',
  work: '/healthz while both workers are busy, 99th percentile',
  beside: 'idle',
  goal: { ...within(1), text: 'under 50 ms', isMet: ({ ours }) => ours < 50 },
  async measure(bench) {
    const [{ url, peak }, input] = [await startService(bench, { WORKER_THREADS: '2' }), inputOf(bench, GLB)];
    const slowProbe = async () => {
      const times: number[] = [];
      for (; times.length < 200; await setTimeout(5)) times.push(await timeOf(() => call('GET', `${url}/healthz`)));
      return percentile(times, 0.99);
    };
    const whileBusy = async () => {
      let isOver = false;
      const load = ['a/', 'b/', 'c/'].map(async (folder) => {
        while (!isOver) await call('DELETE', await decodeAt(url, input, folder));
      });
      const time = await slowProbe();
      isOver = true;
      await Promise.all(load);
      return time;
    };
    return { ...(await alternate(bench.runs, whileBusy, slowProbe, 1)), unit: 'ms', peak: peak() };
  },
};

const scaling: Row = {
  id: 'workers',
  work: 'jobs of NUKEM2.F4 on Redis, with two worker processes',
  beside: 'one',
  goal: atLeast(1.7),
  async measure(bench) {
    const [redis, input] = [await startRedis(bench), inputOf(bench, MOVIE)];
    const cluster = async (count: number) => {
      const settings = { REDIS_URL: `${redis}/${count}`, DATA_DIR: join(bench.scratch, `${count}`) };
      const { url } = await startService(bench, { ...settings, WORKER_THREADS: '0' });
      const workers = await Promise.all(
        Array.from({ length: count }, () => startService(bench, { ...settings, WORKER_THREADS: '1' }, 'worker')),
      );
      const jobsPerSecond = async () => {
        const uploads = () => Promise.all(Array.from({ length: 24 }, (_, at) => decodeAt(url, input, `${at}/`)));
        const start = performance.now();
        const bundles = await uploads();
        const rate = (bundles.length * 1000) / (performance.now() - start);
        for (const bundle of bundles) await call('DELETE', bundle);
        return rate;
      };
      return { jobsPerSecond, peak: workers[0].peak };
    };
    const [two, one] = [await cluster(2), await cluster(1)];
    return { ...(await alternate(bench.runs, two.jobsPerSecond, one.jobsPerSecond, 2)), unit: '/s', peak: two.peak() };
  },
};

export const SERVICE_ROWS = [wholeArchive, movie, smallFile, repeated, reading, probing, scaling];
