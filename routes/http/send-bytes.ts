import type { FileHandle } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Problem } from '../../src/service/problem.js';
import { readSpan, type Span } from '../../src/service/store/pack.js';

/** A stretch of an open file that never changes. */
export interface Stored {
  handle: FileHandle;
  span: Span;
  type: string;
  /** Tells it from all other content. */
  tag: string;
  /** Offer it as a download of this name. */
  saveAs?: string;
}

const CHUNK = 2 ** 18;
const YEAR = 365 * 24 * 60 * 60;

/** Answers with the bytes, heeding `If-None-Match` and `Range`. The file must stay open until this resolves. */
export async function sendStored(request: FastifyRequest, reply: FastifyReply, stored: Stored): Promise<void> {
  const { handle, type, saveAs } = stored;
  const span = request.method === 'POST' ? stored.span : negotiate(request, reply, stored);
  if (!span) return void reply.code(304).send();
  reply.type(type.startsWith('text/') ? `${type}; charset=utf-8` : type).header('content-length', span.size);
  if (saveAs !== undefined) reply.header('content-disposition', attachment(saveAs));
  if (request.method === 'HEAD') reply.send(Readable.from([]));
  else if (span.size <= CHUNK) reply.send(await readSpan(handle, span));
  else reply.send(Readable.from(chunksOf(handle, span), { objectMode: false }));
  // Not `await reply`, which never settles if the client leaves midway.
  await finished(reply.raw).catch(() => {});
}

async function* chunksOf(handle: FileHandle, { offset, size }: Span): AsyncGenerator<Buffer> {
  for (let at = 0; at < size; at += CHUNK)
    yield readSpan(handle, { offset: offset + at, size: Math.min(CHUNK, size - at) });
}

/** What to send, or undefined if the client has it. */
function negotiate({ headers, owner }: FastifyRequest, reply: FastifyReply, { span, tag }: Stored): Span | undefined {
  const etag = `"${tag}"`;
  reply.header('etag', etag).header('accept-ranges', 'bytes');
  reply.header('cache-control', `${owner === '' ? 'public' : 'private'}, max-age=${YEAR}, immutable`);
  const { 'if-none-match': held, 'if-range': condition = etag, range } = headers;
  if (held === '*' || held?.includes(etag)) return undefined;
  const part = range !== undefined && condition === etag ? partOf(range, span.size) : undefined;
  if (!part) return span;
  if (part.size <= 0) {
    reply.header('content-range', `bytes */${span.size}`);
    throw new Problem(416, 'bad-range', `the range lies outside the file, which has ${span.size} bytes`);
  }
  reply.code(206).header('content-range', `bytes ${part.offset}-${part.offset + part.size - 1}/${span.size}`);
  return { offset: span.offset + part.offset, size: part.size };
}

/** Undefined for several ranges or a malformed one, which RFC 9110 lets us answer with the whole. */
function partOf(range: string, size: number): Span | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? [];
  if (!first && !last) return undefined;
  if (first && last && Number(last) < Number(first)) return undefined;
  const offset = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  return { offset, size: end - offset };
}

/** RFC 6266: a plain name for old clients, and the true one percent-encoded. */
function attachment(name: string): string {
  const plain = name.replace(/[^ -~]|["\\%;]/gu, '_');
  const escaped = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${escaped}`}`;
}
