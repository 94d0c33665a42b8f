import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { OPERATIONS_SCHEMA } from '../../../../src/tree/edit.js';
import { decoded, findings } from '../../../support/trees.js';
import { mergedMap } from '../maps/fixtures.js';
import { edited } from './editing.js';

const page = readFileSync('docs/marathon-editing.md', 'utf8');
const exampleUnder = (heading) => /```\w+\n(.*?)```/s.exec(page.slice(page.indexOf(`# ${heading}\n`)))[1];

/** The models of the wad and its levels after an example, which must give a map that `check` finds nothing in. */
async function after(heading) {
  const { bytes, codes } = await edited(mergedMap(), JSON.parse(exampleUnder(heading)));
  expect([codes, await findings({ Map: bytes })]).toEqual([[], []]);
  const tree = await decoded({ Map: bytes }, { previews: false });
  const { members } = tree.json('Map.json');
  return { members, levels: members.map(({ file }) => tree.json(file)) };
}

describe('the manual of edit', () => {
  it('lists every operation with its keys', () => {
    const rows = [...page.matchAll(/^\| `(\w+)` \|([^|]*)\|[^|]*\|$/gm)].filter(([, op]) => op !== 'op');
    const keysIn = ({ properties: { op, levels: _, ...keys } }) => [op.enum[0], Object.keys(keys)];
    expect(Object.fromEntries(rows.map(([, op, keys]) => [op, keys.match(/\w+(?=`)/g) ?? []]))).toEqual(
      Object.fromEntries(OPERATIONS_SCHEMA.items.anyOf.map(keysIn)),
    );
  });

  it('has a first list that works', async () => {
    const { levels } = await after('A list of operations');
    expect(levels.map(({ objects }) => objects[2].subtype)).toEqual(['smg', 'shotgun', 'smg']);
    expect(levels[0].placement.items.smg).toMatchObject({ initial: 1, minimum: 2, maximum: 4, chance: 0.56 });
  });

  it('has a texture script whose every rule converts something', async () => {
    const rules = exampleUnder('The texture converter').split('\n');
    const { files, codes } = await edited(mergedMap(), { op: 'convertTextures', levels: 'all', rules });
    expect([codes, `${files.get('Map.undo')}`.match(/^\d.*/gm).length]).toEqual([[], 4]);
  });

  it('hides a level', async () => {
    const { members, levels } = await after('A hidden level');
    expect([levels[2].info.gameTypes, members[2].menu]).toEqual([[], undefined]);
  });

  it('gives two names', async () => {
    const { members, levels } = await after('Two names');
    expect([members[0].menu.name, levels[0].info.name]).toEqual(['A Quiet Stroll', 'It Was a Trap']);
  });

  it('makes a teleporter that needs a switch', async () => {
    const [{ info, lights, sides, polygons }] = (await after('A teleporter that needs a switch')).levels;
    expect([info.missionFlags, lights[sides[0].panelPermutation].flags]).toEqual([['repair'], []]);
    expect(sides[0].flags).toContain('repairSwitch');
    expect(polygons[0]).toMatchObject({ type: 'automaticExit', permutation: -2 });
  });

  it('makes a trigger for monsters', async () => {
    const [{ polygons, mergedPlatforms }] = (await after('A trigger for monsters')).levels;
    expect(polygons[0]).toMatchObject({ type: 'platform', permutation: 0 });
    expect(mergedPlatforms).toMatchObject([
      { polygon: 1, flags: ['startsActive', 'fromFloor', 'monsterControlled', 'secret'] },
    ]);
  });

  it('makes railings', async () => {
    const { levels } = await after('Railings');
    expect(levels[0].lines[1].highestFloor).toBe(0.25);
    expect(levels[1].lines[5]).toMatchObject({ lowestCeiling: 0.25, flags: ['hasTransparentSide', 'solid'] });
  });
});
