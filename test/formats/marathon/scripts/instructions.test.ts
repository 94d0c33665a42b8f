// What each instruction does to the world of a dry run.
import { expect, test } from 'vitest';
import { INSTRUCTION_WORDS } from '../../../../src/formats/marathon/scripts/instructions.js';
import { run } from './fixtures.js';

const WORLD = {
  ticks: 0,
  life: 90,
  oxygen: 700,
  polygon: 4,
  tags: { 3: true },
  lights: { 2: true },
  items: { magnum: 1, magnum_magazine: 2, smg: 1 },
  platforms: { 8: { active: true, playerControl: true, monsterControl: true, speed: 64 } },
  fog: { present: true, depth: 12, colour: [1, 0.5, 0.25] },
  underFog: { present: true, depth: 3, colour: [0.25, 0.75, 1] },
  monsters: [
    { type: 'minor_fighter', polygon: 5, vitality: 40, active: true, action: 'moving', mode: 'lost_lock' },
    { type: 'green_bob', polygon: 6, vitality: 20 },
  ],
  monsterTypes: {
    minor_fighter: { immunities: ['lava'], weaknesses: ['fusion'], friends: ['yeti'], enemies: ['bob'], item: 'smg' },
  },
};

/** Runs lines at the start of a level. `fighter` and `bob` name the two monsters. */
const runAtOnce = (text) =>
  run(`_procedure init; x: Def 7; y: Def 7; z: Def 7; fighter: Def 0; bob: Def 1; ${text}; End`, WORLD);

const physics = (fields) => ({ monsterTypes: { minor_fighter: fields } });
const CAMERA = 'Init_Cameras 2; Select_Camera 2';
const PATH = 'Init_Paths 2; New_Path 2, 3; Select_Path 2';
const secondCamera = (fields) => ({ cameras: [{}, {}, fields] });
const lastPoint = (fields) => ({ paths: [null, { points: [{}, {}, fields] }] });

/** Lines, and the variables after them. */
const READINGS = [
  ['w: Define -2.5', { w: -2.5 }],
  ['Set x, 3; Set y, x', { x: 3, y: 3 }],
  ['Add x, 0.5; Add y, x', { x: 7.5, y: 14.5 }],
  ['Subtract x, 9', { x: -2 }],
  ['Set x, 16777216; Add x, 1', { x: 16777216 }],
  ['Not x; Set y, 0; ! y', { x: 0, y: 1 }],
  ['Call f; Add x, 1; End; f: Set x, 20; Return', { x: 21 }],
  ['Set y, on; Jump y; Set x, 0; on: Add x, 1', { x: 8 }],
  ['Get_My_Value x', { x: 0 }],
  ['Get_Life x; Get_Oxygen y; Get_Player_Poly z', { x: 90, y: 700, z: 4 }],
  ['Get_Tag_State 3, x; Get_Tag_State 4, y', { x: 1, y: 0 }],
  ['Get_Light_State 2, x; Get_Light_State 3, y', { x: 1, y: 0 }],
  ['Get_Fog_Depth x; Get_Fog_Presence y', { x: 12, y: 1 }],
  ['Get_Fog_Color x, y, z', { x: 1, y: 0.5, z: 0.25 }],
  ['Get_UnderFog_Depth x; Get_UnderFog_Presence y', { x: 3, y: 1 }],
  ['Get_UnderFog_Color x, y, z', { x: 0.25, y: 0.75, z: 1 }],
  ['Get_Platform_State 8, x; Get_Platform_Speed 8, y; Get_Platform_State 9, z', { x: 1, y: 64, z: 0 }],
  ['Get_Platform_Player_Control 8, x; Get_Platform_Monster_Control 8, y', { x: 1, y: 1 }],
  ['Get_Motion_Sensor_State x', { x: 1 }],
  ['Monster_Select x, green_bob, 6; Monster_Select y, green_bob, 5', { x: 1, y: -1 }],
  ['Monster_Hurt bob, 20; Monster_Select x, green_bob, 6', { x: -1 }],
  ['Monster_Get_Immunity fighter, lava, x; Monster_Get_Immunity fighter, fusion, y', { x: 1, y: 0 }],
  ['Monster_Get_Weakness fighter, fusion, x; Monster_Get_Weakness bob, fusion, y', { x: 1, y: 0 }],
  ['Monster_Get_Friend fighter, class_yeti, x; Monster_Get_Friend fighter, class_bob, y', { x: 1, y: 0 }],
  ['Monster_Get_Enemy fighter, class_bob, x; Monster_Get_Enemy fighter, class_yeti, y', { x: 1, y: 0 }],
  ['Monster_Get_Item fighter, x; Monster_Get_Item bob, y', { x: 34, y: 0 }],
  ['Monster_Get_Action fighter, x; Monster_Get_Mode bob, y; Monster_Get_Vitality bob, z', { x: 2, y: 3, z: 20 }],
  ['Monster_New x, water_yeti, 9; Get_Monster_Poly x, y', { x: 2, y: 9 }],
];

