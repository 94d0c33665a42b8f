import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import type { Keys } from '../src/service/keys.js';
import type { Metrics } from '../src/service/metrics.js';
import type { Service } from '../src/service/service.js';
import type { Variants } from '../src/service/variants/index.js';

/** What the routes work with. */
export interface Api extends Service {
  keys: Keys;
  metrics: Metrics;
  variants: Variants;
  /** Aborts when requests that wait for a job must be answered as things stand. */
  closing: AbortSignal;
}

/** The routes of one resource. */
export type Routes = FastifyPluginAsyncTypebox<{ api: Api }>;
