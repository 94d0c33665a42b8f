import { expect, test } from 'vitest';
import { corpusFile, describeWith } from '../../support/needs.js';
import {
  decodedForTiled,
  differingPixels,
  mapsOf,
  rasterised,
  rgbaOf,
  savedByTiled,
  TILED,
} from '../../support/tiled.js';

// Edits are tested in test/tree/tiled.
describeWith(['corpus', ...TILED], "Duke Nukem II's levels in Tiled", () => {
  test('each is saved again, encodes to its bytes, and is drawn as we draw it', async () => {
    const archive = corpusFile('duke2/shareware/NUKEM2.CMP');
    const tree = await decodedForTiled({ 'NUKEM2.CMP': archive });
    expect(mapsOf(tree)).toHaveLength(8);
    expect((await savedByTiled(tree).encode())['NUKEM2.CMP'].equals(archive)).toBe(true);
    for (const path of mapsOf(tree)) {
      const ours = await rgbaOf(tree.bytes(path.replace(/tmj$/, 'png')));
      expect([path, differingPixels(await rasterised(tree, path, ['background', 'foreground']), ours)]).toEqual([
        path,
        0,
      ]);
    }
  });
});
