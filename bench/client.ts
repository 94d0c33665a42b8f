// A lean HTTP client: it shares the cores with the service that it measures.
import assert from 'node:assert';
import { once } from 'node:events';
import { Agent, type OutgoingHttpHeaders, request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import type { ReadonlyFileSet } from '../src/index.js';

const agent = new Agent({ keepAlive: true });
const BOUNDARY = 'reliquary-bench-4c1f7be2a90d';

export async function call(method: string, url: string, headers: OutgoingHttpHeaders = {}, body?: Uint8Array) {
  const [response] = await once(request(url, { method, headers, agent }).end(body), 'response');
  const answer = await text(response);
  assert(
    response.statusCode < 300 && response.statusCode !== 202,
    `${method} ${url}: ${response.statusCode} ${answer}`,
  );
  return answer;
}

/** Waits for the job, and returns its bundle's address. Under another `folder` the same files are another upload. */
export async function decodeAt(url: string, files: ReadonlyFileSet, folder = ''): Promise<string> {
  const parts = [...files].flatMap(([name, bytes]) => [
    Buffer.from(`--${BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="${folder}${name}"\r\n\r\n`),
    bytes,
    Buffer.from('\r\n'),
  ]);
  const headers = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}`, prefer: 'wait=100' };
  const job = await call(
    'POST',
    `${url}/v1/decode`,
    headers,
    Buffer.concat([...parts, Buffer.from(`--${BOUNDARY}--\r\n`)]),
  );
  return `${url}/v1/bundles/${JSON.parse(job).bundle}`;
}

const CONNECTIONS = 16;

export async function requestsPerSecond(address: string, milliseconds: number): Promise<number> {
  const { host, hostname, port, pathname } = new URL(address);
  const message = `GET ${pathname} HTTP/1.1\r\nHost: ${host}\r\n\r\n`;
  const start = performance.now();
  let answered = 0;
  const keepAsking = async () => {
    const socket = connect(Number(port), hostname);
    let left = 0;
    socket.on('data', (chunk) => {
      if (left === 0) {
        const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4);
        assert(head.startsWith('HTTP/1.1 200'), head);
        left = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1]);
      }
      left -= chunk.length;
      if (left > 0) return;
      answered++;
      if (performance.now() - start < milliseconds) socket.write(message);
      else socket.destroy();
    });
    socket.write(message);
    await once(socket, 'close');
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
  return (answered * 1000) / (performance.now() - start);
}
