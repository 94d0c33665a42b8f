import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { SAMPLE, sharedService } from '../support/service.js';
import { button, cardTitles, download, eventually, linkTo, naturalSize, sharedBrowser } from './browser.js';

const KEY = 'a-key-for-the-tests-0123456789';

async function giveKey(page, key) {
  await page.getByRole('textbox', { name: 'API key' }).fill(key);
  await button(page, 'Continue').click();
}

describeWith('chromium', 'the page of a service with keys', () => {
  const service = sharedService({ API_KEYS: KEY });
  const visit = sharedBrowser();

  test('asks before it uploads, again after a wrong key, and then no more', async () => {
    const page = await visit(service.url);
    const requests = [];
    page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
    await button(page, 'Open our sample').click();
    await giveKey(page, 'a-wrong-key');
    await page.getByText('that is not a key of this service').waitFor();
    expect(requests.filter((line) => line.startsWith('POST'))).toEqual([]);
    await giveKey(page, ` ${KEY} `);
    await eventually(() => cardTitles(page)).toContain('background');

    await page.reload();
    await button(page, 'Keep').click();
    await button(page, 'Pin').click();
    await button(page, 'Unpin').waitFor();
    expect([...requests, await page.evaluate(() => JSON.stringify(localStorage))].join()).not.toContain(KEY);
  });

  test('says why nothing happened when no key is given', async () => {
    const page = await visit(service.url);
    await button(page, 'Open our sample').click();
    await page.getByRole('textbox', { name: 'API key' }).press('Escape');
    expect(await page.getByRole('alert').textContent()).toContain('needs a key');
  });

  test('shows a link without one', async () => {
    const bundle = await service.withKey(KEY).convert('decode', { file: SAMPLE });
    const page = await visit(linkTo(service, { bundle, asset: 'SHRINE.BK/background' }));
    await eventually(() => naturalSize(page.locator('.sheet img'))).toEqual([320, 200]);
  });
});

describeWith('chromium', 'the page of a service whose reads are closed', () => {
  const service = sharedService({ API_KEYS: KEY, PUBLIC_READS: 'false' });
  const visit = sharedBrowser();

  test('asks once, and then shows pictures and downloads files', async () => {
    const client = service.withKey(KEY);
    const bundle = await client.convert('decode', { file: SAMPLE });
    const page = await visit(linkTo(service, { bundle, q: 'background' }));
    await giveKey(page, KEY);
    await eventually(() => naturalSize(page.locator('.card img'))).toEqual([320, 200]);
    await page.locator('.card').click();
    await eventually(() => naturalSize(page.locator('.sheet img'))).toEqual([320, 200]);
    const bytes = await client.bytes(`/v1/bundles/${bundle}/files/SHRINE.BK/background.png`);
    expect(await download(page, 'Download background.png')).toEqual({ name: 'background.png', bytes });
    expect(await button(page, 'Copy embed').count()).toBe(0);
  });

  test('an embed shows nothing of the bundle, and asks no reader for a key', async () => {
    const bundle = await service.withKey(KEY).convert('decode', { file: SAMPLE });
    const path = `/embed/${bundle}/SHRINE.BK/background`;
    const response = await service.request(path);
    expect([response.status, await response.text()]).toEqual([401, expect.not.stringContaining('omf/background')]);
    const page = await visit(service.url + path);
    expect(await page.getByRole('alert').textContent()).toBe('this service does not allow embedding');
  });
});
