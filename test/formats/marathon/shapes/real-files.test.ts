import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { corpusFile, describeWith } from '../../../support/needs.js';
import { decoded, findings } from '../../../support/trees.js';

describeWith('corpus', 'real shapes', () => {
  test.each([
    ['patches/Second-to-Last.ShPa', '22-water-scenery/bitmaps/020.png', 'aed8caccd4bc2aac'],
    ['patches/End-Times.ShPa', '22-water-scenery/bitmaps/019.png', 'acdfe0660e43c5e2'],
    ['eternal/A-Friend-In-Need.sceA', '19-sewage-walls/bitmaps/005.png', '273dd17cc88994d8'],
  ])('%s has the known pixels in %s', async (name, ending, hash) => {
    const tree = await decoded({ file: corpusFile(`marathon/${name}`) }, { previews: false });
    const { pixels } = tree.picture([...tree.files.keys()].find((path) => path.endsWith(ending)));
    expect(createHash('sha256').update(pixels).digest('hex').slice(0, 16)).toBe(hash);
  });

  test.each(['shapes/Assembled.shpA', 'shapes/Assembled-M1.shps', 'patches/XBLA-Drone.ShPa'])(
    '%s has no error, and comes back from its models alone',
    async (name) => {
      const file = corpusFile(`marathon/${name}`);
      expect((await findings({ file })).filter(({ severity }) => severity === 'error')).toEqual([]);
      const tree = await decoded({ file }, { previews: false });
      expect((await tree.withoutSource().encode()).file.equals(file)).toBe(true);
    },
  );
});
