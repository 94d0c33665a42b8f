import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { errorCode, type Failure, failureOf, Problem } from '../../src/service/problem.js';

const RETRY_AFTER_SECONDS = 2;

/** RFC 9457. With no `type`, the title is that of the status, and `code` tells problems apart. */
export const problemOf = (failure: Failure) => ({ title: STATUS_CODES[failure.status], ...failure });

function explain(error: FastifyError): Failure {
  const { statusCode = 500, validation, message } = error;
  if (validation) {
    const [{ instancePath, params, message: cause }] = validation;
    const wanted = Array.isArray(params.allowedValues) ? `must be one of ${params.allowedValues.join(', ')}` : cause;
    return { status: 400, code: 'invalid-parameter', detail: `the parameter "${instancePath.slice(1)}" ${wanted}` };
  }
  if (statusCode === 415) return notMultipart().failure;
  return statusCode < 500 ? { status: statusCode, code: 'bad-request', detail: message } : failureOf(error);
}

export const notMultipart = () =>
  new Problem(415, 'not-multipart', 'the body must be multipart/form-data; with curl, use -F file=@NAME');

export function sendProblem(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const failure = explain(error as FastifyError);
  if (failure.status >= 500 && !(error instanceof Problem)) request.log.error({ err: error }, 'request met a fault');
  if (failure.status === 401) reply.header('www-authenticate', 'Bearer realm="Reliquary"');
  if (failure.status === 503) reply.header('retry-after', RETRY_AFTER_SECONDS);
  // Were the rest of an upload left unread, its sender would see a broken connection and not this answer.
  request.raw.unpipe().resume();
  for (const header of ['etag', 'content-disposition', 'content-length']) reply.removeHeader(header);
  reply.code(failure.status).header('cache-control', 'no-store').type('application/problem+json');
  reply.send(JSON.stringify(problemOf(failure)));
}

const BROKEN_REQUESTS: Record<string, Failure> = {
  ERR_HTTP_REQUEST_TIMEOUT: {
    status: 408,
    code: 'upload-timeout',
    detail: 'the request took too long to arrive (UPLOAD_TIMEOUT)',
  },
  HPE_HEADER_OVERFLOW: { status: 431, code: 'bad-request', detail: "the request's headers are too large" },
};

/** For a request that Node itself gave up on, and that has no reply to send with. */
export function sendProblemOnSocket(error: Error, socket: Socket): void {
  const failure = BROKEN_REQUESTS[errorCode(error) ?? ''] ?? {
    status: 400,
    code: 'bad-request',
    detail: 'the request is not valid HTTP',
  };
  const body = JSON.stringify(problemOf(failure));
  const headers = ['content-type: application/problem+json', `content-length: ${body.length}`, 'connection: close'];
  if (socket.writable)
    socket.write([`HTTP/1.1 ${failure.status} ${STATUS_CODES[failure.status]}`, ...headers, '', body].join('\r\n'));
  socket.destroy();
}

export function answerWithProblems(app: FastifyInstance): void {
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(async ({ method, url }) => {
    throw new Problem(404, 'no-such-route', `there is no ${method} ${url.split('?')[0]}; /docs lists the routes`);
  });
}
