import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { decode, unpackInputs } from '../../src/index.js';

const SAMPLE = new Map(['SHRINE.BK', 'SOUNDS.DAT'].map((name) => [name, readFileSync(`examples/sample/${name}`)]));

/** Uses everything that needs a file or a package of the image. */
export async function visit(url: string, key: string): Promise<void> {
  const ask = async (path: string, init?: RequestInit) => {
    const reply = await fetch(new URL(path, url), init);
    if (reply.status !== 200) assert.fail(`${path} answers ${reply.status}: ${await reply.text()}`);
    return reply;
  };
  const bytesOf = async (path: string) => Buffer.from(await (await ask(path)).arrayBuffer());

  const body = new FormData();
  for (const [name, bytes] of SAMPLE) body.append('file', new Blob([bytes]), name);
  const headers = { authorization: `Bearer ${key}`, prefer: 'wait=60' };
  const { bundle } = (await (await ask('/v1/decode', { method: 'POST', body, headers })).json()) as { bundle: string };
  const files = await unpackInputs([['archive.zip', await bytesOf(`/v1/bundles/${bundle}/archive.zip`)]]);
  const expected = (await decode(SAMPLE)).files;
  assert.deepEqual([...files.keys()].sort(), [...expected.keys()].sort());
  for (const [name, bytes] of expected)
    assert(Buffer.from(bytes).equals(files.get(name) as Uint8Array), `${name} is not what the core makes`);

  const scaled = await bytesOf(`/v1/bundles/${bundle}/files/SHRINE.BK/background.png?scale=2&format=webp`);
  assert.equal(scaled.toString('latin1', 8, 12), 'WEBP');

  for (const page of ['/', '/docs']) {
    const reply = await ask(page);
    const links = [...(await reply.text()).matchAll(/<(?:script|link)[^>]* (?:src|href)="(.+?)"/g)];
    assert(links.length > 0, `${page} loads no script`);
    for (const [, link] of links) assert((await bytesOf(new URL(link, reply.url).pathname)).length > 0);
  }
  assert.deepEqual(await bytesOf('/viewer/sample/SHRINE.BK'), SAMPLE.get('SHRINE.BK'));
  assert.match(String(await bytesOf('/openapi.yaml')), /^openapi: /m);
}
