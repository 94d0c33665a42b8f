import { expect, test } from 'vitest';
import { unpackInputs } from '../../src/index.js';
import { SAMPLE, sharedService } from '../support/service.js';

const service = sharedService();

test('a decoded tree encodes to the same files', async () => {
  const tree = await service.bytes(`/v1/bundles/${await service.convert('decode', { file: SAMPLE })}/archive.zip`);
  const reply = await service.post(
    'encode',
    { file: { 'tree.zip': tree } },
    { prefer: 'wait=60', accept: 'application/zip' },
  );
  const files = await unpackInputs([['result.zip', Buffer.from(await reply.arrayBuffer())]]);
  expect([...files.keys()].sort()).toEqual(Object.keys(SAMPLE));
  for (const [name, bytes] of files) expect(SAMPLE[name].equals(bytes)).toBe(true);
});
