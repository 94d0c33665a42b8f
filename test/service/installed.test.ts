import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/command.js';
import { SAMPLE, serviceForTest } from '../support/service.js';

/** The package's files, with links to the declared dependencies and no others. Returns the command's path. */
function install(folder) {
  const home = join(folder, 'node_modules/reliquary');
  const { files, dependencies, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  // Not by `npm pack`, which would build again under the other tests.
  for (const path of [...files, 'package.json']) cpSync(path, join(home, path), { recursive: true });
  for (const name of Object.keys(dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join('node_modules', name)), link);
  }
  return join(home, bin.reliquary);
}

test('the package decodes and serves outside the checkout', async () => {
  const folder = scratchFolder(SAMPLE);
  const command = install(folder);
  execFileSync(process.execPath, [command, 'decode', 'SHRINE.BK', '--out', 'tree'], { cwd: folder });
  const service = await serviceForTest({}, { command: [process.execPath, command] });
  const bundle = await service.convert('decode', { file: SAMPLE });
  const path = 'SHRINE.BK/background.png';
  expect(await service.bytes(`/v1/bundles/${bundle}/files/${path}`)).toEqual(readFileSync(join(folder, 'tree', path)));
  for (const page of ['/', '/docs', '/openapi.yaml']) expect((await service.request(page)).status).toBe(200);
});
