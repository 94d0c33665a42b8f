import type { Diagnostic } from '../tree/manifest.js';

/** Why a request or a job has no result. */
export interface Failure {
  status: number;
  code: string;
  detail: string;
  diagnostics?: Diagnostic[];
  /** The job that it ended. */
  job?: string;
}

/** A failure whose `detail` is for the user. Any other error is ours, and is only logged. */
export class Problem extends Error {
  readonly failure: Failure;

  constructor(status: number, code: string, detail: string, more: Pick<Failure, 'diagnostics' | 'job'> = {}) {
    super(detail);
    this.failure = { status, code, detail, ...more };
  }

  static from({ status, code, detail, ...more }: Failure): Problem {
    return new Problem(status, code, detail, more);
  }
}

export const errorCode = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code;

export function failureOf(error: unknown): Failure {
  if (error instanceof Problem) return error.failure;
  if (errorCode(error) === 'ENOSPC' || errorCode(error) === 'EDQUOT')
    return { status: 507, code: 'disk-full', detail: "the service's disk is full; nothing was stored" };
  return { status: 500, code: 'internal-error', detail: "Reliquary failed; the cause is in the service's log" };
}

export const noSuchBundle = (id: string) =>
  new Problem(404, 'no-such-bundle', `there is no bundle ${JSON.stringify(id)}; it may have expired or been deleted`);
