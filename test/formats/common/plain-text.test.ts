import { expect, test } from 'vitest';
import { exportText, importText } from '../../../src/formats/common/plain-text.js';
import { seededRandom } from '../../support/bytes.js';

function exported(text) {
  let saved = '';
  const writer = {
    text(suffix, content) {
      saved = content;
      return suffix;
    },
  };
  return { ref: exportText(writer, '.txt', text, 'crlf'), saved };
}

const imported = ({ ref, saved }) => importText({ text: () => saved }, ref);

test.each([
  ['one line', 'one line', { lineEnd: 'crlf' }],
  ['a\rb\r', 'a\nb\n', { lineEnd: 'cr' }],
  ['a\r\nb\nc\r\n\x1a', 'a\nb\nc\n', { lineEnd: 'crlf', otherLineEnds: { 2: 'lf' }, endMark: true }],
])('%j is saved with line feeds, and the model has the rest', (text, saved, ref) => {
  expect(exported(text)).toEqual({ saved, ref: { file: '.txt', ...ref } });
});

test('any mixture of line ends comes back', () => {
  const random = seededRandom(5);
  for (let round = 0; round < 300; round++) {
    const text = Array.from({ length: random(12) }, () => 'a\r\n\x1a'[random(4)]).join('');
    expect(imported(exported(text))).toBe(text);
  }
});

test("a new line ends as the game's others do, before the end mark", () => {
  expect(imported({ ...exported('a\r\n\x1a'), saved: 'a\nb\n' })).toBe('a\r\nb\r\n\x1a');
});
