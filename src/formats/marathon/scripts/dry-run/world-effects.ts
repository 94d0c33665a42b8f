// The instructions for the player, tags, lights, platforms, fog and sound.
import { FADES, ITEMS, PLAYER_CONTROLS, SOUNDS } from '../mnemonic-names.js';
import { shortFloat } from '../program.js';
import { change, type Effect, type Effects, fault, isOn, nameAt } from './effect.js';
import type { Fog, Platform, State } from './state.js';

const WEAPONS = /^(fist|magnum|plasma_pistol|assault_rifle|missile_launcher|alien_weapon|flamethrower|shotgun|smg)$/;
const AMMUNITION = /_(magazine|canister|ammo)$/;

export function addItem({ items }: State, item: string, count: number): string {
  items[item] ??= 0;
  return change(item, items, item, Math.max(0, items[item] + count));
}

export function setSwitch(state: State, kind: 'tags' | 'lights', number: number, on: boolean): string {
  state[kind][number] = on;
  return `${kind === 'tags' ? 'tag' : 'light'} ${number} is ${on ? 'on' : 'off'}`;
}

export function setPlatform<K extends keyof Platform>({ platforms }: State, at: number, key: K, value: Platform[K]) {
  platforms[at] ??= {};
  return change(`platform ${at} ${key}`, platforms[at], key, value);
}

const platformGetter =
  (key: keyof Platform): Effect =>
  ({ state, integers: [polygon], store }) =>
    store(1, state.platforms[polygon]?.[key] ?? 0);

const platformSetter =
  (key: Exclude<keyof Platform, 'speed'>): Effect =>
  ({ state, integers: [polygon], values }) =>
    setPlatform(state, polygon, key, isOn(values[1]));

const fogGetter =
  (which: 'fog' | 'underFog', key: keyof Fog): Effect =>
  ({ state, store }) => {
    for (const [at, value] of [state[which][key]].flat().entries()) store(at, value);
    return undefined;
  };

const FOG_VALUES: { [K in keyof Fog]: (values: readonly number[]) => Fog[K] } = {
  present: ([value]) => isOn(value),
  depth: ([depth]) => Math.floor(depth),
  colour: (values) => values.map((value) => shortFloat(Math.max(0, Math.min(1, value)))),
};

const fogSetter =
  (which: 'fog' | 'underFog', key: keyof Fog): Effect =>
  ({ state, values }) =>
    change(`${which} ${key}`, state[which], key, FOG_VALUES[key](values));

const emptyInTheGame: Effect = () => 'nothing: the game accepts this instruction and ignores it';

