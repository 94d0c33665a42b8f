import multipart from '@fastify/multipart';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { waitForEnd } from '../src/service/job-watch.js';
import type { JobStatus } from '../src/service/jobs.js';
import { OPERATIONS } from '../src/service/operations/index.js';
import { noSuchBundle, Problem } from '../src/service/problem.js';
import { Upload } from '../src/service/store/upload.js';
import type { Api, Routes } from './api.js';
import { withBundle } from './http/access.js';
import { checkHeaders, readForm } from './http/read-form.js';
import { sendArchive } from './http/send-bundle.js';
import { whileAwaited } from './http/while-awaited.js';
import { showJob } from './schemas/job.js';
import { operationRoute } from './schemas/operation.js';

export const operationRoutes: Routes = async (app, { api }) => {
  app.removeAllContentTypeParsers();
  await app.register(multipart);
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    app.post(
      `/v1/${name}`,
      // The form is checked as it streams in.
      { ...operationRoute(name, operation), validatorCompiler: () => () => true },
      async (request, reply) => answer(api, request, reply, await submit(api, request, name)),
    );
  }
};

/** A body this small is stored while the queue is asked for room. A larger one is refused before it is read. */
const READ_WHILE_ASKING = 2 ** 20;

async function submit(api: Api, request: FastifyRequest, operation: string): Promise<JobStatus> {
  const { settings, store, jobs, metrics, stopping } = api;
  const { owner } = request;
  checkHeaders(request, settings);
  if (stopping.aborted) throw new Problem(503, 'shutting-down', 'this process is stopping; try again shortly');
  const room = jobs.checkRoom(settings.maxQueued);
  room.catch(() => {});
  if (!(Number(request.headers['content-length']) <= READ_WHILE_ASKING)) await room;
  return Upload.during(store.data, async (upload) => {
    const options = await readForm(request, OPERATIONS[operation], upload, settings);
    await room;
    OPERATIONS[operation].checkForm?.(options, new Set(upload.parts.map(({ field }) => field)));
    if (options.base !== undefined) await checkBase(String(options.base));
    const bytes = upload.size;
    const job = await jobs.submit({ operation, owner, options }, upload);
    metrics.uploadBytes.inc({ operation }, bytes);
    request.log.info({ jobId: job.id, operation, bytes }, 'job accepted');
    return job;
  });

  /** Whoever may read a bundle may build on it. */
  async function checkBase(id: string): Promise<void> {
    const base = await store.bundles.status(id);
    if (!base || !(settings.publicReads || base.owner === owner)) throw noSuchBundle(id);
    if (base.operation !== 'decode')
      throw new Problem(
        400,
        'invalid-field',
        `the field "base" must name the bundle of a decode, and not of ${base.operation}`,
      );
    await store.bundles.renew(id);
  }
}

async function answer(api: Api, request: FastifyRequest, reply: FastifyReply, accepted: JobStatus) {
  const seconds = /(?:^|,)\s*wait\s*=\s*"?(\d+)/i.exec(String(request.headers.prefer))?.[1];
  reply.header('location', `/v1/jobs/${accepted.id}`);
  if (seconds === undefined) return reply.code(202).send(showJob(accepted));

  const milliseconds = Math.min(Number(seconds) * 1000, api.settings.maxWaitMs);
  const job = await waitForEnd(api.jobs, accepted, whileAwaited(reply, api.closing, milliseconds));
  if (job.error) throw Problem.from({ ...job.error, job: job.id });
  if (job.state === 'cancelled') throw new Problem(422, 'job-cancelled', 'the job was cancelled', { job: job.id });
  if (job.bundle === undefined) return reply.code(202).send(showJob(job));
  if (!/\bapplication\/zip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(request.headers.accept ?? '')) return showJob(job);
  reply.header('content-location', `/v1/bundles/${job.bundle}/archive.zip`);
  await withBundle(api, request, job.bundle, (bundle) => sendArchive(request, reply, bundle));
  return reply;
}
