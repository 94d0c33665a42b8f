import { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { follow } from '../src/service/job-watch.js';
import type { JobStatus } from '../src/service/jobs.js';
import { Problem } from '../src/service/problem.js';
import type { Routes } from './api.js';
import { maySee } from './http/access.js';
import { whileAwaited } from './http/while-awaited.js';
import { showJob } from './schemas/job.js';
import { content, idParameter, json, operation, ref, text } from './schemas/kit.js';

export const jobRoutes: Routes = async (app, { api }) => {
  const { jobs, closing } = api;
  const params = idParameter('The id of a job.');

  async function find(request: FastifyRequest, id: string): Promise<JobStatus> {
    const job = await jobs.status(id);
    if (job && maySee(request, job)) return job;
    throw new Problem(404, 'no-such-job', `there is no job ${JSON.stringify(id)}; it may have expired`);
  }

  app.get(
    '/v1/jobs/:id',
    operation(
      'getJob',
      'jobs',
      'owner',
      { summary: 'The state of a job', params },
      { 200: json('The job.', ref('Job')) },
    ),
    async (request) => showJob(await find(request, request.params.id)),
  );

  app.get(
    '/v1/jobs/:id/events',
    operation(
      'followJob',
      'jobs',
      'owner',
      { summary: 'Follow a job', params },
      {
        200: content('Server-sent events. The data of each is the job, and the last is the job when it has ended.', {
          'text/event-stream': text,
        }),
      },
    ),
    async (request, reply) => {
      const { id } = await find(request, request.params.id);
      // nginx would hold the events back.
      reply.type('text/event-stream').header('x-accel-buffering', 'no');
      return Readable.from(eventsOf(follow(jobs, id, whileAwaited(reply, closing))));
    },
  );

  app.delete(
    '/v1/jobs/:id',
    operation(
      'cancelJob',
      'jobs',
      'owner',
      { summary: 'Cancel a job', description: 'One that is done or has failed answers 409.', params },
      { 200: json('The job, cancelled.', ref('Job')) },
    ),
    async (request) => {
      const { id } = await find(request, request.params.id);
      await jobs.cancel(id);
      const job = await find(request, id);
      if (job.state === 'cancelled') return showJob(job);
      throw new Problem(409, 'job-ended', `the job has already ended, as "${job.state}"`, { job: id });
    },
  );
};

/** While nothing changes, a comment keeps proxies from closing the connection. */
async function* eventsOf(states: AsyncIterable<JobStatus>): AsyncGenerator<string> {
  let last = '';
  for await (const job of states) {
    const event = `data: ${JSON.stringify(showJob(job))}\n\n`;
    yield event === last ? ':\n\n' : event;
    last = event;
  }
}
