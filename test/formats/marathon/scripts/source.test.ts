// Parsing and compiling Pfhortran.
import { describe, expect, test } from 'vitest';
import { compile, decompile } from '../../../../src/formats/marathon/scripts/compiled-text.js';
import { parsePfhortran } from '../../../../src/formats/marathon/scripts/parser.js';
import { identify } from '../../../../src/index.js';
import { bytes } from '../../../support/bytes.js';
import { corpusFile, describeWith } from '../../../support/needs.js';
import { decoded, fileSet } from '../../../support/trees.js';
import { inMacRoman, WAYS_OF_SAVING } from '../terminals/fixtures.js';
import { COMPILED, lines, mapWith, OLD_SCRIPT, SCRIPT } from './fixtures.js';

const withLineFeeds = (content) => content.toString('latin1').replaceAll('\r', '\n');

describe('source', () => {
  test.each(WAYS_OF_SAVING)('saved as %s, it gives the same program, and comes back', async (_, save) => {
    const tree = await decoded({ Alarm: save(SCRIPT) });
    expect(tree.text('Alarm.txt')).toBe(SCRIPT);
    expect(tree.json('Alarm.program.json')).toMatchObject({
      dialect: 'procedures',
      procedures: [
        { name: 'init', at: 0 },
        { name: 'tag_switch', at: 2 },
      ],
      variables: [{ name: 'which', number: 0, line: 3 }],
      labels: [{ name: 'done', at: 5, line: 10 }],
      instructions: [
        { instruction: 'Def', opcode: 0x0d, operands: [0] },
        { instruction: 'End', opcode: 0x1b },
        { instruction: 'Get_My_Value', opcode: 0x1c },
        {
          instruction: 'If_Not_Equal',
          opcode: 0x16,
          operands: [{ variable: 'which', value: 0 }, 3, { label: 'done', value: 5 }],
        },
        { line: 9, operands: [{ mnemonic: '_item_shotgun', value: 22 }] },
        { instruction: 'End' },
      ],
    });
    expect(await tree.withoutSource().encode()).toEqual({ Alarm: save(SCRIPT) });
  });

  test.each(WAYS_OF_SAVING)("a tree's script saved as %s is packed as MacRoman", async (_, save) => {
    const tree = await decoded({ Map: mapWith({ 1000: bytes('Script_End\r') }) }, { previews: false });
    tree.set('Map/resources/TEXT 1000.txt', save(SCRIPT));
    expect((await tree.encode()).Map).toEqual(mapWith({ 1000: inMacRoman(SCRIPT) }));
  });

  test('a bare text file becomes a TEXT resource', async () => {
    const tree = (await decoded({ Map: mapWith({ 1000: COMPILED }) })).set('Map/new.txt', SCRIPT);
    tree.editJson('Map/resources.json', ({ members }) => members.push({ type: 'TEXT', id: 1001, file: 'new.txt' }));
    expect((await tree.encode()).Map).toEqual(mapWith({ 1000: COMPILED, 1001: inMacRoman(SCRIPT) }));
  });

  test.each([
    ['TRUE', 1],
    ['knife', 0],
    ['smg_ammo', 35],
    ['shotgun', 23],
    ['alien_weapon', 6],
    ['alien_shotgun_magazine', 14],
    ['_monster_palyer', 0],
    ['explodavacbob', 46],
    ['class_yeti', 32768],
    ['_monster_is_teleporting_out', 11],
    ['_monster_mode_running', 4],
    ['_fade_tint_jjaro', 32],
    ['_projectile_smg_bullet', 38],
    ['_powerup_extravision', 3],
    ['_snd_vacbob_kill_the_player', 214],
    ['_reset_queue', 13],
    ['-.5e1', -5],
    ['12abc', 12],
    ['nonsense', 0],
    ['constructor', 0],
  ])('the operand %s is %d', (word, value) => {
    expect(parsePfhortran(`Set_Life ${word}`).instructions[0].operands[0].value).toBe(value);
  });

  test('letter case and the kind of separator do not matter, and a lone label names the next instruction', () => {
    expect(compile(parsePfhortran('  X:DEFINE\t1\nTop:\n\nif_=,x 2\t,TOP # a: b'))).toBe('0D 1\n10 0,2,2,1\n\n');
  });

  test('a script past the limit is refused', () => {
    expect(() => parsePfhortran('#'.repeat(2 ** 20 + 1))).toThrow(/the limit is 1048576/);
  });

  test.each(['set PATH=C:\\\ncall other.bat\n', 'function f()\nreturn 1\nend\n', '10\n12\n13\n'])(
    '%j is not taken for a script',
    (text) => {
      expect(identify(fileSet({ notes: Buffer.from(text) }))[0].format).toBeNull();
    },
  );
});

