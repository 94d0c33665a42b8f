import { expect, test } from 'vitest';
import { formatJson } from '../../src/formats/json-text.js';
import { seededRandom } from '../support/bytes.js';

test('a row or a small record is one line', () => {
  const rows = [Array(60).fill(1), ['a', null]];
  const value = {
    at: { x: 1, tags: ['a'], none: {} },
    gone: undefined,
    rows,
    long: { text: 'x'.repeat(100) },
    empty: [],
  };
  expect(formatJson(value).split('\n')).toEqual([
    '{',
    '  "at": { "x": 1, "tags": ["a"], "none": {} },',
    '  "rows": [',
    `    [${rows[0].join(', ')}],`,
    '    ["a", null]',
    '  ],',
    '  "long": {',
    `    "text": "${'x'.repeat(100)}"`,
    '  },',
    '  "empty": []',
    '}',
    '',
  ]);
});

test('numbers have the digits that JSON.stringify gives them', () => {
  const random = seededRandom(7);
  const numbers = [0, -0, 10, -100, 0.00001, 1e-7, 0.1 + 0.2, 999_999_999.99999, 1e9, 2 ** 32, 1e21, Number.NaN];
  for (let count = 0; count < 5000; count++)
    numbers.push((random(2 ** 30) - 2 ** 29) / [1, 10, 1000, 1024, 1e5, 1e9][count % 6]);
  expect(formatJson([numbers]).replace(/\s/g, '')).toBe(JSON.stringify([numbers]));
});

test('any text comes back, however long', () => {
  const texts = ['"\\\n\0\x7f', 'é☺\ud800😀', 'é'.repeat(200_000), 'x'.repeat(200_000)];
  const value = Object.fromEntries(texts.map((text) => [text, [text]]));
  expect(JSON.parse(formatJson(value))).toEqual(value);
});
