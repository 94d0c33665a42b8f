import { existsSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { get as httpGet } from 'node:http';
import { join } from 'node:path';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { renderMusic } from '../../src/index.js';
import { bytes, hex } from '../support/bytes.js';
import { eventually, SAMPLE, sharedService } from '../support/service.js';
import { decoded } from '../support/trees.js';

const service = sharedService({ MAX_PIXELS: '3000000' });
const BACKGROUND = 'SHRINE.BK/background.png';
const ANIMATION = 'SHRINE.BK/animation-01.gif';
let id = '';
beforeAll(async () => {
  id = await service.convert('decode', { file: SAMPLE });
});

const get = (path, headers = {}, method = 'GET') =>
  service.request(`/v1/bundles/${id}/files/${path}`, { headers, method });
const bytesOf = (path) => service.bytes(`/v1/bundles/${id}/files/${path}`);
const metadataOf = async (path) => sharp(await bytesOf(path)).metadata();

/** Every frame, one above the other. What is transparent has no colour. */
async function pixelsOf(path) {
  const picture = sharp(await bytesOf(path), { animated: true });
  const { data, info } = await picture.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const at = (x, y) => (data[(y * info.width + x) * 4 + 3] === 0 ? 0 : data.readUInt32BE((y * info.width + x) * 4));
  return { width: info.width, height: info.height, at };
}

describe('a file', () => {
  test('is immutable, open to other sites, and cannot run script', async () => {
    expect(Object.fromEntries((await get(BACKGROUND, { origin: 'https://wiki.example' })).headers)).toMatchObject({
      'content-type': 'image/png',
      'cache-control': 'public, max-age=31536000, immutable',
      'access-control-allow-origin': '*',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/^default-src 'none'.*sandbox$/),
    });
  });

  test('is not sent to a client that has it', async () => {
    const etag = (await get(BACKGROUND)).headers.get('etag');
    expect((await get(BACKGROUND, { 'if-none-match': `"other", W/${etag}` })).status).toBe(304);
    for (const other of [ANIMATION, `${BACKGROUND}?scale=2`])
      expect((await get(other, { 'if-none-match': etag })).status).toBe(200);
  });

  test.each([
    ['bytes=0-9', 206, 0, 10],
    ['bytes=100-', 206, 100, undefined],
    ['bytes=-7', 206, -7, undefined],
    ['bytes=5-99999999999999999999', 206, 5, undefined],
    ['bytes=9-0', 200, 0, undefined],
    ['bytes=0-1,4-5', 200, 0, undefined],
  ])('is cut to %s', async (range, status, start, end) => {
    const [reply, whole] = [await get(BACKGROUND, { range }), await bytesOf(BACKGROUND)];
    expect([reply.status, Buffer.from(await reply.arrayBuffer())]).toEqual([status, whole.subarray(start, end)]);
  });

  test('has no bytes past its end, and no range under another ETag', async () => {
    const { length } = await bytesOf(BACKGROUND);
    const past = await get(BACKGROUND, { range: `bytes=${length}-` });
    expect([past.status, past.headers.get('content-range')]).toEqual([416, `bytes */${length}`]);
    expect((await get(BACKGROUND, { range: 'bytes=1-2' })).headers.get('content-range')).toBe(`bytes 1-2/${length}`);
    expect((await get(BACKGROUND, { range: 'bytes=0-1', 'if-range': '"old"' })).status).toBe(200);
    expect((await get(BACKGROUND, {}, 'HEAD')).headers.get('content-length')).toBe(String(length));
  });

  test.each(['nothing.png', '..%2F..%2Fstore.json', '__proto__'])('%s is not there', async (path) => {
    const reply = await get(path);
    expect([(await reply.json()).code, reply.headers.get('cache-control')]).toEqual(['no-such-file', 'no-store']);
  });

  test('with an odd name is inert, and its name stays text in the header', async () => {
    const name = "é<b>'%;#?.html";
    const base = await service.convert('decode', { file: { ...SAMPLE, [name]: '<script>alert(1)</script>' } });
    const path = `/v1/bundles/${await service.convert('encode', { base })}/files/${encodeURIComponent(name)}?download`;
    const { headers } = await service.request(path);
    const [, plain, exact] = /^attachment; filename="(.*)"; filename\*=UTF-8''([%\w]+)$/.exec(
      headers.get('content-disposition'),
    );
    expect([headers.get('content-type'), plain, decodeURIComponent(exact)]).toEqual([
      'application/octet-stream',
      "_<b>'__#?.html",
      name,
    ]);
  });

  test('that is long arrives whole and in ranges', async () => {
    const big = Buffer.from(Array.from({ length: 1_000_003 }, (_, at) => at % 251));
    const url = `/v1/bundles/${await service.convert('decode', { file: { ...SAMPLE, BIG: big } })}/files/BIG.bin`;
    expect(big.equals(await service.bytes(url))).toBe(true);
    const part = await service.request(url, { headers: { range: 'bytes=7-600000' } });
    expect(big.subarray(7, 600_001).equals(Buffer.from(await part.arrayBuffer()))).toBe(true);
  });
});