describe('compiled text', () => {
  const TEXT = 'Map/resources/TEXT 1000.txt';
  const treeOf = () => decoded({ Map: mapWith({ 1000: COMPILED }) }, { previews: false });

  test('is a preview of a script without procedures', async () => {
    expect((await decoded({ Old: Buffer.from(OLD_SCRIPT) })).text('Old.compiled.txt')).toBe(withLineFeeds(COMPILED));
  });

  test('decodes to source', async () => {
    expect((await treeOf()).text(TEXT).replace(/ +/g, ' ').split('\n')).toEqual([
      ' On_Init',
      'var0: Def 0.25',
      ' End_Init',
      'line4: Get_Life var0',
      ' If_Greater var0, 100, line4',
      ' Add_Item _item_magnum',
      ' Set_Camera_Pos -1.5, 2, var0',
      '',
    ]);
  });

  test('an inserted line moves the jumps', async () => {
    const tree = (await treeOf()).editText(TEXT, (text) => `Wait_Ticks 5\n${text}`);
    const expected = bytes('03 5\r', COMPILED.toString('latin1').replace('100,4', '100,5'));
    expect((await tree.encode()).Map).toEqual(mapWith({ 1000: expected }));
  });

  test.each([
    ['_procedure idle; Script_End', 'not-compilable'],
    ['Jump nowhere', 'undefined-label'],
    ['Set_Life lots', 'unknown-name'],
    ['Heal 5', 'unknown-instruction'],
  ])('%s is refused', async (text, code) => {
    expect(await (await treeOf()).set(TEXT, lines(text)).encodeDiagnostics()).toMatchObject([
      { code: `marathon/pfhortran-${code}`, file: TEXT, line: 1 },
    ]);
  });

  test.each([
    ['03 1\nFF 1', /line 2: there is no opcode FF/],
    ['03 1,2', /line 1: opcode 03 takes 1 operands/],
    ['03 1-1', /line 1: .* is not an opcode followed by numbers/],
    ['17 4,1', /line 1: variable 4 is never defined/],
  ])('%j is damaged', (text, message) => expect(() => decompile(text)).toThrow(message));
});

describeWith('corpus', 'the compiled scripts of 2000', () => {
  test.each([
    ['Camera-demo-2000.applesingle', 'Quartz-compiled-script.sceA', 54],
    ['Life-Bar-script-v3-2000.applesingle', 'TenFortyTwo-compiled-script.sceA', 51],
  ])('%s compiles to the TEXT 1000 of %s', async (script, map, count) => {
    const source = await decoded({ Script: corpusFile(`marathon/pfhortran/scripts/${script}`) });
    const text = source.text('Script/data.compiled.txt').replaceAll('\n', '\r');
    expect(text.trim().split('\r')).toHaveLength(count);
    const length = Buffer.alloc(4);
    length.writeUInt32BE(text.length);
    expect(corpusFile(`marathon/pfhortran/${map}`).includes(bytes(length, text))).toBe(true);
  });
});