export const worldEffects: Effects = {
  Inflict_Damage: ({ state, integers: [damage] }) =>
    state.life < 0 ? 'nothing: the player is dead' : change('life', state, 'life', state.life - damage),
  Get_Life: ({ state, store }) => store(0, state.life),
  Set_Life: ({ state, integers: [life] }) => change('life', state, 'life', life),
  Get_Oxygen: ({ state, store }) => store(0, state.oxygen),
  Set_Oxygen: ({ state, integers: [oxygen] }) => change('oxygen', state, 'oxygen', oxygen),
  Teleport_Player: ({ state, integers: [polygon] }) => change("player's polygon", state, 'polygon', polygon),
  Get_Player_Poly: ({ state, store }) => store(0, state.polygon),
  Enable_Player: ({ state }) => change('player enabled', state, 'playerEnabled', true),
  Disable_Player: ({ state }) => change('player enabled', state, 'playerEnabled', false),
  Player_Control: ({ integers: [control, ticks] }) =>
    `player control ${nameAt(PLAYER_CONTROLS, control, 'player control')}${ticks > 0 ? ` for ${ticks} ticks` : ''}`,

  Add_Item: ({ state, integers: [item] }) => addItem(state, nameAt(ITEMS, item, 'item'), 1),
  Remove_Item({ state, integers: [item] }) {
    const name = nameAt(ITEMS, item, 'item');
    return AMMUNITION.test(name) ? addItem(state, name, -1) : fault(`the game removes only ammunition, not ${name}`);
  },
  Select_Weapon({ state, integers: [item] }) {
    const name = WEAPONS.test(ITEMS[item]) ? ITEMS[item] : 'fist';
    if (name !== 'fist' && !state.items[name]) fault(`the player has no ${name}`);
    return change('weapon', state, 'weapon', name);
  },

  Hide_Interface: ({ state }) => change('interface visible', state, 'interfaceVisible', false),
  Show_Interface: ({ state }) => change('interface visible', state, 'interfaceVisible', true),
  Get_Motion_Sensor_State: ({ state, store }) => store(0, state.motionSensor),
  Set_Motion_Sensor_State: ({ state, values: [on] }) => change('motion sensor', state, 'motionSensor', isOn(on)),

  Get_Tag_State: ({ state, integers: [tag], store }) => store(1, state.tags[tag] ?? false),
  Set_Tag_State: ({ state, integers: [tag], values }) => setSwitch(state, 'tags', tag, isOn(values[1])),
  Get_Light_State: ({ state, integers: [light], store }) => store(1, state.lights[light] ?? false),
  Set_Light_State: ({ state, integers: [light], values }) => setSwitch(state, 'lights', light, isOn(values[1])),

  Get_Platform_State: platformGetter('active'),
  Set_Platform_State: platformSetter('active'),
  Get_Platform_Player_Control: platformGetter('playerControl'),
  Set_Platform_Player_Control: platformSetter('playerControl'),
  Get_Platform_Monster_Control: platformGetter('monsterControl'),
  Set_Platform_Monster_Control: platformSetter('monsterControl'),
  Get_Platform_Speed: platformGetter('speed'),
  Set_Platform_Speed: ({ state, integers: [polygon, speed] }) => setPlatform(state, polygon, 'speed', speed),

  Get_Fog_Depth: fogGetter('fog', 'depth'),
  Set_Fog_Depth: fogSetter('fog', 'depth'),
  Get_Fog_Color: fogGetter('fog', 'colour'),
  Set_Fog_Color: fogSetter('fog', 'colour'),
  Get_Fog_Presence: fogGetter('fog', 'present'),
  Set_Fog_Presence: fogSetter('fog', 'present'),
  Get_UnderFog_Depth: fogGetter('underFog', 'depth'),
  Set_UnderFog_Depth: fogSetter('underFog', 'depth'),
  Get_UnderFog_Color: fogGetter('underFog', 'colour'),
  Set_UnderFog_Color: fogSetter('underFog', 'colour'),
  Get_UnderFog_Presence: fogGetter('underFog', 'present'),
  Set_UnderFog_Presence: fogSetter('underFog', 'present'),

  Change_Soundtrack: ({ state, integers: [track] }) => change('soundtrack', state, 'soundtrack', track),
  Play_Sound: ({ integers: [sound], values }) => `sound ${SOUNDS[sound] ?? sound} at pitch ${shortFloat(values[1])}`,
  Start_Fade: ({ integers: [fade] }) => `fade ${nameAt(FADES, fade, 'fade')}`,
  Display_Message: ({ integers: [set, string] }) => `shows string ${string} of set ${set}`,
  Debug_Message: () => 'shows its operands',

  Timer_Start: ({ state, tick }) => change('timer start', state, 'timerStart', tick),
  Timer_Stop: ({ state }) => change('timer start', state, 'timerStart', 0),
  Timer_Get: ({ state, tick, store }) => store(0, tick - state.timerStart),
  Get_Random({ state, store }) {
    state.seed = (Math.imul(state.seed, 1664525) + 1013904223) >>> 0;
    return store(0, state.seed >>> 16);
  },

  Camera_Move: emptyInTheGame,
  Camera_Look: emptyInTheGame,
  Monster_Get_Nuke: emptyInTheGame,
  Monster_Set_Nuke: emptyInTheGame,
};