test.skipIf(process.platform !== 'linux')('a download that is broken off leaves no file open', async () => {
  const bundle = await service.convert('decode', { file: { ...SAMPLE, BIG: Buffer.alloc(30e6) } });
  const folder = `/proc/${service.child.pid}/fd`;
  const isOpen = () =>
    readdirSync(folder).some((fd) => existsSync(join(folder, fd)) && readlinkSync(join(folder, fd)).endsWith(bundle));
  const reply = await new Promise((resolve) => httpGet(`${service.url}/v1/bundles/${bundle}/archive.zip`, resolve));
  expect(isOpen()).toBe(true);
  reply.destroy();
  await eventually(() => expect(isOpen()).toBe(false));
});

describe('a picture', () => {
  test.each([
    [BACKGROUND, 'scale=3', 3, 'png'],
    [BACKGROUND, 'format=webp', 1, 'webp'],
    [BACKGROUND, 'format=gif&scale=2', 2, 'gif'],
    ['SHRINE.BK/animation-01/A.png', 'scale=4', 4, 'png'],
    ['SHRINE.BK/palette-0.png', 'format=webp', 1, 'webp'],
    [ANIMATION, 'scale=2', 2, 'gif'],
    [ANIMATION, 'format=webp&scale=2', 2, 'webp'],
  ])('%s?%s keeps every pixel', async (path, query, scale, format) => {
    const [before, after] = [await pixelsOf(path), await pixelsOf(`${path}?${query}`)];
    expect([after.width, after.height]).toEqual([before.width * scale, before.height * scale]);
    let wrong = 0;
    for (let y = 0; y < after.height; y++)
      for (let x = 0; x < after.width; x++)
        if (after.at(x, y) !== before.at(Math.floor(x / scale), Math.floor(y / scale))) wrong++;
    expect(wrong).toBe(0);
    expect((await get(`${path}?${query}`)).headers.get('content-type')).toBe(`image/${format}`);
    expect(await metadataOf(`${path}?${query}`)).toMatchObject({ format });
  });

  test('that moves keeps its timing', async () => {
    const { delay } = await metadataOf(ANIMATION);
    expect(delay.length).toBeGreaterThan(1);
    expect(await metadataOf(`${ANIMATION}?scale=2`)).toMatchObject({ delay });
  });

  test.each([
    ['aspect=dos', 320, 240],
    ['aspect=dos&scale=5', 1600, 1200],
    ['thumbnail=64', 64, 40],
    ['thumbnail=64&aspect=dos', 64, 48],
    ['thumbnail=1024', 320, 200],
  ])('with %s is %ix%i', async (query, width, height) => {
    expect(await metadataOf(`${BACKGROUND}?${query}`)).toMatchObject({ width, height });
  });

  test('that moves has a still thumbnail, under a name that says so', async () => {
    expect(await metadataOf(`${ANIMATION}?thumbnail=32`)).toMatchObject({ format: 'png' });
    expect((await get(`${ANIMATION}?thumbnail=32&download`)).headers.get('content-disposition')).toBe(
      'attachment; filename="animation-01.png"',
    );
  });

  test('is made once', async () => {
    const folder = join(service.dataDir, 'cache', id);
    await bytesOf(`${BACKGROUND}?thumbnail=98`);
    const cached = () => readdirSync(folder).map((name) => statSync(join(folder, name)).ino);
    const before = cached();
    await Promise.all([1, 2, 3].map(() => bytesOf(`${BACKGROUND}?thumbnail=99`)));
    const after = cached();
    await bytesOf(`${BACKGROUND}?thumbnail=99&scale=1&cachebuster=7`);
    expect([after.length, cached()]).toEqual([before.length + 1, after]);
  });

  test.each([
    [`${BACKGROUND}?scale=0`, 400, 'invalid-parameter', /"scale"/],
    [`${BACKGROUND}?format=tiff`, 400, 'invalid-parameter', /png, webp, gif/],
    [`${BACKGROUND}?scale=16`, 422, 'picture-too-large', /5120x3200.*MAX_PIXELS/],
    [`${BACKGROUND}?format=wav`, 400, 'not-convertible', /background/],
    ['manifest.json?scale=2', 400, 'not-convertible', /manifest/],
  ])('%s is refused', async (path, status, code, detail) => {
    expect(await (await get(path)).json()).toMatchObject({ status, code, detail: expect.stringMatching(detail) });
  });
});

