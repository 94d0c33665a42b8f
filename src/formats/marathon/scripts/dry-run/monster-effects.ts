// The instructions for monsters, and for the physics of their types.
import { DAMAGE_TYPES, ITEMS, MONSTER_ACTIONS, MONSTER_CLASSES, MONSTER_MODES, MONSTERS } from '../mnemonic-names.js';
import { change, type Effect, type Effects, fault, nameAt } from './effect.js';
import { type Monster, type MonsterType, newMonster, type State } from './state.js';
import { MOST_MONSTERS } from './world.js';

function monsterAt({ monsters }: State, index: number): Monster {
  const monster = monsters[index] ?? fault(`there is no monster ${index}`);
  return monster.vitality > 0 ? monster : fault(`monster ${index} is dead`);
}

function physicsOf(state: State, index: number): [name: string, MonsterType] {
  const { type } = monsterAt(state, index);
  state.monsterTypes[type] ??= {};
  return [type, state.monsterTypes[type]];
}

type Trait = Exclude<keyof MonsterType, 'item'>;

const traitName = (trait: Trait, value: number) =>
  trait === 'friends' || trait === 'enemies'
    ? (MONSTER_CLASSES[Math.log2(value)] ?? fault(`there is no monster class ${value}`))
    : nameAt(DAMAGE_TYPES, value, 'damage type');

const traitGetter =
  (trait: Trait): Effect =>
  ({ state, integers: [index], values, store }) =>
    store(2, physicsOf(state, index)[1][trait]?.includes(traitName(trait, values[1])) ?? false);

const traitSetter =
  (trait: Trait): Effect =>
  ({ state, integers: [index, , on], values }) => {
    const [type, physics] = physicsOf(state, index);
    const name = traitName(trait, values[1]);
    if (on !== 0 && on !== 1) fault(`the value must be 0 or 1, not ${on}`);
    physics[trait] = [...(physics[trait] ?? []).filter((each) => each !== name), ...(on ? [name] : [])];
    return `${type} ${trait}: ${on ? 'with' : 'without'} ${name}`;
  };

const getter =
  (read: (monster: Monster) => number): Effect =>
  ({ state, integers: [index], store }) =>
    store(1, read(monsterAt(state, index)));

export const monsterEffects: Effects = {
  Monster_New({ state: { monsters }, integers: [, type, polygon], store }) {
    store(0, -1);
    if (monsters.length >= MOST_MONSTERS) fault(`a dry run holds at most ${MOST_MONSTERS} monsters`);
    const index = monsters.push(newMonster({ type: nameAt(MONSTERS, type, 'monster type'), polygon })) - 1;
    store(0, index);
    return `monster ${index} is a new ${MONSTERS[type]} in polygon ${polygon}`;
  },
  Monster_Select: ({ state: { monsters }, integers: [, type, polygon], store }) =>
    store(
      0,
      monsters.findIndex((each) => each.polygon === polygon && each.type === MONSTERS[type] && each.vitality > 0),
    ),
  Monster_Move({ state, integers: [index, goal] }) {
    Object.assign(monsterAt(state, index), { goal, active: true, action: 'moving' });
    return `monster ${index} heads for polygon ${goal}`;
  },
  Monster_Sleep({ state, integers: [index] }) {
    Object.assign(monsterAt(state, index), { active: false, action: 'stationary' });
    return `monster ${index} sleeps`;
  },
  Monster_Attack({ state, integers: [index, target] }) {
    monsterAt(state, target);
    Object.assign(monsterAt(state, index), { target, active: true, mode: 'locked' });
    return `monster ${index} attacks monster ${target}`;
  },
  Monster_Hurt({ state, integers: [index, damage] }) {
    const monster = monsterAt(state, index);
    const { immunities = [], weaknesses = [] } = state.monsterTypes[monster.type] ?? {};
    if (immunities.includes('fists')) return `nothing: monster ${index} is immune to fists`;
    const vitality = monster.vitality - damage * (weaknesses.includes('fists') ? 2 : 1);
    monster.active = vitality > 0;
    return change(`monster ${index} vitality`, monster, 'vitality', vitality) + (vitality > 0 ? '' : '; it dies');
  },
  Monster_Set_Vitality: ({ state, integers: [index, vitality] }) =>
    change(`monster ${index} vitality`, monsterAt(state, index), 'vitality', vitality),
  Monster_Get_Vitality: getter(({ vitality }) => vitality),
  Monster_Get_Action: getter(({ action }) => MONSTER_ACTIONS.indexOf(action)),
  Monster_Get_Mode: getter(({ mode }) => MONSTER_MODES.indexOf(mode)),
  Get_Monster_Poly: getter(({ polygon }) => polygon),

  Monster_Get_Immunity: traitGetter('immunities'),
  Monster_Set_Immunity: traitSetter('immunities'),
  Monster_Get_Weakness: traitGetter('weaknesses'),
  Monster_Set_Weakness: traitSetter('weaknesses'),
  Monster_Get_Friend: traitGetter('friends'),
  Monster_Set_Friend: traitSetter('friends'),
  Monster_Get_Enemy: traitGetter('enemies'),
  Monster_Set_Enemy: traitSetter('enemies'),
  // Here 0 means no item, not the fist.
  Monster_Get_Item: ({ state, integers: [index], store }) =>
    store(1, ITEMS.indexOf(physicsOf(state, index)[1].item ?? ITEMS[0])),
  Monster_Set_Item({ state, integers: [index, item] }) {
    const [type, physics] = physicsOf(state, index);
    return change(`${type} drops`, physics, 'item', item <= 0 ? null : nameAt(ITEMS, item, 'item'));
  },
};
