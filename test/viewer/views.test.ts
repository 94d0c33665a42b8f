import { beforeAll, expect, test } from 'vitest';
import type { Asset } from '../../src/index.js';
import { describeWith } from '../support/needs.js';
import { SAMPLE, sharedService } from '../support/service.js';
import { decoded, type TestTree } from '../support/trees.js';
import { button, eventually, linkTo, naturalSize, PHONE, sharedBrowser } from './browser.js';
import { LEVEL_NAME, MARKUP, MIXED } from './fixtures.js';

describeWith('chromium', "the page's views", () => {
  const service = sharedService();
  const visit = sharedBrowser();
  let bundle = '';
  let tree: TestTree;
  let level: Asset;
  beforeAll(async () => {
    bundle = await service.convert('decode', { file: { ...SAMPLE, ...MIXED } });
    tree = await decoded({ ...SAMPLE, ...MIXED });
    level = tree.manifest.assets.find(({ name }) => name === LEVEL_NAME);
  });
  const open = (asset, options?) => visit(linkTo(service, { bundle, asset }), options);
  const sheet = (page) => page.locator('.sheet').boundingBox();
  const audio = (page) => page.locator('audio').evaluate(({ duration, currentTime }) => ({ duration, currentTime }));

  test('a picture is crisp at a whole zoom, a fifth taller with the DOS aspect, and has its palette', async () => {
    const page = await open('SHRINE.BK/background');
    await eventually(() => naturalSize(page.locator('.sheet img'))).toEqual([320, 200]);
    expect(await sheet(page)).toMatchObject({ width: 640, height: expect.closeTo(480, 1) });
    await button(page, 'DOS aspect').click();
    await button(page, 'Fit').click();
    await eventually(() => sheet(page)).toMatchObject({ width: 640, height: 400 });
    await button(page, 'Zoom in').click();
    await eventually(() => sheet(page)).toMatchObject({ width: 960, height: 600 });
    expect(await page.locator('.sheet img').evaluate((image) => getComputedStyle(image).imageRendering)).toBe(
      'pixelated',
    );

    const rgb = Buffer.from(tree.picture('SHRINE.BK/background.png').palette.subarray(400, 403)).toString('hex');
    await page.locator('.swatches > i').nth(100).hover();
    await page.getByText(`100: #${rgb}`).waitFor();
  });

  test('an animation plays, pauses and steps both ways', async () => {
    const page = await open('SHRINE.BK/animation-01');
    const frame = () => page.locator('.stepper .count').textContent();
    const pixels = () => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    await eventually(frame).not.toBe('1 / 6');
    await button(page, 'Pause').click();
    await page.getByRole('slider').fill('2');
    await button(page, 'Play').waitFor();
    const third = await pixels();
    await button(page, 'Next frame').click();
    expect(await frame()).toBe('4 / 6');
    expect(await pixels()).not.toBe(third);
    await page.keyboard.press(',');
    await eventually(frame).toBe('3 / 6');
    expect(await pixels()).toBe(third);
  });

  test('an animation waits for those who ask for less motion', async () => {
    const page = await open('SHRINE.BK/animation-01', { reducedMotion: 'reduce' });
    await button(page, 'Play').waitFor();
    expect(await page.locator('.stepper .count').textContent()).toBe('1 / 6');
  });

  test('a sound plays to its end', async () => {
    const page = await open('SOUNDS.DAT/001');
    const wav = tree.bytes('SOUNDS.DAT/001.wav');
    const seconds = expect.closeTo(wav.readUInt32LE(40) / wav.readUInt32LE(28), 2);
    await button(page, 'Play').click();
    await eventually(() => audio(page)).toEqual({ duration: seconds, currentTime: seconds });
  });

  test('a song is synthesised, and plays', async () => {
    const page = await open('SONG.IMF');
    await button(page, 'Play').click();
    await eventually(async () => (await audio(page)).currentTime).toBeGreaterThan(0.1);
    expect((await audio(page)).duration).toBeGreaterThan(5);
  });

  test('a level names what is under the pointer, after zooming and panning too', async () => {
    const { width, markers: path } = level.files.find((file) => file.markers);
    const marker = tree.json(path).markers.at(-1);
    const page = await open(level.id);
    await page.getByLabel('Go to an object').waitFor();
    const pointAtMarker = async () => {
      const box = await sheet(page);
      const [x, y] = [marker.x + marker.width / 2, marker.y + marker.height / 2].map((at) => (at * box.width) / width);
      await page.mouse.move(box.x + x, box.y + y);
      await eventually(() => page.getByRole('tooltip').textContent()).toContain(marker.label);
      return { x: box.x + x, y: box.y + y, box };
    };
    const before = await pointAtMarker();
    for (let turn = 0; turn < 4; turn++) await page.mouse.wheel(0, -150);
    await eventually(async () => (await sheet(page)).width / before.box.width).toBeCloseTo(4);
    const zoomed = await pointAtMarker();
    expect(Math.hypot(zoomed.x - before.x, zoomed.y - before.y)).toBeLessThan(3);

    await page.mouse.down();
    await page.mouse.move(zoomed.x - 40, zoomed.y - 30);
    await page.mouse.up();
    await eventually(async () => zoomed.box.x - (await sheet(page)).x).toBeCloseTo(40, -0.5);
    await pointAtMarker();
  });

  test('two fingers zoom a level, and the menu goes to an object', async () => {
    const page = await open(level.id, PHONE);
    const menu = page.getByLabel('Go to an object');
    await menu.waitFor();
    const before = await sheet(page);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...xs) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 300, id })) });
    await touch('touchStart', 140, 220);
    await touch('touchMove', 60, 300);
    await touch('touchEnd');
    await eventually(async () => (await sheet(page)).width / before.width).toBeCloseTo(3, 1);

    await menu.selectOption({ index: 2 });
    expect(await page.getByRole('tooltip').textContent()).toBe(await menu.locator('option').nth(2).textContent());
  });

  test('a terminal goes page by page, with its styles and its picture', async () => {
    const page = await open('story.term.txt');
    const lines = () => page.locator('.lines > p').allTextContents();
    const styleOf = (text) =>
      page
        .getByText(text, { exact: true })
        .evaluate((run) => [getComputedStyle(run).color, getComputedStyle(run).fontWeight]);
    expect(await styleOf('plain')).toEqual(['rgb(0, 255, 0)', '400']);
    expect(await styleOf('bold')).toEqual(['rgb(255, 0, 0)', '700']);
    expect((await lines()).join(' ')).toContain(MARKUP);
    await eventually(() => naturalSize(page.getByAltText('Picture 7'))).toEqual([8, 2]);
    expect((await page.getByAltText('Picture 7').boundingBox()).x).toBeGreaterThan(
      (await page.locator('.lines').boundingBox()).x,
    );

    await button(page, 'Next page').click();
    expect(await lines()).toHaveLength(22);
    await button(page, 'Next page').click();
    expect((await lines())[0]).toBe('Line 23');
    await button(page, 'Next page').click();
    await page.getByText('Teleport to level 3').waitFor();
    await page.getByLabel('Terminal', { exact: true }).selectOption('Terminal 1');
    await eventually(lines).toEqual(['Second']);
    await page.getByText('Picture 1600 is not among these files').waitFor();

    await button(page, 'Text').click();
    expect(await page.locator('.reading pre').textContent()).toContain(`$Bbold$b$C0 ${MARKUP}`);
  });

  test('a text-mode screen is drawn in colour, as a 4:3 screen', async () => {
    const page = await open('EXIT.BIN');
    await eventually(() => naturalSize(page.locator('.sheet img'))).toEqual([720, 400]);
    const corner = await page.locator('.sheet img').evaluate((image) => {
      const canvas = new OffscreenCanvas(720, 400).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return [...canvas.getImageData(600, 380, 1, 1).data];
    });
    expect(corner).toEqual([0, 0, 170, 255]);
    const { width, height } = await sheet(page);
    expect(width / height).toBeCloseTo(4 / 3);
  });

  test('a model unfolds on demand', async () => {
    const page = await open(level.id);
    await button(page, 'Model').click();
    const model = page.locator('.model');
    await model.waitFor();
    expect(await model.locator('details li').count()).toBe(0);
    await model.locator('summary', { hasText: /^info/ }).click();
    expect(await model.locator('details[open] .value', { hasText: 'script' }).textContent()).toBe(`"${LEVEL_NAME}"`);
  });

  test('unknown bytes are shown in hexadecimal', async () => {
    const page = await open('UNKNOWN.XYZ');
    expect(await page.locator('.dump').textContent()).toMatch(/^0000 {2}01 02 3c 62 3e +··<b>$/);
  });
});
