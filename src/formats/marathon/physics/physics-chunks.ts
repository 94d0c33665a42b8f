// The five chunks of a physics file. A level or a saved game may hold them too.
import { type Codec, record } from '../../../binary/index.js';
import { certain, type DecodedAsset, defineFormat, type Format, fromRecord } from '../../kit.js';
import { isChunk } from '../members.js';
import { effect, monster, movement, projectile, weapon } from './marathon2-records.js';
import { checkTable, type Targets } from './rules.js';
import { table } from './table.js';
import { DAMAGE_TYPES, EFFECTS, ITEMS, MONSTERS, type Names, PROJECTILES, WEAPONS } from './type-names.js';

function targetsBeside({ container }: DecodedAsset): Targets {
  const target = (names: Names, tag?: string, size = 1) => {
    const chunk = container?.members.find(({ name }) => name === tag);
    return { names, slots: names.length, given: chunk && chunk.bytes.length / size };
  };
  return {
    effect: target(EFFECTS, 'FXpx', effect.size),
    projectile: target(PROJECTILES, 'PRpx', projectile.size),
    item: target(ITEMS),
    damageType: target(DAMAGE_TYPES),
  };
}

const physicsChunk = <T>(tag: string, key: string, names: Names, item: Codec<T>): Format =>
  defineFormat({
    id: `marathon/physics-${key}`,
    title: `Physics: ${key} (${tag} chunk)`,
    kind: 'data',
    ...fromRecord(record({ [key]: table(names, item) })),
    identify: (candidate) => (isChunk(candidate, tag) ? certain(`its tag is ${tag}`) : undefined),
    check: (model, context) => checkTable(key, model[key], names.length, targetsBeside(context.asset), context),
  });

export const physicsChunks = [
  physicsChunk('MNpx', 'monsters', MONSTERS, monster),
  physicsChunk('FXpx', 'effects', EFFECTS, effect),
  physicsChunk('PRpx', 'projectiles', PROJECTILES, projectile),
  physicsChunk('PXpx', 'player', ['walking', 'running'], movement),
  physicsChunk('WPpx', 'weapons', WEAPONS, weapon),
];
