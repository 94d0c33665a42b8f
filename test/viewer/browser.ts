import { readFileSync } from 'node:fs';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { programPath } from '../support/needs.js';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/**
 * Returns a function that opens an address as a new user. Each test fails if a page of its threw, broke the content
 * security policy, called `alert` or asked another host for anything.
 */
export function sharedBrowser() {
  let browser: Browser;
  const faults = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: programPath('chromium'), args: FLAGS });
  });
  afterEach(async () => {
    const found = faults.splice(0);
    await Promise.all(browser.contexts().map((context) => context.close()));
    faults.length = 0;
    expect(found).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (url, options = {}) => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('dialog', (dialog) => faults.push(`a dialog of type ${dialog.type()}`) && dialog.dismiss());
    page.on('console', (line) => /Content Security Policy|Trusted/i.test(line.text()) && faults.push(line.text()));
    page.on(
      'request',
      (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
    );
    await page.goto(url);
    return page;
  };
}

export const PHONE = { viewport: { width: 360, height: 720 }, isMobile: true, hasTouch: true };

export const linkTo = (service, place) => `${service.url}/#${new URLSearchParams(place)}`;

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

export const button = (within, name) => within.getByRole('button', { name, exact: true });

export const cardTitles = (page) => page.locator('.card:visible strong').allTextContents();

/** Clicks, and answers the file chooser with a folder's path or `{ name: bytes }`. */
export async function choose(page, control, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), control.click()]);
  const payload = ([name, bytes]) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
  await chooser.setFiles(typeof files === 'string' ? files : Object.entries(files).map(payload));
}

export async function download(page, name) {
  const link = page.getByRole('link', { name, exact: typeof name === 'string' });
  const [saved] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

export const naturalSize = (image) =>
  image.evaluate(({ naturalWidth, naturalHeight }) => [naturalWidth, naturalHeight]);

export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
