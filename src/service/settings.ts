import { availableParallelism } from 'node:os';
import { DEFAULT_LIMITS, type Limits } from '../tree/limits.js';
import {
  addressList,
  duration,
  flag,
  keyList,
  oneOf,
  type Reader,
  redisUrl,
  size,
  text,
  whole,
} from './setting-readers.js';

interface Setting<T> {
  name: string;
  read: Reader<T>;
  /** As a user would write it. Empty for none. */
  fallback: string;
  about: string;
}

const setting = <T>(name: string, read: Reader<T>, fallback: string | number, about: string): Setting<T> => ({
  name,
  read,
  fallback: String(fallback),
  about,
});

const GIB = 2 ** 30;
const count = whole(1, 10 ** 9);
const threads: Reader<number> = (value) =>
  value === 'auto' ? Math.min(availableParallelism(), 4) : whole(0, 256)(value);

/** Every setting. They are read from the environment, and the table in docs/running.md is made from this one. */
export const SETTINGS = {
  host: setting('HOST', text, '127.0.0.1', 'The address to listen on.'),
  port: setting('PORT', whole(0, 65535), 3000, 'The port. 0 takes a free one.'),
  dataDir: setting('DATA_DIR', text, 'data', 'The folder for uploads, jobs and results.'),
  redisUrl: setting('REDIS_URL', redisUrl, '', 'Queue on this Redis, and not on the embedded database.'),
  workerThreads: setting(
    'WORKER_THREADS',
    threads,
    'auto',
    'Jobs that this process runs at once. `auto` is one a core, up to 4. 0 makes an API alone.',
  ),
  logLevel: setting(
    'LOG_LEVEL',
    oneOf('debug', 'info', 'warn', 'error', 'silent'),
    'info',
    '`debug`, `info`, `warn`, `error` or `silent`.',
  ),
  apiKeys: setting('API_KEYS', keyList, '', 'Bearer keys, separated by commas.'),
  publicReads: setting('PUBLIC_READS', flag, 'true', "With `false`, reading a bundle needs its owner's key."),
  allowAnonymous: setting('ALLOW_ANONYMOUS', flag, 'false', 'Serve beyond loopback without keys.'),
  trustedProxies: setting(
    'TRUSTED_PROXIES',
    addressList,
    '',
    'Addresses or ranges, separated by commas, whose `X-Forwarded-*` headers are believed.',
  ),
  bundleLifeMs: setting('BUNDLE_TTL', duration('3650d'), '7d', 'How long finished jobs and unpinned bundles are kept.'),
  sweepEveryMs: setting('SWEEP_INTERVAL', duration('1d'), '5m', 'How often expired things are removed.'),
  drainMs: setting('DRAIN_TIMEOUT', duration('1d'), '25s', 'How long SIGTERM waits for running jobs and requests.'),
  maxUploadBytes: setting('MAX_UPLOAD_BYTES', size(2 * GIB - 1), '256MiB', 'The files of one request.'),
  uploadMs: setting('UPLOAD_TIMEOUT', duration('1d'), '10m', 'The time to send one request.'),
  maxUnpackedBytes: setting(
    'MAX_UNPACKED_BYTES',
    size(64 * GIB),
    `${DEFAULT_LIMITS.maxUnpackedBytes / GIB}GiB`,
    "What a request's zips unpack to.",
  ),
  maxZipEntries: setting(
    'MAX_ZIP_ENTRIES',
    count,
    DEFAULT_LIMITS.maxZipEntries,
    "Entries in a request's zips, and parts in its form.",
  ),
  maxPixels: setting('MAX_PIXELS', count, DEFAULT_LIMITS.maxPixels, 'Pixels in one picture, scaled ones too.'),
  // With its headers, a bundle's zip must stay below the 4 GiB that plain offsets reach.
  maxOutputBytes: setting(
    'MAX_OUTPUT_BYTES',
    size(3 * GIB),
    `${DEFAULT_LIMITS.maxOutputBytes / GIB}GiB`,
    'What one job may produce.',
  ),
  maxOutputFiles: setting('MAX_OUTPUT_FILES', whole(1, 10 ** 6), DEFAULT_LIMITS.maxOutputFiles, 'Files in one result.'),
  jobMs: setting('JOB_TIMEOUT', duration('1d'), '5m', 'How long one job may run.'),
  jobMemoryBytes: setting('JOB_MEMORY', size(64 * GIB, 32 * 2 ** 20), '4GiB', 'The memory of one job.'),
  maxQueued: setting('MAX_QUEUED_JOBS', count, 1000, 'Jobs that wait for a worker.'),
  maxWaitMs: setting('MAX_WAIT', duration('1d'), '5m', 'The longest `Prefer: wait`. A longer one is cut to this.'),
  maxCacheBytes: setting('MAX_CACHE_BYTES', size(2 ** 50), '1GiB', 'Scaled and converted files that are kept.'),
  writesPerMinute: setting(
    'RATE_LIMIT',
    whole(0, 10 ** 9),
    6000,
    'POST, PUT and DELETE requests a minute, for each key or else address, on each API. 0 is no limit.',
  ),
  readsPerMinute: setting('READ_RATE_LIMIT', whole(0, 10 ** 9), 0, 'The same for GET requests, probes aside.'),
};

export type Settings = { readonly [Key in keyof typeof SETTINGS]: ReturnType<(typeof SETTINGS)[Key]['read']> };

export type Role = 'serve' | 'worker';

/** The service cannot start as it is set up. Each line names a setting. */
export class SettingsError extends Error {
  constructor(readonly faults: string[]) {
    super(faults.join('; '));
  }
}

export const isLoopback = (host: string) => /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);

export function readSettings(environment: NodeJS.ProcessEnv, role: Role): Settings {
  const faults: string[] = [];
  const entries = Object.entries(SETTINGS).map(([key, { name, read, fallback }]) => {
    try {
      return [key, read(environment[name]?.trim() || fallback)];
    } catch (error) {
      faults.push(`${name} ${(error as Error).message}`);
      return [key, undefined];
    }
  });
  const settings = Object.fromEntries(entries) as Settings;
  if (faults.length === 0) faults.push(...conflictsIn(settings, role));
  if (faults.length > 0) throw new SettingsError(faults);
  return settings;
}

function* conflictsIn(settings: Settings, role: Role): Iterable<string> {
  const { host, redisUrl, workerThreads, apiKeys, allowAnonymous, publicReads } = settings;
  if (role === 'worker') {
    if (!redisUrl) yield 'REDIS_URL must be set for a worker: the embedded queue belongs to "serve" alone';
    if (workerThreads === 0) yield 'WORKER_THREADS must be at least 1 for a worker';
    return;
  }
  if (!redisUrl && workerThreads === 0) yield 'WORKER_THREADS is 0, so no job would run: raise it, or set REDIS_URL';
  if (apiKeys.length > 0) return;
  if (!publicReads) yield 'PUBLIC_READS is false, so reading needs a key: set API_KEYS';
  if (!isLoopback(host) && !allowAnonymous)
    yield `HOST is ${host}, which others can reach: set API_KEYS, or ALLOW_ANONYMOUS=true to let anyone submit and delete`;
}

export function coreLimits(settings: Settings): Limits {
  const { maxUnpackedBytes, maxZipEntries, maxPixels, maxOutputBytes, maxOutputFiles } = settings;
  return { maxUnpackedBytes, maxZipEntries, maxPixels, maxOutputBytes, maxOutputFiles };
}
