import { beforeAll, expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { SAMPLE, sharedService } from '../support/service.js';
import { zipOf } from '../support/zip.js';
import { button, cardTitles, clipboard, eventually, linkTo, PHONE, sharedBrowser } from './browser.js';
import { LEVEL_NAME, MIXED, manyScreens } from './fixtures.js';

describeWith('chromium', 'browsing in the page', () => {
  const service = sharedService();
  const visit = sharedBrowser();
  const heading = (page) => page.locator('.detail h1').textContent();
  const focused = (page) => page.locator('.card:focus strong').textContent();
  let bundle = '';
  beforeAll(async () => {
    bundle = await service.convert('decode', { file: { ...SAMPLE, ...MIXED } });
  });

  test('search, kind and file narrow the grid, and are all in the link', async () => {
    const page = await visit(linkTo(service, { bundle }));
    await page.getByRole('searchbox').fill('04 ANIM');
    await eventually(() => cardTitles(page)).toEqual([
      'animation-04',
      ...[...'ABCD'].map((it) => `animation-04 ${it}`),
    ]);
    await page.getByRole('link', { name: /^Animations/ }).click();
    await eventually(() => cardTitles(page)).toEqual(['animation-04']);
    const other = await visit(page.url());
    await eventually(() => cardTitles(other)).toEqual(['animation-04']);

    await page.getByLabel('Look in').selectOption('SOUNDS.DAT');
    await page.getByText('Nothing matches in SOUNDS.DAT').waitFor();
    await page.goto(linkTo(service, { bundle, in: 'SOUNDS.DAT' }));
    await eventually(() => cardTitles(page)).toEqual(['001', '002', '003', 'SOUNDS.DAT']);
  });

  test('a level named <script> stays text, and its link opens it', async () => {
    const page = await visit(linkTo(service, { bundle }));
    await page.locator('.card', { hasText: LEVEL_NAME }).click();
    expect(await heading(page)).toBe(LEVEL_NAME);
    await eventually(() => page.title()).toBe(`${LEVEL_NAME} · Reliquary`);
    expect(await page.locator('body script').count()).toBe(0);
    await button(page, 'Copy link').click();
    await button(page, 'Copied').waitFor();
    expect(await heading(await visit(await clipboard(page)))).toBe(LEVEL_NAME);
    await page.goBack();
    await eventually(() => cardTitles(page)).toContain('background');
  });

  test('an archive lists its contents, and a member leads back to it', async () => {
    const page = await visit(linkTo(service, { bundle, asset: 'SOUNDS.DAT' }));
    await eventually(() => cardTitles(page)).toEqual(['001', '002', '003']);
    await page.locator('.detail .card', { hasText: '002' }).click();
    await eventually(() => heading(page)).toBe('002');
    await page.getByRole('navigation', { name: 'Containers' }).getByRole('link').click();
    await eventually(() => heading(page)).toBe('SOUNDS.DAT');
  });

  test('a link to an asset that is not there says so', async () => {
    const page = await visit(linkTo(service, { bundle, asset: 'NONE' }));
    expect(await page.getByRole('alert').textContent()).toBe('these files have no asset "NONE"');
  });

  test('the keyboard alone searches, opens, steps and comes back', async () => {
    const page = await visit(linkTo(service, { bundle, kind: 'image' }));
    await page.locator('.card').first().waitFor();
    await page.keyboard.press('/');
    await page.keyboard.type('animation-02');
    await eventually(() => cardTitles(page)).toHaveLength(8);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowRight');
    await eventually(() => focused(page)).toBe('animation-02 B');
    await page.keyboard.press('Enter');
    await eventually(() => heading(page)).toBe('animation-02 B');
    await page.keyboard.press('ArrowRight');
    await eventually(() => heading(page)).toBe('animation-02 C');
    await page.keyboard.press('Escape');
    await eventually(() => focused(page)).toBe('animation-02 C');
  });

  test('a long list keeps few cards in the document, reaches its last, and starts a search at the top', async () => {
    const many = await service.convert('decode', { file: { 'many.zip': zipOf(manyScreens(600)) }, previews: false });
    const page = await visit(linkTo(service, { bundle: many }));
    await page.locator('.card').first().press('End');
    await eventually(() => focused(page)).toBe('S0599.BIN');
    await eventually(() => cardTitles(page)).toContain('S0590.BIN');
    expect(await page.locator('.card').count()).toBeLessThan(80);
    await page.getByRole('searchbox').fill('S0');
    await eventually(async () => (await cardTitles(page)).slice(0, 2)).toEqual(['S0000.BIN', 'S0001.BIN']);
    expect(await page.locator('.grid').evaluate(({ scrollTop }) => scrollTop)).toBe(0);
  });

  test('the theme follows the system until it is switched, and is then remembered', async () => {
    const page = await visit(service.url, { colorScheme: 'dark' });
    const isDark = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128);
    expect(await isDark()).toBe(true);
    await button(page, 'Switch between light and dark').click();
    await page.reload();
    await eventually(isDark).toBe(false);
  });

  test('on a phone, no control is off the side of the screen', async () => {
    const page = await visit(service.url, PHONE);
    const offScreen = () =>
      page
        .locator('.button:visible, .card:visible, select:visible')
        .evaluateAll((all) => all.filter((one) => one.getBoundingClientRect().right > 360).map((one) => one.outerHTML));
    await button(page, 'Choose files').waitFor();
    expect(await offScreen()).toEqual([]);
    await page.goto(linkTo(service, { bundle }));
    for (const title of [LEVEL_NAME, 'animation-01']) {
      await page.locator('.card', { hasText: title }).first().tap();
      await button(page, 'Fit').waitFor();
      expect(await offScreen()).toEqual([]);
      await button(page, 'Back to the list').tap();
      expect(await offScreen()).toEqual([]);
    }
  });
});