/** Lines, and the state after them. */
const CHANGES = [
  ['Inflict_Damage x', { life: 83 }],
  ['Set_Life 300.9', { life: 300 }],
  ['Set_Oxygen 5', { oxygen: 5 }],
  ['Hide_Interface', { interfaceVisible: false }],
  ['Hide_Interface; Show_Interface', { interfaceVisible: true }],
  ['Disable_Player', { playerEnabled: false }],
  ['Disable_Player; Enable_Player', { playerEnabled: true }],
  ['Set_Motion_Sensor_State FALSE', { motionSensor: false }],
  ['Set_Tag_State 3, FALSE; Set_Tag_State x, TRUE', { tags: { 3: false, 7: true } }],
  ['Set_Light_State 2, FALSE', { lights: { 2: false } }],
  ['Add_Item magnum; Add_Item uplink_chip', { items: { magnum: 2, uplink_chip: 1 } }],
  ['Remove_Item magnum_magazine', { items: { magnum_magazine: 1 } }],
  ['Select_Weapon smg', { weapon: 'smg' }],
  ['Teleport_Player 12', { polygon: 12 }],
  ['Change_Soundtrack 2', { soundtrack: 2 }],
  [
    'Set_Fog_Depth 30; Set_Fog_Color 0.1, 2, 0; Set_Fog_Presence 0',
    { fog: { depth: 30, colour: [0.1, 1, 0], present: false } },
  ],
  [
    'Set_UnderFog_Depth 9; Set_UnderFog_Color 0, 0, 0.5; Set_UnderFog_Presence 0',
    { underFog: { depth: 9, colour: [0, 0, 0.5], present: false } },
  ],
  [
    'Set_Platform_State 8, 0; Set_Platform_Speed 8, 5',
    { platforms: { 8: { active: false, speed: 5, playerControl: true } } },
  ],
  ['Set_Platform_Player_Control 8, 0', { platforms: { 8: { playerControl: false, monsterControl: true } } }],
  ['Set_Platform_Monster_Control 8, 0', { platforms: { 8: { playerControl: true, monsterControl: false } } }],

  [CAMERA, { ...secondCamera({}), selectedCamera: 2, activeCamera: 0 }],
  [`${CAMERA}; Set_Camera_Poly 6`, secondCamera({ polygon: 6 })],
  [`${CAMERA}; Set_Camera_Pos -3.581, x, 0.6`, secondCamera({ position: [-3.581, 7, 0.6] })],
  [`${CAMERA}; Set_Camera_YP 90, -10`, secondCamera({ yaw: 90, pitch: -10 })],
  [`${CAMERA}; Activate_Camera`, { activeCamera: 2 }],
  [`${CAMERA}; Use_Camera 1`, { selectedCamera: 1, activeCamera: 1 }],
  [PATH, { ...lastPoint({}), selectedPath: 2 }],
  [`${PATH}; Dispose_Path 2`, { paths: [null, null] }],
  [`${PATH}; Set_Path_Move_Speed 5; Set_Path_Roll_Speed 8`, { paths: [null, { moveSpeed: 5, rollSpeed: 8 }] }],
  [`${PATH}; Select_Point 2; Set_Point_Poly 3`, lastPoint({ polygon: 3 })],
  [`${PATH}; Select_Point 2; Set_Point_Pos 1, 2, 3`, lastPoint({ position: [1, 2, 3] })],
  [`${PATH}; Select_Point 2; Set_Point_YP 45, 5`, lastPoint({ yaw: 45, pitch: 5 })],
  [
    `${CAMERA}; ${PATH}; Set_Path_Move_Speed 5; Start_Camera_On_Path 2`,
    secondCamera({ travel: { path: 2, untilTick: 10 } }),
  ],

  ['Monster_Move bob, 9', { monsters: [{}, { goal: 9, active: true, action: 'moving' }] }],
  ['Monster_Sleep fighter', { monsters: [{ active: false }, {}] }],
  ['Monster_Attack bob, fighter', { monsters: [{}, { target: 0, active: true, mode: 'locked' }] }],
  ['Monster_Hurt bob, 5', { monsters: [{ vitality: 40 }, { vitality: 15, active: true }] }],
  ['Monster_Set_Vitality bob, 99', { monsters: [{}, { vitality: 99 }] }],
  ['Monster_Set_Weakness bob, fists, 1; Monster_Hurt bob, 5', { monsters: [{}, { vitality: 10 }] }],
  ['Monster_Set_Immunity bob, fists, 1; Monster_Hurt bob, 5', { monsters: [{}, { vitality: 20 }] }],
  ['Monster_Set_Immunity fighter, lava, 0', physics({ immunities: [] })],
  ['Monster_Set_Friend fighter, class_player, 1', physics({ friends: ['yeti', 'player'] })],
  ['Monster_Set_Enemy fighter, class_bob, 0', physics({ enemies: [] })],
  ['Monster_Set_Item fighter, uplink_chip', physics({ item: 'uplink_chip' })],
  ['Monster_Set_Item fighter, 0', physics({ item: null })],
];

