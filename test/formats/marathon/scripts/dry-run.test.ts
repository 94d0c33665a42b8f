// How time passes in a dry run, and how a script and a world get into one.
import { describe, expect, test } from 'vitest';
import { readWorld, runScript } from '../../../../src/tree/run-script.js';
import { reliquary, scratchFolder } from '../../../support/command.js';
import { corpusFolder, describeWith } from '../../../support/needs.js';
import { fileSet } from '../../../support/trees.js';
import { singleLevel } from '../maps/fixtures.js';
import { inMacRoman, WAYS_OF_SAVING } from '../terminals/fixtures.js';
import { COMPILED, levelTable, lines, mapWith, run, SCRIPT } from './fixtures.js';

/** "tick:operand" for each effect of an instruction. */
const timesOf = async (text, world) =>
  (await run(text, world)).trace
    .flatMap(({ tick, operands }) => (operands?.length ? `${tick}:${operands[0]}` : []))
    .join(' ');

describe('time', () => {
  test.each([
    ['a script without procedures runs once, an instruction a tick', 'Set_Life 1; Set_Life 2', '1:1 2:2'],
    ['On_Init runs before the first tick', 'On_Init; Set_Life 1; Set_Life 2; End_Init; Set_Life 3', '0:1 0:2 1:3'],
    ['Wait_Ticks', 'Wait_Ticks 5; Set_Life 1', '6:1'],
    ['a block takes one tick', 'Block_Start; Set_Life 1; Set_Life 2; Block_End; Set_Life 3', '1:1 1:2 2:3'],
    ['idle starts again', '_procedure idle; Set_Life 1; Wait_Ticks 2; End', '1:1 5:1 9:1'],
    ['load runs before init', '_procedure init; Set_Life 2; End; _procedure load; Set_Life 1; End', '0:1 0:2'],
    ['Timer_Get counts from Timer_Start', 't: Def 0; Timer_Start; Wait_Ticks 3; Timer_Get t; Set_Life t', '7:4'],
    ['Timer_Stop', 't: Def 0; Timer_Start; Timer_Stop; Timer_Get t; Set_Life t', '5:4'],
  ])('%s', async (_, text, expected) => expect(await timesOf(text, { ticks: 9 })).toBe(expected));

  test('init is left out when a saved game is restored', async () => {
    const text = '_procedure init; Set_Life 2; End; _procedure load; Set_Life 1; End';
    expect(await timesOf(text, { restored: true })).toBe('0:1');
  });

  test('Script_End stops every procedure', async () => {
    const text = '_procedure idle; Inflict_Damage 1; End; _procedure pattern_buffer; Script_End';
    const result = await run(text, { events: [{ tick: 4, fire: 'pattern_buffer' }] });
    expect(result).toMatchObject({ ending: 'script-end', ticks: 4, state: { life: 148 } });
  });

  test('Wait_For_Path waits until the camera arrives and gives the view back', async () => {
    const { trace, state } = await run(
      'On_Init; Init_Cameras 1; Use_Camera 1; Init_Paths 1; New_Path 1, 3; Select_Path 1; Set_Path_Move_Speed 10; End_Init; Start_Camera_On_Path 1; Wait_For_Path; Set_Life 1',
    );
    expect(trace.at(-1)).toMatchObject({ tick: 21, instruction: 'Set_Life' });
    expect(state.activeCamera).toBe(0);
  });

  test('a loop that lets ticks pass is not endless', async () => {
    expect(await run('top: Set_Life 1; Jump top', { maxSteps: 2 })).toMatchObject({
      ending: 'ticks',
      steps: 300,
      diagnostics: [],
    });
  });

  test.each(['Block_Start; top: Jump top', '_procedure init; top: Jump top'])('step-limit: %s', async (text) => {
    expect(await run(text)).toMatchObject({
      ending: 'step-limit',
      steps: 100_000,
      diagnostics: [
        {
          code: 'marathon/pfhortran-step-limit',
          severity: 'error',
          line: 2,
          message: expect.stringMatching(/loop for ever/),
        },
      ],
    });
  });

  test('a long trace is cut short, and says by how much', async () => {
    const result = await run('_procedure idle; top: Jump top', { ticks: 10_005, trace: 'steps' });
    expect(result).toMatchObject({ trace: { length: 10_000 }, traceOmitted: 5 });
  });
});

describe('events', () => {
  const fire = (...events) => runScript(fileSet({ Alarm: Buffer.from(SCRIPT) }), { world: { events } });

  test('a switch is flipped, and its procedure gets its value', async () => {
    const { trace, state } = await fire(
      { tick: 20, fire: 'tag_switch', value: 3 },
      { tick: 5, fire: 'tag_switch', value: 2 },
    );
    expect(trace).toEqual([
      { tick: 5, effect: 'tag_switch 2; tag 2 is on' },
      { tick: 20, effect: 'tag_switch 3; tag 3 is on' },
      {
        tick: 22,
        procedure: 'tag_switch',
        line: 9,
        instruction: 'Add_Item',
        operands: [22],
        effect: 'shotgun: 0 -> 1',
      },
    ]);
    expect(state.items.shotgun).toBe(1);
  });

  test('a procedure that is still running misses an event', async () => {
    const { trace, state } = await fire(
      { tick: 1, fire: 'tag_switch', value: 2 },
      { tick: 2, fire: 'tag_switch', value: 3 },
    );
    expect(trace[1].effect).toMatch(/misses this/);
    expect(state.items.shotgun).toBeUndefined();
  });

  test.each([
    [
      { life: 20, oxygen: 1, polygon: 9, tags: { 4: true } },
      { life: 20, oxygen: 1, polygon: 9, tags: { 4: true } },
    ],
    [{ fire: 'light_switch', value: 2 }, { lights: { 2: true } }],
    [{ fire: 'platform_switch', value: 6 }, { platforms: { 6: { active: true } } }],
    [{ fire: 'got_item', value: 25 }, { items: { uplink_chip: 1 } }],
  ])('%j changes the world', async (event, state) => {
    expect(await fire({ tick: 1, ...event })).toMatchObject({ state });
  });
});

