import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { encode } from '../src/index.js';
import { CLI, scratchFolder } from './support/command.js';
import { describeWith, readFolder } from './support/needs.js';
import { decoded, fileSet } from './support/trees.js';

const PACK = 'examples/mod-pack';

test("the sample is what the pack's tree encodes to", async () => {
  const { files, diagnostics } = await encode(fileSet(readFolder(`${PACK}/tree`)));
  const sample = readFolder('examples/sample');
  expect([[...files.keys()], diagnostics]).toEqual([Object.keys(sample), []]);
  for (const [name, bytes] of files) expect(sample[name].equals(bytes), name).toBe(true);
});

test("the pack's models and schemas are those that decode writes today", async () => {
  const tree = await decoded(readFolder('examples/sample'), { previews: false });
  for (const path of [...tree.files.keys()].filter((path) => path.endsWith('.json'))) {
    expect(readFileSync(`${PACK}/tree/${path}`, 'utf8'), path).toBe(tree.text(path));
  }
});

test('the workflow runs the script', () => {
  const { steps } = parse(readFileSync(`${PACK}/.github/workflows/mod-pack.yml`, 'utf8')).jobs.build;
  expect(steps.map(({ run }) => run)).toContain('./ci.sh "$BASE"');
});

describeWith('git', "the pack's script", () => {
  function runAfterEdit(edit) {
    const [folder, bin] = [scratchFolder(), scratchFolder()];
    cpSync(PACK, folder, { recursive: true });
    symlinkSync(CLI, join(bin, 'reliquary'));
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
        cwd: folder,
        stdio: 'pipe',
      });
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) git(...args);
    edit(join(folder, 'tree'));
    const env = { ...process.env, PATH: `${bin}:${process.env.PATH}`, REPORT_FORMAT: 'github' };
    return {
      ...spawnSync('./ci.sh', ['HEAD'], { cwd: folder, env, encoding: 'utf8' }),
      built: readFolder(join(folder, 'build')),
    };
  }

  test('builds the game files, and says what changed', () => {
    const { status, built } = runAfterEdit((tree) =>
      cpSync(`${tree}/SHRINE.BK/animation-01/B.png`, `${tree}/SHRINE.BK/animation-01/A.png`),
    );
    expect(status).toBe(0);
    expect(built['changes.md'].toString()).toContain('**modified** `SHRINE.BK/animation-01/A`');
    expect(Object.keys(built)).toEqual(
      expect.arrayContaining(['game/SHRINE.BK', 'pictures/SHRINE.BK/animation-01/A.difference.png']),
    );
  });

  test('fails on a warning, since the config is strict', () => {
    const { status, stdout, built } = runAfterEdit((tree) =>
      writeFileSync(`${tree}/SHRINE.BK.json`, readFileSync(`${tree}/SHRINE.BK.json`, 'utf8').replace('A9-B9', 'A9-X9')),
    );
    expect([status, built]).toEqual([1, {}]);
    expect(stdout).toMatch(/^::warning file=tree\/SHRINE\.BK\.json,line=\d+.*omf\/missing-sprite/);
  });
});
