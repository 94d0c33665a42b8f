import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Jobs } from './jobs.js';

/** An API counts the jobs that it accepted, wherever they ran, so the sum over all APIs has each job once. */
export function createMetrics(jobs: Jobs) {
  const registry = new Registry();
  const declare = (name: string, help: string, ...labelNames: string[]) => ({
    name: `reliquary_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  collectDefaultMetrics({ register: registry });
  new Gauge({
    ...declare('queue_depth', 'Jobs in the queue. Absent while it cannot be reached.', 'state'),
    async collect() {
      const counts = await jobs.counts().catch(() => ({}));
      this.reset();
      for (const [state, count] of Object.entries<number>(counts)) this.set({ state }, count);
    },
  });
  const ended = new Counter(declare('jobs_total', 'Jobs that ended.', 'operation', 'state'));
  const failures = new Counter(declare('job_failures_total', 'Jobs that failed.', 'operation', 'code'));
  const resultBytes = new Counter(declare('result_bytes_total', 'Bytes that jobs produced.', 'operation'));
  const duration = new Histogram({
    ...declare(
      'job_duration_seconds',
      'The time of conversions, by the format of their largest input.',
      'operation',
      'format',
    ),
    buckets: [0.01, 0.05, 0.25, 1, 5, 30, 300],
  });

  jobs.backend.notices.aboutAny(({ report }) => {
    if (report?.acceptedBy !== jobs.instance) return;
    const { operation, state, code, seconds, bytes, format = 'unknown' } = report;
    ended.inc({ operation, state });
    if (code !== undefined) failures.inc({ operation, code });
    if (bytes !== undefined) resultBytes.inc({ operation }, bytes);
    if (seconds !== undefined) duration.observe({ operation, format }, seconds);
  });

  return {
    registry,
    uploadBytes: new Counter(declare('upload_bytes_total', 'Bytes of the files of accepted jobs.', 'operation')),
    responses: new Counter(declare('http_responses_total', 'HTTP responses.', 'method', 'route', 'status')),
  };
}

export type Metrics = ReturnType<typeof createMetrics>;
