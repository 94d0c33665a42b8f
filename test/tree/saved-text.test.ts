// Models and texts as editors and git save them.
import { describe, expect, test } from 'vitest';
import { languageFile } from '../formats/omf/fixtures.js';
import { SAMPLES } from '../support/samples.js';
import { decoded } from '../support/trees.js';

const WAYS = {
  'a BOM': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16 with CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe.each(SAMPLES)('$title', ({ files }) => {
  test('gives the same bytes however its text files are saved', async () => {
    const tree = await decoded(files, { previews: false });
    const expected = await tree.encode();
    for (const [way, save] of Object.entries(WAYS)) {
      const saved = tree.copy();
      for (const path of tree.files.keys())
        if (/\.(json|txt|lua|mml)$/.test(path)) saved.set(path, save(tree.text(path)));
      const encoded = await saved.encode();
      expect(
        Object.keys(expected).filter((name) => !expected[name].equals(encoded[name])),
        way,
      ).toEqual([]);
    }
  });
});

test('a model in a Windows code page is refused, with its line', async () => {
  const tree = await decoded({ 'GERMAN.DAT': languageFile() });
  const text = tree.text('GERMAN.DAT.json');
  const line = text.slice(0, text.indexOf('ü')).split('\n').length;
  expect(await tree.set('GERMAN.DAT.json', Buffer.from(text, 'latin1')).encodeDiagnostics()).toMatchObject([
    { code: 'unreadable-file', line },
  ]);
});

test('a model points to a schema within the tree', async () => {
  const tree = await decoded({ 'omf/GERMAN.DAT': languageFile() });
  expect(tree.json('omf/GERMAN.DAT.json').$schema).toBe('../.schemas/omf/language.json');
  expect(tree.json('.schemas/omf/language.json').required).toEqual(['$format', 'texts']);
});
