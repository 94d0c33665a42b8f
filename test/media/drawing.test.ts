import { expect, test } from 'vitest';
import {
  createImage,
  drawLine,
  drawText,
  EGA_PALETTE,
  escapeMarkup,
  fillPolygon,
  squareWave,
} from '../../src/media/index.js';

function drawn(width, height, draw) {
  const image = createImage(width, height, EGA_PALETTE);
  draw(image);
  return Array.from(image.pixels, (index) => '.#'[index])
    .join('')
    .match(new RegExp(`.{${width}}`, 'g'));
}

test('a line is clipped to the picture', () => {
  expect(drawn(3, 3, (image) => drawLine(image, { x: -2, y: -2 }, { x: 9, y: 9 }, 1))).toEqual(['#..', '.#.', '..#']);
});

test('a polygon is filled', () => {
  const corners = [
    { x: 0, y: 0 },
    { x: 3, y: 3 },
    { x: 0, y: 3 },
  ];
  expect(drawn(3, 3, (image) => fillPolygon(image, corners, 1))).toEqual(['#..', '##.', '###']);
});

test('a label is in capitals, without accents', () => {
  expect(drawn(7, 5, (image) => drawText(image, 'é7', 0, 0, 1))).toEqual([
    '###.###',
    '#.....#',
    '##...#.',
    '#....#.',
    '###..#.',
  ]);
});

test('markup is escaped, and what XML forbids is replaced', () => {
  expect(escapeMarkup('<a b="c">\0\n')).toBe('&#60;a b=&#34;c&#34;&#62;\ufffd\n');
});

test('a square wave has its pitch, and silence its length', () => {
  const { rate, samples } = squareWave([
    { hertz: 0, seconds: 0.5 },
    { hertz: 440, seconds: 1 },
  ]);
  expect(samples.length).toBe(rate * 1.5);
  expect(samples.filter((sample, at) => sample > 128 && samples[at - 1] <= 128)).toHaveLength(440);
});
