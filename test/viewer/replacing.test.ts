import { beforeAll, expect, test } from 'vitest';
import { unpackInputs } from '../../src/index.js';
import { encodePng, encodeWav, toRgba } from '../../src/media/index.js';
import { bytes } from '../support/bytes.js';
import { describeWith } from '../support/needs.js';
import { SAMPLE, sharedService } from '../support/service.js';
import { decoded, fileSet, type TestTree } from '../support/trees.js';
import { button, choose, download, eventually, linkTo, sharedBrowser } from './browser.js';

const [PICTURE, SOUND] = ['SHRINE.BK/background.png', 'SOUNDS.DAT/002.wav'];

describeWith('chromium', 'downloading and replacing in the page', () => {
  const service = sharedService();
  const visit = sharedBrowser();
  let bundle = '';
  let tree: TestTree;
  beforeAll(async () => {
    bundle = await service.convert('decode', { file: SAMPLE });
    tree = await decoded(SAMPLE);
  });
  const openPicture = () => visit(linkTo(service, { bundle, asset: 'SHRINE.BK/background' }));
  const replace = (page, content) => choose(page, button(page, 'Replace'), { 'my edit.dat': content });

  test('one file downloads, and so does the whole tree', async () => {
    const page = await openPicture();
    expect(await download(page, 'Download background.png')).toEqual({
      name: 'background.png',
      bytes: tree.bytes(PICTURE),
    });
    const zip = await download(page, /^Download all/);
    const files = await unpackInputs(fileSet({ [zip.name]: zip.bytes }));
    expect([...files.keys()].sort()).toEqual([...tree.files.keys()].sort());
  });

  test('a picture and a sound are replaced, and the rebuilt files hold both edits and nothing else', async () => {
    const edited = tree.copy().editPicture(PICTURE, ({ pixels }) => pixels.fill(100, 0, 640));
    edited.set(SOUND, encodeWav(tree.sound('SOUNDS.DAT/001.wav')));
    const expected = await edited.encode();

    const page = await openPicture();
    await replace(page, edited.bytes(PICTURE));
    expect(await download(page, 'Download SHRINE.BK')).toEqual({ name: 'SHRINE.BK', bytes: expected['SHRINE.BK'] });
    expect(await page.getByRole('link', { name: 'Download SOUNDS.DAT' }).count()).toBe(0);
    await page.keyboard.press('Escape');
    await eventually(() => page.locator('.sheet img').getAttribute('src')).toMatch(/^blob:/);

    await page.getByRole('searchbox').fill('002');
    await page.locator('.card', { hasText: '002' }).click();
    await replace(page, edited.bytes(SOUND));
    expect((await download(page, 'Download SOUNDS.DAT')).bytes).toEqual(expected['SOUNDS.DAT']);
    expect((await download(page, 'Download SHRINE.BK')).bytes).toEqual(expected['SHRINE.BK']);
    expect(expected['SOUNDS.DAT']).not.toEqual(SAMPLE['SOUNDS.DAT']);

    await button(page, `Undo ${PICTURE}`).click();
    await page.getByRole('link', { name: 'Download SHRINE.BK' }).waitFor({ state: 'detached' });
    expect((await download(page, 'Download SOUNDS.DAT')).bytes).toEqual(expected['SOUNDS.DAT']);
  });

  test('a colour off the palette is refused with its place, until the nearest is asked for', async () => {
    const picture = toRgba(tree.picture(PICTURE));
    picture.rgba.set([1, 254, 3, 255], 4 * (320 * 2 + 5));
    const page = await openPicture();
    await replace(page, encodePng(picture));
    expect(await page.getByRole('alert').textContent()).toContain('#01fe03 at (5, 2)');
    await button(page, 'Use the nearest colours').click();
    const expected = await tree.copy().set(PICTURE, encodePng(picture)).encode({ quantize: true });
    expect((await download(page, 'Download SHRINE.BK')).bytes).toEqual(expected['SHRINE.BK']);
  });

  test('a file that is no picture is refused by name, and undoing it brings the original back', async () => {
    const page = await openPicture();
    await replace(page, bytes('not a picture'));
    expect(await page.getByRole('dialog').getByRole('alert').textContent()).toContain(PICTURE);
    await button(page, `Undo ${PICTURE}`).click();
    await eventually(() => page.locator('.sheet img').getAttribute('src')).toContain(PICTURE);
    expect(await button(page, 'Rebuild').count()).toBe(0);
  });

  test('the same picture changes nothing, and the page says so', async () => {
    const page = await openPicture();
    await replace(page, tree.bytes(PICTURE));
    await eventually(() => page.getByRole('dialog').textContent()).toContain('come out exactly as they were');
  });
});
