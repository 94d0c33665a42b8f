import { Type } from '@sinclair/typebox';
import { Problem } from '../src/service/problem.js';
import type { Routes } from './api.js';
import { content, json, operation, text } from './schemas/kit.js';

export const probeRoutes: Routes = async (app, { api: { jobs, metrics, stopping } }) => {
  const fine = { 200: json('All is well.', Type.Object({ status: Type.Literal('ok') })) };

  app.get(
    '/healthz',
    operation('getHealth', 'probes', undefined, { summary: 'Whether it is alive' }, fine),
    async () => ({
      status: 'ok',
    }),
  );

  app.get(
    '/readyz',
    operation(
      'getReadiness',
      'probes',
      undefined,
      { summary: 'Whether it takes jobs', description: 'It answers 503 while the queue is away, and while it drains.' },
      fine,
    ),
    async () => {
      if (stopping.aborted) throw new Problem(503, 'shutting-down', 'this process is stopping');
      await jobs.counts();
      return { status: 'ok' };
    },
  );

  app.get(
    '/metrics',
    operation(
      'getMetrics',
      'probes',
      'owner',
      { summary: 'Metrics for Prometheus' },
      { 200: content('In its text format.', { 'text/plain': text }) },
    ),
    async (_request, reply) => reply.type(metrics.registry.contentType).send(await metrics.registry.metrics()),
  );
};
