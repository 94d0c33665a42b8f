// These pages are made from the registry. `npm run docs` writes them anew.
import { expect, test } from 'vitest';
import { RULES } from '../../src/formats/kit.js';
import { GAMES } from '../../src/formats/registry.js';
import { listFormats } from '../../src/index.js';

const cell = (text) => text.replace(/[|*<]/g, '\\$&');
const table = (...rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n');
const page = (...blocks) => `${blocks.flat().join('\n\n')}\n`;

test('docs/formats.md is up to date', async () => {
  const row = ({ id, title, sources, previews, unverified, partOf }) => [
    `\`${id}\``,
    cell(title),
    cell([!partOf && 'JSON', sources].filter(Boolean).join(', ') || "its container's JSON"),
    cell(previews ?? ''),
    cell(unverified === 'all of it' ? 'no' : unverified ? `except ${unverified}` : 'yes'),
  ];
  const sections = GAMES.flatMap(({ id, title }) => [
    `## ${title}`,
    table(
      ['format', 'what it is', 'edited as', 'previews', 'confirmed by real files'],
      ...listFormats()
        .filter(({ game }) => game === id)
        .map(row),
    ),
  ]);
  const intro =
    'Every format is both read and written. "Confirmed" means that real files decoded and came back byte for byte; no\nrebuilt file has been run in a game. `npm run docs` generates this page from the registry.';
  await expect(page('# Formats', intro, sections)).toMatchFileSnapshot('../../docs/formats.md');
});

test('docs/rules.md is up to date', async () => {
  const rules = [...RULES.values()].sort((a, b) => (a.code < b.code ? -1 : 1));
  const section = (title, belongs) => {
    const rows = rules
      .filter(({ code }) => belongs(code))
      .map(({ code, severity, summary, mend }) => [`\`${code}\``, severity, cell(summary), cell(mend)]);
    return rows.length > 0 ? [`## ${title}`, table(['code', 'severity', 'finding', 'how to mend it'], ...rows)] : [];
  };
  const intro =
    'The codes that `decode`, `encode` and [`check`](mod-packs.md) report. An `error` means that the game would fail, or that\nnothing can be written. `npm run docs` generates this page from the rules.';
  const sections = [
    section('Any file or tree', (code) => !code.includes('/')),
    ...GAMES.map(({ id, title }) => section(title, (code) => code.startsWith(`${id}/`))),
  ];
  await expect(page('# Rules', intro, ...sections)).toMatchFileSnapshot('../../docs/rules.md');
});
