import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { mergedMap, singleLevel } from '../formats/marathon/maps/fixtures.js';
import { be32, bytes } from '../support/bytes.js';
import { reliquary, scratchFolder } from '../support/command.js';

describe('reliquary edit', () => {
  it('writes the map under its own name, and reports the changes', () => {
    const patch = bytes(be32(17, 8), 'endc');
    const ops = JSON.stringify([
      { op: 'setName', name: 'New' },
      { op: 'embedShapesPatch', file: 'a.ShPa' },
    ]);
    const folder = scratchFolder({ 'in/Map.sceA': singleLevel(), 'in/a.ShPa': patch, 'ops.json': ops });
    const { status, stdout } = reliquary(
      folder,
      'edit',
      'in/Map.sceA',
      'in/a.ShPa',
      '--ops',
      'ops.json',
      '--out',
      'out',
    );
    expect([status, stdout]).toEqual([0, expect.stringContaining('level 0 info.name: "Two Rooms" -> "New"')]);
    expect(readFileSync(join(folder, 'out/Map.sceA'))).toEqual(singleLevel({ name: 'New', extra: [['ShPa', patch]] }));
  });

  it('runs a texture script, and its undo gives the map back', () => {
    const folder = scratchFolder({ Map: mergedMap(), 'scripts/lava.txt': '17,5-18,5\n' });
    const { stdout } = reliquary(
      folder,
      'edit',
      'Map',
      '--textures',
      'scripts/lava.txt',
      '--level',
      'Second',
      '-o',
      'a',
      '--format',
      'json',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      files: ['Map', 'lava.txt.undo'],
      operations: [{ levels: [1], changeCount: 5 }],
    });
    reliquary(folder, 'edit', 'a/Map', '--textures', 'a/lava.txt.undo', '--out', 'b');
    expect(readFileSync(join(folder, 'b/Map'))).toEqual(mergedMap());
  });

  it('writes nothing after a bad line', () => {
    const folder = scratchFolder({ Map: singleLevel(), 's.txt': '17,5-18,5\n17;5\n' });
    const { status, stderr } = reliquary(folder, 'edit', 'Map', '--textures', 's.txt', '--out', 'out');
    expect([status, existsSync(join(folder, 'out'))]).toEqual([1, false]);
    expect(stderr).toMatch(/^s.txt:2: error: /);
  });

  it('needs operations or a script, and prints its schema', () => {
    const folder = scratchFolder({ Map: singleLevel() });
    expect(reliquary(folder, 'edit', 'Map', '--out', 'out').status).toBe(2);
    const { status, stdout } = reliquary(folder, 'edit', '--schema');
    expect([status, JSON.parse(stdout).type]).toEqual([0, 'array']);
  });
});
