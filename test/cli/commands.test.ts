import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { animation, sceneFile, soundsFile } from '../formats/omf/fixtures.js';
import { reliquary, scratchFolder } from '../support/command.js';
import { zipOf } from '../support/zip.js';

function decodedFolder(files = { 'game/ARENA0.BK': sceneFile() }) {
  const folder = scratchFolder(files);
  const run = (line) => reliquary(folder, ...line.split(' '));
  const edit = (path, from, to) =>
    writeFileSync(join(folder, path), readFileSync(join(folder, path), 'utf8').replace(from, to));
  expect(run('decode game --out tree')).toMatchObject({ status: 0, stderr: '' });
  return { folder, run, edit };
}

test('decode and encode give the file back', () => {
  const { folder, run } = decodedFolder();
  expect(run('encode tree --out built')).toMatchObject({ status: 0, stdout: '1 file written to built\n' });
  expect(readFileSync(join(folder, 'built/ARENA0.BK'))).toEqual(sceneFile());
});

test("neither overwrites a user's file unasked", () => {
  const { folder, run, edit } = decodedFolder();
  edit('tree/ARENA0.BK.json', 'A3-s1B2', 'A9');
  for (const line of ['decode game --out tree', 'encode tree --out game'])
    expect(run(line)).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(readFileSync(join(folder, 'game/ARENA0.BK'))).toEqual(sceneFile());
  expect(run('encode tree --out game --force').status).toBe(0);
  expect(readFileSync(join(folder, 'game/ARENA0.BK')).includes('A9')).toBe(true);
});

test('a tree with an error writes nothing', () => {
  const { folder, run, edit } = decodedFolder();
  edit('tree/ARENA0.BK.json', '"repeat": 255', '"repeat": 256');
  expect(run('encode tree --out built')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^ARENA0\.BK\.json:\d+:\d+: error: animations\[0\]\.repeat/),
  });
  expect(existsSync(join(folder, 'built'))).toBe(false);
});

test('a link out of a tree is not followed', () => {
  const { folder, run } = decodedFolder();
  symlinkSync(join(folder, 'game/ARENA0.BK'), join(folder, 'tree/outside.bin'));
  expect(run('encode tree --out built')).toMatchObject({ status: 1, stderr: expect.stringContaining('is a link') });
});

test.each([
  ['decode notes --out tree', 1, /notes is not in a known format.*--as/],
  ['decode absent --out tree', 1, /absent: there is no such file/],
  ['decode cut.bk --out tree', 1, /cut\.bk, offset \d+: error: animations\[0\]/],
  ['decode notes --out tree --as omf/bq', 2, /did you mean "omf\/bk"/],
  ['decode notes', 2, /--out/],
  ['encode notes --out built', 1, /no manifest\.json/],
  ['decipher', 2, /unknown command/],
])('"%s" exits with %i and a plain message', (line, status, message) => {
  const result = reliquary(
    scratchFolder({ notes: 'Dear reader', 'cut.bk': sceneFile().subarray(0, 40) }),
    ...line.split(' '),
  );
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test('identify says why, and keeps escapes in a name from the terminal', () => {
  const { stdout } = reliquary(
    scratchFolder({ 'a.zip': zipOf([['\x1b[2J/SOUNDS.DAT', soundsFile()]]) }),
    'identify',
    'a.zip',
  );
  expect(stdout).toMatch(/SOUNDS\.DAT: omf\/sounds .* because it is named/);
  expect(stdout).not.toContain('\x1b');
});

test('formats lists them as JSON', () => {
  const { formats } = JSON.parse(reliquary('.', 'formats', '--format', 'json').stdout);
  expect(formats).toContainEqual(expect.objectContaining({ id: 'omf/sprite', partOf: ['omf/bk', 'omf/af'] }));
});

test("check fails on an error, and names the tree's file from the current folder", () => {
  const { run, edit } = decodedFolder();
  expect(run('check tree')).toMatchObject({ status: 0, stdout: 'passed: 0 errors, 0 warnings, 0 notes\n' });
  edit('tree/ARENA0.BK.json', 'A3-s1B2', 'A3-B');
  expect(run('check tree --format github')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=tree\/ARENA0\.BK\.json,line=\d+/),
  });
});

test('check takes a config from the current folder, or by name', () => {
  const { run } = decodedFolder({
    'game/A.BK': sceneFile({ animations: { 1: animation({ string: 'C1' }) } }),
    'reliquary.config.json': '{ "strict": true }',
    'lenient.json': '{ "rules": { "omf/missing-sprite": "note" } }',
  });
  expect(['check game', 'check game --strict --config lenient.json'].map((line) => run(line).status)).toEqual([1, 0]);
});

test('check reports input that it cannot read in the format that was asked for', () => {
  const { status, stdout } = reliquary(scratchFolder({ notes: 'Dear reader' }), 'check', 'notes', '--format', 'json');
  expect([status, JSON.parse(stdout).diagnostics]).toMatchObject([1, [{ severity: 'error', code: 'unknown-format' }]]);
});

test('diff exits with 1 once something changed', () => {
  const { run, edit } = decodedFolder();
  expect(run('diff game tree')).toMatchObject({ status: 0, stdout: 'no changes\n' });
  edit('tree/ARENA0.BK.json', 'A3-s1B2', 'A9');
  const { status, stdout } = run('diff game tree --format json');
  expect([status, JSON.parse(stdout).changes]).toMatchObject([1, [{ asset: 'ARENA0.BK', change: 'modified' }]]);
});
