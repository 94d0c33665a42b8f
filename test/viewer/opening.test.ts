import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bytes } from '../support/bytes.js';
import { describeWith } from '../support/needs.js';
import { removeFolder, SAMPLE, sharedService, temporaryFolder } from '../support/service.js';
import { zipOf } from '../support/zip.js';
import { button, cardTitles, choose, eventually, linkTo, sharedBrowser } from './browser.js';
import { BROKEN_MAP, manyScreens } from './fixtures.js';

describeWith('chromium', 'opening files in the page', () => {
  const service = sharedService();
  const visit = sharedBrowser();
  const bundleOf = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get('bundle');
  const inputsOf = async (page) => {
    await page.locator('.card').first().waitFor();
    return (await service.json(`/v1/bundles/${bundleOf(page)}`)).inputs.map(({ name }) => name).sort();
  };
  const folderOf = (files) => {
    const folder = temporaryFolder();
    onTestFinished(() => removeFolder(folder));
    mkdirSync(join(folder, 'deep'));
    for (const [name, content] of files) writeFileSync(join(folder, name), content);
    return folder;
  };

  test('one click opens the sample, checks it and remembers it', async () => {
    const page = await visit(service.url);
    await button(page, 'Open our sample').click();
    expect(await inputsOf(page)).toEqual(['SHRINE.BK', 'SOUNDS.DAT']);
    expect(await cardTitles(page)).toContain('background');
    await button(page, 'No findings').waitFor();

    await page.getByRole('link', { name: /^Reliquary/ }).click();
    await page.getByRole('link', { name: /36 assets from 2 files/ }).click();
    await eventually(() => page.title()).toBe('One Must Fall 2097 · Reliquary');
  });

  test('a zip is unpacked', async () => {
    const page = await visit(service.url);
    await choose(page, button(page, 'Choose files'), { 'game.zip': zipOf(Object.entries(SAMPLE)) });
    expect(await inputsOf(page)).toEqual(['SHRINE.BK', 'SOUNDS.DAT']);
  });

  test('a chosen folder keeps the paths inside it', async () => {
    const page = await visit(service.url);
    const folder = folderOf([
      ['SHRINE.BK', SAMPLE['SHRINE.BK']],
      ['deep/SOUNDS.DAT', SAMPLE['SOUNDS.DAT']],
    ]);
    await choose(page, button(page, 'Choose a folder'), folder);
    expect(await inputsOf(page)).toEqual(['SHRINE.BK', 'deep/SOUNDS.DAT']);
  });

  test('a dropped folder is read to its end, past the first hundred files', async () => {
    const files = [...manyScreens(130), ['deep/SOUNDS.DAT', SAMPLE['SOUNDS.DAT']]];
    const page = await visit(service.url);
    await button(page, 'Choose files').waitFor();
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [folderOf(files)], dragOperationsMask: 1 };
    const drag = (type) => session.send('Input.dispatchDragEvent', { type, x: 50, y: 400, data });
    await drag('dragEnter');
    await drag('dragOver');
    await page.getByText('Drop to open').waitFor();
    await drag('drop');
    expect(await inputsOf(page)).toEqual(files.map(([name]) => name).sort());
  });

  test('files of no known format are refused with the reason', async () => {
    const notes = { 'notes.xyz': bytes('\x01\x02\x03') };
    const { detail } = await (await service.post('decode', { file: notes }, { prefer: 'wait=60' })).json();
    const page = await visit(service.url);
    await choose(page, button(page, 'Choose files'), notes);
    expect(await page.getByRole('alert').textContent()).toContain(detail);
    await button(page, 'OK').click();
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('progress shows, outlasts a break in the connection, and Cancel cancels the job', async () => {
    const page = await visit(service.url);
    const job = { id: 'slow', state: 'running', progress: 0.42 };
    const calls = [];
    await page.route('**/v1/decode', (route) => route.fulfill({ status: 202, json: { ...job, state: 'queued' } }));
    await page.route('**/v1/jobs/slow', (route) =>
      calls.push(route.request().method()) === 1 ? route.abort() : route.fulfill({ json: job }),
    );
    await button(page, 'Open our sample').click();
    await eventually(() => page.getByRole('status').textContent()).toBe('Decoding…42%');
    await button(page, 'Cancel').click();
    await eventually(() => calls.at(-1)).toBe('DELETE');
    expect(bundleOf(page)).toBeNull();
  });

  test("an upload's findings stand beside their asset, and are still there after a reload", async () => {
    const page = await visit(service.url);
    await choose(page, button(page, 'Choose files'), { 'Broken.sceA': BROKEN_MAP });
    await page
      .locator('.card', { hasText: 'Two Rooms' })
      .filter({ hasText: /finding/ })
      .click();
    const finding = page.locator('.inspector .findings .error').first();
    expect(await finding.textContent()).toContain('99');
    await page.reload();
    expect(await finding.textContent()).toContain('99');
  });

  test('following a link starts no job until the checks are asked for', async () => {
    const bundle = await service.convert('decode', { file: { 'Linked.sceA': BROKEN_MAP } });
    const page = await visit(linkTo(service, { bundle }));
    await button(page, 'Check').click();
    expect(await page.locator('.findings > li').count()).toBe(0);
    await button(page, 'Run the checks').click();
    await page.getByRole('dialog').locator('.error', { hasText: '99' }).getByRole('link').first().click();
    await eventually(() => page.locator('.detail h1').textContent()).toBe('Two Rooms');
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('a bundle is pinned, unpinned and deleted, and its link then says that it is gone', async () => {
    const bundle = await service.convert('decode', { file: { 'KEPT.BK': SAMPLE['SHRINE.BK'] } });
    const info = () => service.json(`/v1/bundles/${bundle}/info`);
    const page = await visit(linkTo(service, { bundle }));
    await button(page, 'Keep').click();
    await button(page, 'Pin').click();
    await eventually(info).toMatchObject({ pinned: true });
    await button(page, 'Unpin').click();
    await eventually(info).toMatchObject({ pinned: false });
    await button(page, 'Delete').click();
    await button(page, 'Really delete').click();
    await button(page, 'Choose files').waitFor();
    expect(await info()).toMatchObject({ code: 'no-such-bundle' });
    await page.goto(linkTo(service, { bundle }));
    expect(await page.getByRole('alert').textContent()).toMatch(/expired or been deleted/);
  });
});