describe('a song', () => {
  const note = hex('00000000 24210000 64f00000 840f0000 a1440000 b1321801 b1128c00');
  const file = { 'A.IMF': note, 'LONG.IMF': bytes(note, Array(6).fill(hex('0000 ffff'))) };

  test('is rendered by a worker, once, and is no bundle of its own', async () => {
    const link = `/v1/bundles/${await service.convert('decode', { file })}/files/A.IMF.json?format=wav`;
    const { total } = await service.json('/v1/bundles');
    const wav = Buffer.from(await renderMusic((await decoded(file)).files, 'A.IMF'));
    for (const got of await Promise.all([service.bytes(link), service.bytes(link)])) expect(wav.equals(got)).toBe(true);
    const again = await service.request(link, { headers: { range: 'bytes=0-3' } });
    expect([again.headers.get('content-type'), await again.text()]).toEqual(['audio/wav', 'RIFF']);
    expect(service.log.filter(({ operation, msg }) => operation === 'render' && msg === 'job started')).toHaveLength(1);
    expect(await service.json('/v1/bundles')).toMatchObject({ total });
  });

  test('that is too long is refused', async () => {
    const link = `/v1/bundles/${await service.convert('decode', { file })}/files/LONG.IMF.json?format=wav`;
    expect(await service.json(link)).toMatchObject({ status: 422, code: 'limit-exceeded' });
  });

  test('is rendered into the tree if the decode asks', async () => {
    const bundle = await service.convert('decode', { file: { 'A.IMF': note }, renderMusic: true });
    expect((await service.request(`/v1/bundles/${bundle}/files/A.IMF.fm.wav`)).status).toBe(200);
  });

  test('that is a sample already is sent as it is', async () => {
    expect(await bytesOf('SOUNDS.DAT/001.wav?format=wav')).toEqual(await bytesOf('SOUNDS.DAT/001.wav'));
  });
});

test('assets are listed by page, kind, format and text', async () => {
  const { assets } = await service.json(`/v1/bundles/${id}`);
  const list = (query) => service.json(`/v1/bundles/${id}/assets?${query}`);
  const ids = async (query) => (await list(query)).assets.map((asset) => asset.id);
  expect(await list('page=2&perPage=5')).toEqual({
    page: 2,
    perPage: 5,
    total: assets.length,
    assets: assets.slice(5, 10),
  });
  expect(await ids('page=99')).toEqual([]);
  expect(await ids('kind=sound')).toEqual(['SOUNDS.DAT/001', 'SOUNDS.DAT/002', 'SOUNDS.DAT/003']);
  expect(await ids('format=omf/bk,omf/sounds&kind=')).toEqual(['SHRINE.BK', 'SOUNDS.DAT']);
  expect(await ids('q=GROUND+shrine&kind=image')).toEqual(['SHRINE.BK/background']);
  expect(await list('perPage=5000')).toMatchObject({ status: 400 });
});

test('a deleted bundle is gone, with its pin and its pictures', async () => {
  const path = `/v1/bundles/${id}`;
  await bytesOf(`${BACKGROUND}?scale=2`);
  expect(await service.json(`${path}/pin`, { method: 'PUT' })).toMatchObject({ pinned: true, expiresAt: null });
  expect((await service.request(path, { method: 'DELETE' })).status).toBe(204);
  for (const rest of ['', '/info', '/assets', '/archive.zip', `/files/${BACKGROUND}?scale=2`])
    expect(await service.json(path + rest)).toMatchObject({ code: 'no-such-bundle' });
  for (const folder of ['cache', 'pins', 'bundles'])
    expect(readdirSync(join(service.dataDir, folder))).not.toContain(id);
});
