import { expect, test } from 'vitest';
import { decoded } from '../../support/trees.js';
import { pictureArchive } from './fixtures.js';

const art = await decoded(pictureArchive(), { previews: false });

test('a level names its skills and counts its banks from 1', () => {
  const { tileBank, tiles, enemies } = art.json('ART.GLB/MAP1G1_MAP.json');
  expect([tileBank, tiles[1]]).toEqual([1, [1, 0, 1, 0, 1, 0, 1, 0, 1]]);
  expect(enemies[1]).toEqual({ link: 'last', type: 0, column: 5, row: 141, bank: 1, skill: 'veteran' });
});

test('an enemy type has each field from its offset', () => {
  const [type] = art.json('ART.GLB/SPRITE1_ITM.json').types;
  expect(type).toMatchObject({
    ...{ pictureName: 'DRONE_PIC', pickup: 'megabomb', explosion: 'boss', volleyWait: 12, startDistance: 30 },
    ...{ animation: 'whenFiring', castsShadow: true, boss: false, hitPoints: 250, money: 900, burstWait: 40 },
    ...{ speed: 4, waypointCount: 2, movement: 'pathThenRam', gunCount: 1, bossAlarm: null },
  });
  const { gunShots, engineX, engineY, flameWidths, gunX, gunY, waypointX } = type;
  expect([gunShots, engineX, engineY, flameWidths, gunX, gunY, waypointX].map(([first]) => first)).toEqual([
    'missile',
    10,
    11,
    12,
    13,
    14,
    -20,
  ]);
});

test('tile properties and a demo', () => {
  expect(art.json('ART.GLB/FLATSG1_ITM.json').tiles[1]).toEqual({ destroyedTile: 0, hitPoints: 25, money: 100 });
  expect(art.json('ART.GLB/DEMO1G1_REC.json')).toMatchObject({
    episode: 1,
    wave: 3,
    frames: [
      { fire: true, x: -3, y: 160, shipPicture: 2 },
      { nextWeapon: true, megabomb: true, x: 144, y: 158, shipPicture: 3 },
    ],
  });
});

test("a window's fields have their texts, and one too long says what room it needs", async () => {
  expect(art.json('ART.GLB/ASK_SWD.json')).toMatchObject({
    ...{ name: 'ASK', style: 'tiledPicture', modal: true, colour: 252, x: 40, height: 100 },
    fields: [
      { type: 'button', hotKey: 28, fontName: 'TINY_FNT', fontColour: 80, selectable: true, width: 60, text: 'YES' },
      { type: 'input', input: 'capitals', text: 'AL', textJunk: '6f6c64' },
    ],
  });
  const edited = art
    .copy()
    .editJson('ART.GLB/ASK_SWD.json', ({ fields }) => Object.assign(fields[0], { text: 'SURE' }));
  expect(await edited.encodeDiagnostics()).toMatchObject([
    { message: expect.stringContaining('textSize must be at least 5') },
  ]);
});
