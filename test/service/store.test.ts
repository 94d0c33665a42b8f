import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { unpackInputs } from '../../src/index.js';
import { writeBundle } from '../../src/service/store/bundle.js';
import { DataDir } from '../../src/service/store/data-dir.js';
import { storeIn } from '../../src/service/store/index.js';
import { newJobId } from '../../src/service/store/job-files.js';
import { sweep } from '../../src/service/store/sweep.js';
import { Upload } from '../../src/service/store/upload.js';
import { layOutZip } from '../../src/service/store/zip-layout.js';
import { scratchFolder } from '../support/command.js';

const HOUR = 3_600_000;
const LIFETIMES = { bundleLifeMs: HOUR, uploadMs: 1000, jobMs: 1000, maxCacheBytes: 25 };
const idOf = (digit) => digit.repeat(32);
const newStore = async () => storeIn(await DataDir.open(scratchFolder()));

async function addBundle({ data, bundles }, id) {
  const path = data.temporary();
  await writeBundle(
    path,
    { owner: 'ann', operation: 'decode', inputs: ['A'] },
    { files: new Map([['a', Buffer.from(id)]]), result: {} },
  );
  await bundles.add(id, path);
}

async function addCached({ data, cache }, bundle, key, seconds = Date.now() / 1000) {
  const path = data.temporary();
  writeFileSync(path, 'ten bytes.');
  utimesSync(path, seconds, seconds);
  await cache.add(bundle, key, path);
}

describe('DATA_DIR', () => {
  test('keeps its secret, which no other shares', async () => {
    const folder = scratchFolder();
    const hashes = await Promise.all(
      [folder, folder, scratchFolder()].map(async (path) => (await DataDir.open(path)).keyedHash('x')),
    );
    expect([hashes[0] === hashes[1], hashes[0] === hashes[2]]).toEqual([true, false]);
    expect(JSON.parse(readFileSync(join(folder, 'store.json')))).toMatchObject({ version: 1 });
  });

  test.each([
    [{ 'store.json': '{ "version": 2 }' }, /DATA_DIR.*version 2.*upgrade/],
    [{ 'store.json': '{ "version": 1, "secret": hush }' }, /^(?!.*hush).*damaged/],
    [{ 'uploads/holiday.jpg': '' }, /not ours/],
  ])('with %j is refused', async (files, message) => {
    await expect(DataDir.open(scratchFolder(files))).rejects.toThrow(message);
  });

  test('of version 1 stays readable', async () => {
    const label =
      '{"owner":"anyone","operation":"check","inputs":["A"],"zip":{"offset":0,"size":2},"result":{"offset":0,"size":2},"index":{"offset":2,"size":16}}';
    const pack = Buffer.concat([Buffer.from(`{}[["a.json",0,2]]${label}`), Buffer.from([label.length, 0, 0, 0])]);
    const files = {
      'store.json': '{"version":1,"secret":"s"}',
      [`bundles/${idOf('a')}`]: pack,
      [`pins/${idOf('a')}`]: '',
    };
    const { bundles } = storeIn(await DataDir.open(scratchFolder(files)));
    const bundle = await bundles.open(idOf('a'));
    expect(String(await bundle.read('a.json').finally(() => bundle.close()))).toBe('{}');
    expect(await bundles.status(idOf('a'))).toMatchObject({ owner: 'anyone', pinned: true });
  });
});

describe('expiry', () => {
  test('removes old bundles, jobs, pictures and scraps, but nothing pinned or in use', async () => {
    const store = await newStore();
    const { data, bundles, jobs } = store;
    const [old, pinned, base] = ['a', 'b', 'c'].map(idOf);
    for (const id of [old, pinned, base]) {
      await addBundle(store, id);
      await addCached(store, id, 'picture');
    }
    await bundles.setPinned(pinned, true);
    const pending = { id: newJobId(), options: { base }, parts: [], target: idOf('d') };
    await Upload.during(data, async (upload) => jobs.addUpload(pending.id, await upload.finish(pending)));
    await jobs.end({ id: newJobId() }, { state: 'cancelled' });
    writeFileSync(data.temporary(), 'left by a killed process');
    const reader = await bundles.open(old);
    const counts = () =>
      ['bundles', 'cache', 'jobs', 'partial', 'uploads'].map((folder) => readdirSync(data.path(folder)).length);

    await sweep(store, { ...LIFETIMES, maxCacheBytes: 99, jobMs: HOUR });
    expect(counts()).toEqual([3, 3, 1, 1, 1]);
    await sweep(store, LIFETIMES, Date.now() + 2 * HOUR);
    expect([counts(), await bundles.ids()]).toEqual([
      [2, 2, 0, 0, 1],
      [pinned, base],
    ]);
    expect(String(await reader.read('a').finally(() => reader.close()))).toBe(old);
  });

  test('counts from the last upload or unpinning', async () => {
    const store = await newStore();
    const ids = ['a', 'b', 'c'].map(idOf);
    for (const id of ids) {
      await addBundle(store, id);
      utimesSync(store.data.path('bundles', id), 1, 1);
    }
    await store.bundles.renew(ids[0]);
    await store.bundles.setPinned(ids[1], false);
    await sweep(store, LIFETIMES);
    expect(await store.bundles.ids()).toEqual(ids.slice(0, 2));
  });

  test('keeps the newest converted files that fit', async () => {
    const store = await newStore();
    await addBundle(store, idOf('a'));
    for (const [key, seconds] of Object.entries({ second: 200, first: 100, third: 300 }))
      await addCached(store, idOf('a'), key, seconds);
    await sweep(store, LIFETIMES);
    expect(readdirSync(store.data.path('cache', idOf('a'))).sort()).toEqual(['second', 'third']);
  });
});

test('a job that ends twice keeps its first outcome', async () => {
  const { jobs } = await newStore();
  const job = { id: newJobId(), operation: 'decode', owner: 'ann' };
  await jobs.end(job, { state: 'cancelled' });
  expect(await jobs.end(job, { state: 'done', bundle: idOf('a') })).toBeUndefined();
  expect(await jobs.outcome(job.id)).toMatchObject({ state: 'cancelled' });
});

test.each([3, 65_536])('a zip of %i files is read by another library', async (count) => {
  const files = new Map(Array.from({ length: count }, (_, at) => [`é/${at}`, Buffer.from('x'.repeat(at % 3))]));
  const zip = Buffer.concat(layOutZip(files).chunks);
  const read = await unpackInputs([['a.zip', zip]], { limits: { maxZipEntries: count } });
  expect([read.size, String(Buffer.from(read.get('é/2'))), read.has(`é/${count - 1}`)]).toEqual([count, 'xx', true]);
});