describe('the world', () => {
  test.each([
    [{ lif: 5 }, /did you mean "life"/],
    [{ ticks: 1e9 }, /ticks: .*108000/],
    [{ tags: { door: true } }, /tags\.door: expected a whole number/],
    [{ monsters: [{ type: 'minor_figter', polygon: 1 }] }, /monsters\[0\]\.type: .*minor_fighter/],
    [[], /object/],
  ])('%j is refused', async (world, message) => {
    await expect(run('Script_End', world)).rejects.toMatchObject({
      code: 'invalid-world',
      message: expect.stringMatching(message),
    });
  });

  test('is not changed by the run', async () => {
    const world = { tags: { 1: false } };
    await run('Set_Tag_State 1, TRUE', world);
    expect(world).toEqual({ tags: { 1: false } });
  });

  test.each(WAYS_OF_SAVING)('and the script may be saved as %s', async (_, save) => {
    const world = readWorld(save('{\n"events": [{ "tick": 1, "fire": "tag_switch", "value": 3 }]\n}\n'));
    expect((await runScript(fileSet({ Alarm: save(SCRIPT) }), { world })).state.items.shotgun).toBe(1);
  });
});

describe('a script in a map', () => {
  const setLife = (life) => inMacRoman(`Set_Life ${life}\n`);
  const withTable = mapWith({ 128: levelTable({ 0: 2001, 3: 2000 }), 2000: setLife(10), 2001: setLife(11) });
  const runIn = (map, options) => runScript(fileSet({ Map: map }), options);

  test.each([
    [withTable, { level: 3 }, 10],
    [withTable, { resource: 2001 }, 11],
    [mapWith({ 1000: setLife(10), 1001: setLife(11) }), { level: 1 }, 11],
  ])('is chosen by level or resource, case %#', async (map, options, life) => {
    expect((await runIn(map, options)).state.life).toBe(life);
  });

  test('may be compiled text', async () => {
    expect((await runIn(mapWith({ 1000: COMPILED }), { world: { life: 50 } })).state.items.magnum).toBe(2);
  });

  test.each([
    [withTable, {}, 'ambiguous-script', /TEXT 2000 \(level 3\)/],
    [withTable, { level: 9 }, 'no-script', /no script for level 9/],
    [Buffer.from('# To do\n'), {}, 'no-script', /Map has no instructions/],
    [singleLevel(), {}, 'no-script', /no Pfhortran script in Map/],
  ])('is refused with the cause, case %#', async (map, options, code, message) => {
    await expect(runIn(map, options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

describe('reliquary run', () => {
  const files = {
    'alarm.txt': SCRIPT,
    'world.json': '{ "life": 20 }',
    'bad.json': '{\n"life": }',
    'loop.txt': lines('Block_Start; top: Jump top'),
  };

  test('prints the trace and the state', () => {
    const { status, stdout } = reliquary(
      scratchFolder(files),
      'run',
      'alarm.txt',
      '--world',
      'world.json',
      '--ticks',
      '9',
      '--event',
      '2:tag_switch:3',
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/tick +4 +tag_switch:9 +Add_Item 22 +shotgun: 0 -> 1\n.* ran for 9 ticks.*\n {2}life: 20\n/);
  });

  test('fails on an endless loop, and still gives its result', () => {
    const { status, stdout } = reliquary(scratchFolder(files), 'run', 'loop.txt', '--format', 'json');
    expect([status, JSON.parse(stdout).ending]).toEqual([1, 'step-limit']);
  });

  test.each([
    [['--world', 'bad.json'], 1, /bad\.json:2:9/],
    [['--event', 'soon'], 2, /30:tag_switch:2/],
  ])('%j is refused', (flags, expected, message) => {
    const { status, stderr } = reliquary(scratchFolder(files), 'run', 'alarm.txt', ...flags);
    expect([status, stderr]).toEqual([expected, expect.stringMatching(message)]);
  });
});

describeWith('corpus', 'real scripts', () => {
  test('all run to some effect, with no error and no fault', async () => {
    const files = Object.entries(corpusFolder('marathon/pfhortran'));
    expect(files.length).toBeGreaterThanOrEqual(13);
    for (const [name, content] of files) {
      const { trace, diagnostics } = await runScript(fileSet({ [name]: content }));
      expect(trace.length, name).toBeGreaterThan(0);
      expect(
        diagnostics.filter(({ code }) => code !== 'marathon/pfhortran-engine-quirk'),
        name,
      ).toEqual([]);
    }
  });
});
