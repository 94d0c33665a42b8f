import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { hex } from '../support/bytes.js';
import { eventually, SAMPLE, sharedService } from '../support/service.js';
import { zipOf } from '../support/zip.js';

const service = sharedService({
  MAX_UPLOAD_BYTES: '200kB',
  MAX_ZIP_ENTRIES: '300',
  MAX_UNPACKED_BYTES: '1MB',
  MAX_OUTPUT_BYTES: '50kB',
  UPLOAD_TIMEOUT: '8s',
});
const file = { 'SOUNDS.DAT': SAMPLE['SOUNDS.DAT'] };
const TYPE = 'multipart/form-data; boundary=X';
const PART = '--X\r\nContent-Disposition: form-data; name="file"; filename="A.BK"\r\n\r\n';

const stored = (folder) => readdirSync(join(service.dataDir, folder));
const expectNothingLeft = () => eventually(() => expect([...stored('partial'), ...stored('uploads')]).toEqual([]));
const postRaw = (body, type = TYPE) =>
  service.json('/v1/decode', { method: 'POST', body, headers: { 'content-type': type } });
const many = (count) => Array.from({ length: count }, (_, at) => [`${at}.BK`, Buffer.from('x')]);

async function beginUpload(length) {
  const socket = connect(Number(new URL(service.url).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write(
    `POST /v1/decode HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${TYPE}\r\nContent-Length: ${length}\r\n\r\n${PART}abc`,
  );
  return socket;
}

test.each(
  [
    ['decode', {}, 400, 'missing-file', /"file"/],
    ['encode', { quantize: true }, 400, 'missing-file', /"base"/],
    ['diff', { a: file }, 400, 'missing-file', /"b"/],
    ['edit', { file }, 400, 'missing-file', /"ops"/],
    ['decode', { file: 'SOUNDS.DAT' }, 400, 'not-a-file', /-F file=@/],
    ['decode', { files: file }, 400, 'unknown-field', /"files".*"file"/],
    ['decode', { file, previews: 'maybe' }, 400, 'invalid-field', /"previews" must be true or false/],
    ['decode', { file, view: '1.5' }, 400, 'invalid-field', /"view" must be a whole number/],
    ['decode', { file, levels: 'xml' }, 400, 'invalid-field', /json, tiled/],
    ['decode', { file, view: [1, 2] }, 400, 'invalid-field', /twice/],
    ['check', { file, config: ['{}', '{}'] }, 400, 'invalid-field', /twice/],
    ['decode', { file, as: 'x'.repeat(2000) }, 400, 'invalid-field', /longer/],
    ['decode', { file, as: 'omf/bj' }, 400, 'no-such-format', /omf\/bk/],
    ['decode', { file: { '../A.BK': 'x' } }, 400, 'invalid-file-name', /\.\.\/A\.BK/],
    ['decode', { file: { '/etc/A.BK': 'x' } }, 400, 'invalid-file-name', /relative/],
    ['decode', { file: { 'A.BK': Buffer.alloc(200_001) } }, 413, 'upload-too-large', /MAX_UPLOAD_BYTES/],
    ['decode', { file: { A: Buffer.alloc(110_000), B: Buffer.alloc(110_000) } }, 413, 'upload-too-large', /200000/],
    ['decode', { file: { 'A.BK': Buffer.alloc(5e6) } }, 413, 'upload-too-large', /200000/],
    ['decode', { file: Object.fromEntries(many(301)) }, 413, 'too-many-parts', /300/],
    ['decode', { file: { 'A.XYZ': Buffer.alloc(200_000) } }, 422, 'limit-exceeded', /A\.XYZ/],
    ['decode', { file: { 'a.zip': zipOf(many(301)) } }, 422, 'limit-exceeded', /300/],
    ['decode', { file: { 'a.zip': zipOf([['A', Buffer.alloc(2e6)]]) } }, 422, 'limit-exceeded', /1000000/],
    ['decode', { file: { 'A.BK': SAMPLE['SHRINE.BK'] } }, 422, 'limit-exceeded', /50000/],
  ].map(([operation, fields, status, code, detail]) => ({ operation, fields, status, code, detail })),
)('$operation answers $status $detail', async ({ operation, fields, status, code, detail }) => {
  const reply = await service.post(operation, fields, { prefer: 'wait=100' });
  expect([reply.status, await reply.json()]).toMatchObject([status, { code, detail: expect.stringMatching(detail) }]);
  await expectNothingLeft();
});

test('a body that is no whole form is refused, and never taken for a shorter file', async () => {
  expect(await postRaw('{}', 'application/json')).toMatchObject({ status: 415, code: 'not-multipart' });
  expect(await service.json('/v1/decode', { method: 'POST' })).toMatchObject({ status: 415 });
  expect(await postRaw(`${PART}abc`)).toMatchObject({ status: 400, code: 'invalid-form' });
  expect(await postRaw(`${PART}abc\r\n--X\r\nContent-Dis`)).toMatchObject({ status: 400, code: 'invalid-form' });
  expect(await postRaw(`${PART}abc`, 'multipart/form-data')).toMatchObject({ status: 400, code: 'invalid-form' });
  await expectNothingLeft();
});

test('an upload that is broken off leaves nothing behind', async () => {
  const jobs = stored('jobs');
  const socket = await beginUpload(100_000);
  await eventually(() => expect(stored('partial')).toHaveLength(1));
  socket.destroy();
  await expectNothingLeft();
  expect(stored('jobs')).toEqual(jobs);
});

test('nor does one whose sender is gone before it is read', async () => {
  for (let turn = 0; turn < 10; turn++) (await beginUpload(100_000)).end().destroySoon();
  await service.convert('decode', {
    file: { 'A.IMF': hex('00000000 24210000 64f00000 840f0000 a1440000 b1321801 b1128c00') },
  });
  await expectNothingLeft();
});

test('an upload that stalls is given up', async () => {
  expect(await text(await beginUpload(100_000))).toMatch(/^HTTP\/1.1 408.*problem\+json.*UPLOAD_TIMEOUT/s);
  await expectNothingLeft();
});

test('a wrong address is a problem too', async () => {
  expect(await service.json('/v1/nothing')).toMatchObject({ status: 404, code: 'no-such-route' });
  expect(await service.json('/v1/jobs/%zz')).toMatchObject({ status: 400, code: 'bad-request' });
  expect(await service.json('/v1/jobs/..%2Fstore.json')).toMatchObject({ status: 404, code: 'no-such-job' });
});
