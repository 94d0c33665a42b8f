import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { folderOf } from './arrangement.js';
import { type Fault, type Scene, until } from './fault.js';
import { inTime, newOrderNumber } from './load.js';
import { orderNumbered, submit } from './orders.js';
import { fillDisk } from './small-disk.js';

/** Longer than all the tries of a job. */
const FULL_FOR_MS = 5000;
/** Less than any upload, and enough for a job's record: nothing at all can be written at 0. */
const SPARE_BYTES = [0, 32_768];

async function fillAndFree(scene: Scene): Promise<void> {
  const { dataDir, apis, random } = scene;
  const filler = join(dataDir, 'filler');
  const spare = random.pick(SPARE_BYTES);
  // A job that ends frees its upload's room.
  const fill = () => fillDisk(dataDir, filler, spare);
  fill();
  const refilling = setInterval(fill, 5);
  try {
    await setTimeout(FULL_FOR_MS);
    for (const { name, url = '' } of apis) {
      const { status } = await submit(url, orderNumbered(newOrderNumber()), inTime());
      assert.equal(status, 507, `${name} answered ${status} to a POST`);
    }
    await scene.checkOldBundle();
  } finally {
    clearInterval(refilling);
    rmSync(filler);
  }
  scene.markEnd();
}

const BROKEN_UPLOADS = 40;
const FORM = Buffer.concat([
  Buffer.from('--part\r\ncontent-disposition: form-data; name="file"; filename="LARGE.BK"\r\n\r\n'),
  Buffer.alloc(3_000_000, 1),
  Buffer.from('\r\n--part--\r\n'),
]);

async function breakOffUploads(scene: Scene): Promise<void> {
  const { apis, random } = scene;
  const unfinished = () => readdirSync(folderOf(scene, 'partial')).length;
  const before = unfinished();
  const headers = { 'content-type': 'multipart/form-data; boundary=part', 'content-length': FORM.length };
  const uploads = Array.from({ length: BROKEN_UPLOADS }, (_, at) => {
    const upload = request(`${random.pick(apis).url}/v1/decode`, { method: 'POST', headers, agent: false });
    // In the part's header, in the file, and in the closing boundary.
    const cut = [1 + random.below(70), 1 + random.below(FORM.length - 1), FORM.length - 3 - random.below(10)][at % 3];
    upload.on('error', () => {}).write(FORM.subarray(0, cut));
    return upload;
  });
  try {
    await until('the uploads have begun', () => unfinished() >= before + BROKEN_UPLOADS / 2);
  } finally {
    for (const upload of uploads) upload.destroy();
  }
  scene.markEnd();
}

const queues: Fault['queues'] = ['embedded', 'redis'];

export const STORAGE_FAULTS: Fault[] = [
  { id: 'broken-uploads', title: `${BROKEN_UPLOADS} uploads broken off`, queues, strike: breakOffUploads },
  { id: 'full-disk', title: 'a full disk', queues, mayRefuse: ['disk-full'], fillsDisk: true, strike: fillAndFree },
];
