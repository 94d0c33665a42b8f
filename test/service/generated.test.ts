import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SETTINGS } from '../../src/service/settings.js';

test('docs/running.md has the table of settings; `npm run docs` renews it', async () => {
  const head = '| setting | default | meaning |\n|---|---|---|\n';
  const rows = Object.values(SETTINGS).map(
    ({ name, fallback, about }) => `| \`${name}\` | ${fallback && `\`${fallback}\``} | ${about} |\n`,
  );
  const [before, after] = readFileSync('docs/running.md', 'utf8').split(head);
  await expect(before + head + rows.join('') + after.replace(/^(\|.*\n)*/, '')).toMatchFileSnapshot(
    '../../docs/running.md',
  );
});

test('docs/http.md lists the code of every problem that the service raises', () => {
  const page = readFileSync('docs/http.md', 'utf8');
  const sources = ['routes', 'workers', 'src/service'].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => readFileSync(`${folder}/${name}`, 'utf8')),
  );
  const codes = [...sources.join('').matchAll(/(?:new Problem\(\s*\d+,|status: \d+,\s+code:)\s*'([a-z-]+)'/g)].map(
    ([, code]) => code,
  );
  expect(codes).toContain('disk-full');
  expect(codes.filter((code) => !page.includes(`\`${code}\``))).toEqual([]);
});