/** A line that the world has no state for, and what the trace says. */
const TRACED = [
  ['Play_Sound _snd_alarm, 1.5', 'sound alarm at pitch 1.5'],
  ['Start_Fade _fade_red', 'fade red'],
  ['Player_Control _turning_left, 30', 'player control turning_left for 30 ticks'],
  ['Display_Message 200, 4', 'shows string 4 of set 200'],
  ['Debug_Message x', 'shows its operands'],
  ...['Camera_Move', 'Camera_Look', 'Monster_Get_Nuke', 'Monster_Set_Nuke'].map((name) => [
    name,
    expect.stringMatching(/^nothing/),
  ]),
];

/** Whether it jumps when the first operand is below, at and above the second. */
const COMPARISONS = [
  ...['If_Equal', 'If_='].map((word) => [word, [false, true, false]]),
  ...['If_Greater', 'If_>'].map((word) => [word, [false, false, true]]),
  ...['If_Less', 'If_<'].map((word) => [word, [true, false, false]]),
  ...['If_Not_Equal', 'If_!Equal', 'If_!='].map((word) => [word, [true, false, true]]),
];

test.each(READINGS)('%s', async (text, variables) => {
  expect(await runAtOnce(text)).toMatchObject({ variables });
});

test.each(CHANGES)('%s', async (text, state) => {
  expect(await runAtOnce(text)).toMatchObject({ state, diagnostics: [] });
});

test.each(TRACED)('%s', async (text, effect) => {
  expect((await runAtOnce(text)).trace).toMatchObject([{ line: 7, effect }]);
});

test.each(COMPARISONS)('%s', async (word, expected) => {
  const jumps = async (other) => (await runAtOnce(`${word} x, ${other}, over; Set y, 0; over:`)).variables.y === 7;
  expect(await Promise.all([8, 7, 6].map(jumps))).toEqual(expected);
});

test('Get_Random follows the seed', async () => {
  const drawn = async (seed) => (await run('a: Def 0; b: Def 0; Get_Random a; Get_Random b', { seed })).variables;
  const [first, again, other] = await Promise.all([5, 5, 600].map(drawn));
  expect(again).toEqual(first);
  expect(new Set([first.a, first.b, other.a]).size).toBe(3);
});

test('every instruction is tested here, or with the passing of time', () => {
  const tested = new Set([READINGS, CHANGES, TRACED, COMPARISONS].flat().flatMap(([text]) => text.split(/[ ;]/)));
  expect(INSTRUCTION_WORDS.filter((word) => !tested.has(word)).join(' ')).toBe(
    'Wait_Ticks Script_End Def On_Init End_Init Block_Start Block_End Wait_For_Path Get_Random Timer_Start Timer_Get Timer_Stop',
  );
});

test.each([
  ['Monster_Sleep x', /there is no monster 7/],
  ['Monster_Hurt bob, 20; Monster_Sleep bob', /monster 1 is dead/],
  ['Monster_Set_Immunity bob, lava, 2', /must be 0 or 1/],
  ['Monster_Set_Friend bob, 3, 1', /there is no monster class 3/],
  ['Add_Item 99', /there is no item 99/],
  ['Select_Weapon flamethrower', /the player has no flamethrower/],
  ['Use_Camera 1', /there is no camera 1/],
  ['Init_Cameras 30000', /1 to 256 cameras/],
  ['Set_Point_Poly 1', /no path is selected/],
  ['Init_Paths 1; New_Path 0, 2', /from 1; not 0/],
  [`${PATH}; Select_Point 3`, /points 0 to 2, not 3/],
  ['Return', /no Call/],
  ['f: Call f', /nested more than 256 deep/],
  ['Set x, 500; Jump x', /there is no instruction 500/],
  ['Get_Life late; late: Def 0', /the Def of late has not run/],
])('run-fault: %s', async (text, message) => {
  const { diagnostics } = await runAtOnce(text);
  expect(diagnostics.filter(({ code }) => code === 'marathon/pfhortran-run-fault')).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(message) },
  ]);
});
