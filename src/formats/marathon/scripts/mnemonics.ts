import * as names from './mnemonic-names.js';

const numbered = (prefix: string, words: readonly string[], value: (at: number) => number = Number) =>
  words.map((word, at): [string, number] => [prefix + word, value(at)]);

const asMask = (at: number) => 2 ** at;

function listMnemonics(): Map<string, number> {
  const all = new Map([
    ['true', 1],
    ['false', 0],
    ['default_camera', 0],
    ['knife', 0],
    ['_item_knife', 0],
    ['alien_shotgun', 13],
    ['alien_shotgun_magazine', 14],
    ['_monster_palyer', 0],
    ...numbered('', names.ITEMS),
    ...numbered('_item_', names.ITEMS),
    ...numbered('', names.MONSTERS).slice(1),
    ...numbered('_monster_', names.MONSTERS).slice(1),
    // After the items, because a bare `shotgun` or `alien_weapon` is the damage type.
    ...numbered('', names.DAMAGE_TYPES),
    ...numbered('_damage_', names.DAMAGE_TYPES),
    ...numbered('class_', names.MONSTER_CLASSES, asMask),
    ...numbered('_monster_class_', names.MONSTER_CLASSES, asMask),
    ...numbered('_monster_is_', names.MONSTER_ACTIONS),
    ...numbered('_monster_mode_', names.MONSTER_MODES),
    ...numbered('_fade_', names.FADES),
    ...numbered('_projectile_', names.PROJECTILES),
    ...numbered('_powerup_', names.POWERUPS),
    ...numbered('_snd_', names.SOUNDS),
    ...numbered('_', names.PLAYER_CONTROLS),
  ]);
  all.delete('alien_weapon_magazine');
  return all;
}

let known: ReadonlyMap<string, number> | undefined;

/** By name, in lower case. */
export function mnemonics(): ReadonlyMap<string, number> {
  known ??= listMnemonics();
  return known;
}

const FAMILIES: Record<string, readonly [prefix: string, words: readonly string[]]> = {
  state: ['', ['FALSE', 'TRUE']],
  item: ['_item_', names.ITEMS],
  type: ['_monster_', ['palyer', ...names.MONSTERS.slice(1)]],
  damageType: ['_damage_', names.DAMAGE_TYPES],
  class: ['_monster_class_', names.MONSTER_CLASSES],
  fade: ['_fade_', names.FADES],
  sound: ['_snd_', names.SOUNDS],
  control: ['_', names.PLAYER_CONTROLS],
};

/** The mnemonic for a value in the role that an instruction gives it. */
export function mnemonicFor(role: string, value: number): string | undefined {
  const [prefix, words] = FAMILIES[role] ?? ['', []];
  const word = words[role === 'class' ? Math.log2(value) : value];
  return word && prefix + word;
}
