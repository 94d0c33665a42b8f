import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { be16, patched } from '../../../support/bytes.js';
import { decoded } from '../../../support/trees.js';
import { collection, mirroredFrame, sequence, shapesFile, shapesPatch, spriteFrame } from './fixtures.js';

const FOLDER = 'Shapes/05-hunter/sequences';
/** The pixel value, by the red of the first colour table. */
const VALUES = { 17: '3', 68: '4', 80: '5', 96: '6' };

/** Each frame's delay, and its rows with a dot for a transparent pixel. */
function framesOf(gif) {
  const reader = new GifReader(gif);
  return Array.from({ length: reader.numFrames() }, (_, at) => {
    const rgba = new Uint8Array(reader.width * reader.height * 4);
    reader.decodeAndBlitFrameRGBA(at, rgba);
    const cells = Array.from({ length: rgba.length / 4 }, (_, cell) =>
      rgba[cell * 4 + 3] ? (VALUES[rgba[cell * 4]] ?? '#') : '.',
    );
    return [reader.frameInfo(at).delay, ...cells.join('').match(new RegExp(`.{${reader.width}}`, 'g'))];
  });
}

const gifOf = async (name, content = collection(), options = {}) =>
  framesOf((await decoded({ Shapes: shapesFile(content) }, options)).bytes(`${FOLDER}/${name}.gif`));

test('frames are timed in ticks, mirrored, and set on one origin', async () => {
  expect(await gifOf('000-walk')).toEqual([
    [20, '..5.', '3...', '4.6.', '....'],
    [20, '.5..', '...3', '.6.4', '....'],
  ]);
});

test('a frame can be upside down', async () => {
  const frames = [spriteFrame, patched(mirroredFrame, 0, be16(0x4000))];
  expect((await gifOf('000-walk', collection({ frames })))[1]).toEqual([20, '....', '.4.6', '.3..', '...5']);
});

test('no ticks count as one, and alternatives are shown slowly', async () => {
  const delays = async (record) =>
    (await gifOf('000-walk', collection({ sequences: [record] }))).map(([delay]) => delay);
  expect(await delays(patched(sequence(), 42, be16(0)))).toEqual([3, 4]);
  expect(await delays(sequence({ viewCode: 10 }))).toEqual([50, 50]);
});

test('the view and the colour table can be chosen, and fall back to the first', async () => {
  expect(await gifOf('001-run', collection(), { view: 1 })).toEqual([[20, '5..', '..3', '6.4', '...']]);
  expect(await gifOf('001-run', collection(), { colourTable: 1 })).toEqual([[20, '..#', '#..', '#.#', '...']]);
  expect(await gifOf('001-run', collection(), { view: 4, colourTable: 2 })).toEqual([[20, '..5', '3..', '4.6', '...']]);
});

test('a view that shows nothing has no GIF', async () => {
  const tree = await decoded({ Shapes: shapesFile() }, { view: 2 });
  expect([...tree.files.keys()].filter((path) => path.endsWith('.gif'))).toEqual([`${FOLDER}/000-walk.gif`]);
});

test("a patch's sequence draws its own frames and the Shapes file's", async () => {
  const tree = await decoded({ Shapes: shapesFile(), Patch: shapesPatch() });
  expect(framesOf(tree.bytes('Patch/05-hunter/sequences/002-walk.gif'))).toEqual([
    [20, '....', '....', '....', '....', '.345', '.6#3'],
    [20, '..5.', '3...', '4.6.', '....', '....', '....'],
  ]);
});
