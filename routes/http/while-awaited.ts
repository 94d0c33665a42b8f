import type { FastifyReply } from 'fastify';
import { patience } from '../../src/service/patience.js';

/** Aborts when the client has gone, the service closes, or `milliseconds` have passed. */
export function whileAwaited(reply: FastifyReply, closing: AbortSignal, milliseconds?: number): AbortSignal {
  const { signal, giveUp } = patience(closing, milliseconds);
  reply.raw.once('close', giveUp);
  if (reply.raw.destroyed) giveUp();
  return signal;
}
