// A tree writes a kept original only while its encoder gives the bytes that it gave at decoding (see kept-original.ts).
// So if this snapshot changes for a sample that did not, users' untouched trees would stop giving their original
// bytes. Do not update it then: keep the old encoder's output, or migrate.
import { expect, test } from 'vitest';
import { SAMPLES } from '../support/samples.js';
import { decoded } from '../support/trees.js';

test('encoders give the bytes that stored trees expect of them', async () => {
  const digests = {};
  for (const { title, files } of SAMPLES) {
    const tree = await decoded(files, { previews: false });
    for (const path of [...tree.files.keys()].filter((path) => path.endsWith('.json.original'))) {
      digests[`${title}: ${path.slice('.source/'.length)}`] = tree.text(path).slice(0, 16);
    }
  }
  expect(digests).toMatchSnapshot();
});
