import { Queue, Worker } from 'bullmq';
import { Redis, type RedisOptions } from 'ioredis';
import type { Logger } from 'pino';
import type { DataDir } from '../store/data-dir.js';
import { Notices, QUEUE_NAME, QUEUE_OPTIONS, type QueueBackend } from './backend.js';

const RECONNECT_MS = 250;
const COMMAND_MS = 3000;

export async function openRedisBackend(url: string, data: DataDir, log: Logger): Promise<QueueBackend> {
  // Services with different stores can share a Redis without taking each other's jobs.
  const prefix = `reliquary-${data.keyedHash('queue').slice(0, 12)}`;
  const channel = `${prefix}:notices`;
  const clients: Redis[] = [];
  const connect = (options: RedisOptions) => {
    const client = new Redis(url, { retryStrategy: () => RECONNECT_MS, ...options }).on('error', () => {});
    clients.push(client);
    return client;
  };

  const commands = connect({ enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: COMMAND_MS });
  logOutages(commands, log);
  const notices = new Notices();
  const subscriber = connect({ maxRetriesPerRequest: null, autoResubscribe: false });
  subscriber.on('ready', () => subscriber.subscribe(channel).catch(() => {}));
  subscriber.on('message', (_channel, message) => notices.deliver(JSON.parse(message)));

  // Without these two, BullMQ would hold every call until it had reached Redis once.
  const impatient = { skipWaitingForReady: true, skipVersionCheck: true };
  const queue = new Queue(QUEUE_NAME, { ...QUEUE_OPTIONS, ...impatient, prefix, connection: commands });
  queue.on('error', (error) => log.debug({ err: error }, 'queue error'));
  await new Promise((resolve) => commands.once('ready', resolve).once('error', resolve));
  log.info({ prefix }, 'queueing on Redis');

  return {
    queue,
    notices,
    announce: (notice) => void commands.publish(channel, JSON.stringify(notice)).catch(() => notices.deliver(notice)),
    async startWorker(processor, options) {
      const connection = connect({ maxRetriesPerRequest: null });
      return new Worker(QUEUE_NAME, processor, { ...options, prefix, connection }).on('error', (error) =>
        log[commands.status === 'ready' ? 'warn' : 'debug']({ cause: error.message }, 'worker error'),
      );
    },
    async close() {
      await queue.close();
      for (const client of clients) client.disconnect();
    },
  };
}

/** Once an outage, and not for each try. */
function logOutages(client: Redis, log: Logger): void {
  let isAway = false;
  client.on('error', (error) => {
    if (!isAway) log.error({ cause: error.message }, 'the Redis of REDIS_URL cannot be reached; trying again');
    isAway = true;
  });
  client.on('ready', () => {
    if (isAway) log.info('Redis is back');
    isAway = false;
  });
}
