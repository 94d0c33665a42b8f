import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeWav } from '../../../src/media/index.js';
import { filled } from '../../support/bytes.js';
import { scratchFolder } from '../../support/command.js';
import { corpusFile, describeWith } from '../../support/needs.js';
import { decoded, findings } from '../../support/trees.js';
import { archiveFile, backdropFile, demoFile, pictureFile, songFile, soundFile } from './fixtures.js';

test('an archive takes bare pictures, sounds and scripts as new members, and lets others go', async () => {
  const kept = { 'DROP1.MNI': backdropFile(), 'HINTS.MNI': pictureFile() };
  const tree = await decoded({ 'NUKEM2.CMP': archiveFile({ 'NUKEM2.MNI': demoFile(), ...kept }) });
  tree.set('sky.png', tree.bytes('NUKEM2.CMP/DROP1.MNI.png')).set('page.png', tree.bytes('NUKEM2.CMP/DROP1.MNI.png'));
  tree.set('bang.wav', encodeWav({ rate: 10_000, channels: 1, samples: Uint8Array.of(0x80, 0xff, 0, 0x40) }));
  tree.set('help.txt', 'Hints\n//END\n');
  const added = { 'DROP2.MNI': 'sky.png', 'ORDER1.MNI': 'page.png', 'SB_1.MNI': 'bang.wav', 'HELP.MNI': 'help.txt' };
  tree.editJson('NUKEM2.CMP.json', ({ members }) =>
    members.splice(0, 1, ...Object.entries(added).map(([name, file]) => ({ name, file }))),
  );
  const rebuilt = await tree.rebuilt();
  expect(rebuilt.manifest.assets.map(({ name, format }) => `${name} ${format}`)).toEqual([
    'NUKEM2.CMP duke2/cmp',
    'DROP2.MNI duke2/tile-screen',
    'ORDER1.MNI duke2/picture',
    'SB_1.MNI common/voc',
    'HELP.MNI duke2/script',
    'DROP1.MNI duke2/tile-screen',
    'HINTS.MNI duke2/picture',
  ]);
  expect(rebuilt.picture('NUKEM2.CMP/ORDER1.MNI.png')).toEqual(tree.picture('page.png'));
  expect([...rebuilt.sound('NUKEM2.CMP/SB_1.MNI.wav').samples]).toEqual([0x80, 0xff, 0, 0x40]);
});

test('songs of an archive under any name have 280 ticks a second', async () => {
  const tree = await decoded({ 'mod.dat': archiveFile({ 'NUKEM2.MNI': demoFile(), 'NEW.IMF': songFile() }) });
  expect(tree.json('mod.dat/NEW.IMF.json').ticksPerSecond).toBe(280);
});

describeWith('ffmpeg', 'ffmpeg', () => {
  test('plays a replaced sound effect to the new samples', async () => {
    const samples = filled(3000, (at) => 128 + 100 * Math.sin(at / 5));
    const tree = await decoded({ 'SB_1.MNI': soundFile() });
    const files = await tree.set('SB_1.MNI.wav', encodeWav({ rate: 8000, channels: 1, samples })).encode();
    const played = execFileSync('ffmpeg', [
      '-v',
      'error',
      '-i',
      join(scratchFolder(files), 'SB_1.MNI'),
      '-f',
      'u8',
      '-',
    ]);
    expect(played).toEqual(samples);
  });
});

describeWith('corpus', 'the shareware episode', () => {
  const files = () => ({ 'NUKEM2.CMP': corpusFile('duke2/shareware/NUKEM2.CMP') });

  test('breaks no rule', async () => {
    expect(await findings(files())).toEqual([]);
  });

  test('keeps the bytes of its ADPCM sounds alone: the models give back all else', async () => {
    const tree = await decoded(files(), { previews: false });
    const kept = tree.manifest.assets.filter(({ id }) => tree.files.has(`.source/${id}.json.original`));
    expect(kept.filter(({ format }) => format !== 'common/voc')).toEqual([]);
    expect(tree.assets('duke2/level')).toHaveLength(8);
    expect(tree.assets('common/raw')).toEqual([]);
  });
});
