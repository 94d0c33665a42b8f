import { describe, expect, test } from 'vitest';
import { check, formatReport } from '../../src/index.js';
import { animation, fighterFile, sceneFile } from '../formats/omf/fixtures.js';
import { decoded, fileSet } from '../support/trees.js';

const SPRITE = 'ARENA0.BK/animation-06-round/A.png';
const sceneWith = (string) => sceneFile({ animations: { 6: animation({ string }) } });
const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('a tree', () => {
  const arena = () => decoded({ 'ARENA0.BK': sceneFile(), 'FIGHTR2.AF': fighterFile() });

  test('that is untouched passes', async () => {
    expect(await check((await arena()).files)).toEqual({ passed: true, strict: false, diagnostics: [] });
  });

  test('has all its findings reported, each with its file and line, and how to mend it', async () => {
    const tree = await arena();
    tree.editText('ARENA0.BK.json', (text) => text.replace('A3-s1B2', 'A3-B'));
    tree.editText('FIGHTR2.AF.json', (text) => text.replace('"health"', '"helth"'));
    tree.set(SPRITE, 'not a picture');
    const { passed, diagnostics } = await check(tree.files);
    expect(passed).toBe(false);
    expect(diagnostics).toMatchObject([
      { code: 'unreadable-file', file: SPRITE, asset: SPRITE.slice(0, -4) },
      {
        code: 'invalid-model',
        line: lineOf(tree.text('FIGHTR2.AF.json'), 'helth'),
        message: expect.stringContaining('"health"'),
      },
      {
        code: 'omf/malformed-string',
        file: 'ARENA0.BK.json',
        line: lineOf(tree.text('ARENA0.BK.json'), 'A3-B'),
        mend: expect.any(String),
      },
    ]);
  });

  test('has a finding placed in a model that was renamed', async () => {
    const tree = await decoded({ 'ARENA0.BK': sceneWith('A3-B') });
    tree.set('desert.json', tree.bytes('ARENA0.BK.json')).files.delete('ARENA0.BK.json');
    tree.editJson('manifest.json', ({ inputs }) => Object.assign(inputs[0], { file: 'desert.json' }));
    expect((await check(tree.files)).diagnostics).toMatchObject([
      { code: 'omf/malformed-string', file: 'desert.json' },
    ]);
  });

  test('has a syntax error placed, and a missing file named', async () => {
    const tree = (await arena()).set('FIGHTR2.AF.json', '{\n  "robot": 1,\n}');
    tree.files.delete(SPRITE);
    expect((await check(tree.files)).diagnostics).toMatchObject([
      { code: 'missing-file', file: 'ARENA0.BK.json', line: lineOf(tree.text('ARENA0.BK.json'), SPRITE) },
      { code: 'invalid-json', file: 'FIGHTR2.AF.json', line: 3 },
    ]);
  });
});

describe('the config', () => {
  const files = (config) =>
    fileSet({
      'pack/ARENA0.BK': sceneWith('A3-C2'),
      ...(config && { 'pack/reliquary.config.json': Buffer.from(config) }),
    });

  test('leaves a warning passing, unless the check is strict', async () => {
    const reports = [
      await check(files()),
      await check(files(), { strict: true }),
      await check(files('{"strict":true}')),
    ];
    expect(reports.map(({ passed }) => passed)).toEqual([true, false, false]);
  });

  test('turns a rule off, or regrades it', async () => {
    expect(codesOf(await check(files('\ufeff{"rules":{"omf/missing-sprite":"off"}}')))).toEqual([]);
    const report = await check(files(), { config: { rules: { 'omf/missing-sprite': 'error' } } });
    expect(report).toMatchObject({ passed: false, diagnostics: [{ severity: 'error', input: 'pack/ARENA0.BK' }] });
  });

  test('is refused with a misspelt code', async () => {
    await expect(check(files('{"rules":{\n"omf/mising-sprite":"off"}}'))).rejects.toThrow(
      /json:2:1.*"omf\/missing-sprite"/,
    );
  });
});

describe('a report', () => {
  const finding = {
    severity: 'error',
    code: 'damaged',
    asset: '<a>&\n::x',
    message: '100% "bad"\nnews',
    mend: 'Mend it.',
  };
  const report = {
    passed: false,
    strict: false,
    diagnostics: [
      { ...finding, file: 'a, b.json', line: 4, column: 2 },
      { ...finding, severity: 'note', input: 'GAME.DAT', offset: 7 },
    ],
  };
  const as = (format) => formatReport(report, format, (name) => `pack/${name}`);

  test('as text keeps each finding on its line', () => {
    expect(as('text').split('\n')).toEqual([
      'pack/a, b.json:4:2: error: 100% "bad"\\u000anews [damaged]',
      '  Mend it.',
      '<a>&\\u000a::x, offset 7: note: 100% "bad"\\u000anews [damaged]',
      'failed: 1 error, 0 warnings, 1 note',
      '',
    ]);
  });

  test('for GitHub cannot be made to hold another command', () => {
    expect(as('github').split('\n').slice(0, 2)).toEqual([
      '::error file=pack/a%2C b.json,line=4,col=2,title=damaged::100%25 "bad"\\u000anews%0AMend it.',
      '::notice file=pack/GAME.DAT,title=damaged::<a>&\\u000a::x, offset 7: 100%25 "bad"\\u000anews%0AMend it.',
    ]);
  });

  test('as SARIF has rules, levels and regions', () => {
    const [{ tool, results }] = JSON.parse(as('sarif')).runs;
    expect(tool.driver.rules).toMatchObject([{ id: 'damaged', help: { text: expect.any(String) } }]);
    expect(results.map(({ level, locations }) => [level, locations[0].physicalLocation])).toEqual([
      ['error', { artifactLocation: { uri: 'pack/a%2C%20b.json' }, region: { startLine: 4, startColumn: 2 } }],
      ['note', { artifactLocation: { uri: 'pack/GAME.DAT' } }],
    ]);
  });

  test('as JUnit fails the errors alone, and keeps names as text', () => {
    expect(as('junit')).toContain('<testsuite name="reliquary check" tests="2" failures="1">');
    expect(as('junit')).toContain('classname="&#60;a&#62;&#38;');
    expect(as('junit').match(/<failure /g)).toHaveLength(1);
  });
});

test('a finding in a loose script names that file, with its line', async () => {
  const script = Buffer.from('_procedure idle\r\n  Jump nowhere\r\nend\r\n');
  const report = await check(fileSet({ 'a.txt': script }), { as: 'marathon/pfhortran' });
  expect(report.diagnostics[0]).toMatchObject({ input: 'a.txt', file: 'a.txt', line: 2 });
  expect(formatReport(report, 'github')).toMatch(/^::\w+ file=a\.txt,line=2/);
});
