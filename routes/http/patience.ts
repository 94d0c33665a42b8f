import type { FastifyReply } from 'fastify';

/** Aborts when the client has gone, the service closes, or `milliseconds` have passed. */
export function patience(reply: FastifyReply, closing: AbortSignal, milliseconds?: number): AbortSignal {
  const patient = new AbortController();
  const timer = milliseconds === undefined ? undefined : setTimeout(giveUp, milliseconds);
  function giveUp() {
    clearTimeout(timer);
    closing.removeEventListener('abort', giveUp);
    patient.abort();
  }
  closing.addEventListener('abort', giveUp);
  reply.raw.once('close', giveUp);
  if (closing.aborted || reply.raw.destroyed) giveUp();
  return patient.signal;
}
