import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { eventually, SAMPLE, serviceForTest, sharedService } from '../support/service.js';
import { SPEC } from './spec.js';

const [ANNS, BOBS] = ['the-key-of-ann-0123', 'the-key-of-bob-4567'];
const file = { 'SOUNDS.DAT': SAMPLE['SOUNDS.DAT'] };
const statusOf = async (client, method, path, headers = {}) => (await client.request(path, { method, headers })).status;

describe('with keys', () => {
  const service = sharedService({ API_KEYS: `${ANNS}, ${BOBS}`, LOG_LEVEL: 'debug' });

  test('only probes, formats and reading a bundle are open', async () => {
    const open = [];
    for (const [route, methods] of Object.entries(SPEC.paths)) {
      for (const [method, { operationId }] of Object.entries(methods))
        if ((await statusOf(service, method.toUpperCase(), route.replace(/[{}]/g, ''))) !== 401) open.push(operationId);
    }
    expect(open.sort()).toEqual(
      'getArchive getBundle getBundleInfo getFile getHealth getOpsSchema getReadiness getSchema getWorldSchema listAssets listFormats'.split(
        ' ',
      ),
    );
  });

  test('a page can see that a key is needed, or wrong', async () => {
    const reply = await service.post('decode', { file });
    expect([reply.headers.get('www-authenticate'), (await reply.json()).code]).toEqual([
      'Bearer realm="Reliquary"',
      'key-required',
    ]);
    expect(await service.withKey(`${ANNS}4`).json('/metrics')).toMatchObject({ status: 401, code: 'invalid-key' });
  });

  test("one key cannot see another's jobs, nor list, pin or delete its bundles", async () => {
    const [ann, bob] = [service.withKey(ANNS), service.withKey(BOBS)];
    const { id, bundle } = await ann.jobWhen(await ann.submit('decode', { file }), 'done');
    for (const [method, path] of [
      ['GET', `/v1/jobs/${id}`],
      ['GET', `/v1/jobs/${id}/events`],
      ['DELETE', `/v1/jobs/${id}`],
      ['PUT', `/v1/bundles/${bundle}/pin`],
      ['DELETE', `/v1/bundles/${bundle}/pin`],
      ['DELETE', `/v1/bundles/${bundle}`],
    ])
      expect([path, await statusOf(bob, method, path)]).toEqual([path, 404]);
    const bobs = await bob.convert('decode', { file });
    expect(bobs).not.toBe(bundle);
    expect(await bob.json('/v1/bundles')).toMatchObject({ total: 1, bundles: [{ id: bobs }] });
    expect(await ann.json('/v1/bundles')).toMatchObject({
      total: 1,
      bundles: [{ id: bundle, inputs: ['SOUNDS.DAT'] }],
    });
    expect(await statusOf(service, 'GET', `/v1/bundles/${bundle}/files/manifest.json`)).toBe(200);
  });

  test('the log ties requests to jobs, and has no key', async () => {
    const reply = await service.withKey(ANNS).post('check', { file });
    const line = { reqId: reply.headers.get('x-request-id'), jobId: (await reply.json()).id };
    await eventually(() => expect(service.log).toContainEqual(expect.objectContaining(line)));
    expect(JSON.stringify(service.log)).not.toContain('the-key-of');
  });
});

test('with PUBLIC_READS off, a bundle is for its owner alone', async () => {
  const service = await serviceForTest({ API_KEYS: `${ANNS},${BOBS}`, PUBLIC_READS: 'false' });
  const [ann, bob] = [service.withKey(ANNS), service.withKey(BOBS)];
  const base = await ann.convert('decode', { file });
  for (const rest of ['', '/info', '/assets', '/archive.zip', '/files/manifest.json']) {
    const statuses = await Promise.all(
      [service, bob, ann].map((client) => statusOf(client, 'GET', `/v1/bundles/${base}${rest}`)),
    );
    expect([rest, statuses]).toEqual([rest, [401, 404, 200]]);
  }
  expect((await ann.request(`/v1/bundles/${base}`)).headers.get('cache-control')).toMatch(/^private/);
  expect((await bob.post('encode', { base })).status).toBe(404);
});

describe('without keys', () => {
  const service = sharedService();

  test.each([
    [{ origin: 'https://other.example' }, 403],
    [{ origin: 'null' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ 'sec-fetch-site': 'same-origin' }, 202],
  ])('a form with %o answers %i', async (headers, status) => {
    expect((await service.post('decode', { file }, headers)).status).toBe(status);
  });

  test('our own page may delete, and another may not even list', async () => {
    const path = `/v1/bundles/${await service.convert('decode', { file })}`;
    const headers = { origin: 'https://other.example' };
    expect((await service.request('/v1/bundles', { headers })).headers.has('access-control-allow-origin')).toBe(false);
    expect(await statusOf(service, 'DELETE', path, headers)).toBe(403);
    expect(await statusOf(service, 'DELETE', path, { origin: service.url })).toBe(204);
  });

  test.each([
    ['rebound.example', 403],
    ['localhost:3000', 200],
    ['[::1]:3000', 200],
  ])('called as %s it answers %i', async (host, status) => {
    const reply = await new Promise((resolve) => get(`${service.url}/v1/bundles`, { headers: { host } }, resolve));
    expect(reply.resume().statusCode).toBe(status);
  });
});

test('rates are limited for each key, wrong keys too, and never for probes', async () => {
  const service = await serviceForTest({ API_KEYS: `${ANNS},${BOBS}`, RATE_LIMIT: '2', READ_RATE_LIMIT: '1' });
  const thrice = async (client, method, path) => [
    await statusOf(client, method, path),
    await statusOf(client, method, path),
    await statusOf(client, method, path),
  ];
  expect(await thrice(service.withKey(ANNS), 'DELETE', '/v1/jobs/a')).toEqual([404, 404, 429]);
  expect(await thrice(service.withKey(BOBS), 'DELETE', '/v1/jobs/a')).toEqual([404, 404, 429]);
  expect(await thrice(service.withKey('a-guess'), 'DELETE', '/v1/jobs/a')).toEqual([401, 401, 429]);
  expect(await thrice(service, 'GET', '/v1/formats')).toEqual([200, 429, 429]);
  expect(await thrice(service, 'GET', '/healthz')).toEqual([200, 200, 200]);
  expect(Number((await service.request('/v1/formats')).headers.get('retry-after'))).toBeGreaterThan(0);
});
