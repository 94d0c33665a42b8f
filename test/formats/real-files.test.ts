import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listFormats } from '../../src/index.js';
import { CORPUS, corpusFolder, describeWith } from '../support/needs.js';
import { decoded } from '../support/trees.js';

describeWith('corpus', 'the corpus', () => {
  test('has every format that the formats page calls confirmed', async () => {
    // These are what a file becomes when it is given without its other half.
    const halves = ['ACTORS.MNI', 'ACTRINFO.MNI', 'AUDIOHED.MNI'].map((name) => ({
      [name]: corpusFolder('duke2/members')[name],
    }));
    const games = readdirSync(CORPUS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    const seen = new Set();
    for (const files of [...halves, ...games.map(({ name }) => corpusFolder(name))]) {
      for (const { format } of (await decoded(files, { previews: false })).manifest.assets) seen.add(format);
    }
    const confirmed = listFormats().filter(({ unverified }) => unverified !== 'all of it');
    expect(confirmed.map(({ id }) => id).filter((id) => !seen.has(id))).toEqual([]);
  });
});
