import { expect, test } from 'vitest';
import { bytes, hex, le16 } from '../../support/bytes.js';
import { decoded, findings } from '../../support/trees.js';
import { slotArchive, songFile } from './fixtures.js';

test('a song is registers, values and waits', async () => {
  const { events } = (await decoded({ 'A.IMF': songFile() })).json('A.IMF.json');
  expect(events).toHaveLength(33);
  expect(events.slice(1, 3)).toEqual([
    [0xb0, 0x31, 70],
    [0xb0, 0x11, 300],
  ]);
});

test.each([
  [560, 'VOLUME1B.MS1/A.IMF.json', { 'VOLUME1B.MS1': slotArchive({ 'A.IMF': songFile() }) }],
  [280, 'NUKEM2.CMP/A.IMF.json', { 'NUKEM2.CMP': slotArchive({ 'A.IMF': songFile() }, { closingSlot: false }) }],
  [280, 'A.IMF.json', { 'A.IMF': songFile(), 'NUKEM2.CMP': slotArchive({}) }],
  [280, 'calm.imf.json', { 'calm.imf': songFile() }],
  [560, 'A.IMF.json', { 'A.IMF': songFile() }],
])('the rate is %i for %s (%#)', async (rate, path, files) => {
  expect((await decoded(files, { previews: false })).json(path).ticksPerSecond).toBe(rate);
});

test('a song of another rate keeps its tempo in an archive', async () => {
  const tree = await decoded({ 'VOLUME1B.MS1': slotArchive({ 'A.IMF': songFile() }) }, { previews: false });
  const events = Array(3).fill([0xb0, 0x31, 1]);
  tree.editJson('VOLUME1B.MS1/A.IMF.json', (song) => Object.assign(song, { ticksPerSecond: 420, events }));
  expect((await tree.encode())['VOLUME1B.MS1'].subarray(4000)).toEqual(hex('b031 0100 | b031 0200 | b031 0100'));
  expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'imf-retimed' }]);
});

test('a song that starts with its length comes back, and check warns of it', async () => {
  const files = { 'A.IMF': bytes(le16(132), songFile(), 'tags') };
  const tree = await decoded(files, { previews: false });
  expect(tree.json('A.IMF.json')).toMatchObject({ lengthWord: true, events: { length: 33 } });
  expect(await tree.withoutSource().encode()).toEqual(files);
  expect(await findings(files)).toMatchObject([{ code: 'imf-length-word' }]);
});

test('a value above a byte is refused', async () => {
  const tree = await decoded({ 'A.IMF': songFile() }, { previews: false });
  tree.editJson('A.IMF.json', ({ events }) => events.splice(2, 1, [0xb0, 256, 0]));
  expect(await tree.encodeDiagnostics()).toMatchObject([{ severity: 'error', path: 'events[2]' }]);
});
