import { u16 } from '../../../binary/big-endian.js';
import {
  ByteReader,
  ByteWriter,
  type Codec,
  damaged,
  described,
  doesNotFit,
  hasSignature,
  junk,
  listOf,
  object,
  oneOf,
  optional,
  record,
  trailingJunk,
  type Value,
} from '../../../binary/index.js';
import { certain, defineFormat, likely } from '../../kit.js';
import { fourLetters } from '../files/chunks.js';
import { effect, monster, movement, projectile, weapon } from './marathon1-records.js';
import { checkTable, type Targets } from './rules.js';
import { table } from './table.js';
import * as names from './type-names.js';

const block = <T extends object>(tag: string, slots: names.Names, item: Codec<T>) => ({
  tag,
  slots: slots.length,
  size: item.size,
  codec: table(slots, item) as Codec<Record<string, object>>,
});

const BLOCKS = {
  monsters: block('mons', names.M1_MONSTERS, monster),
  effects: block('effe', names.M1_EFFECTS, effect),
  projectiles: block('proj', names.M1_PROJECTILES, projectile),
  player: block('phys', ['editor', 'walking', 'running'], movement),
  weapons: block('weap', names.M1_WEAPONS, weapon),
};

type Key = keyof typeof BLOCKS;
type Tables = Partial<Record<Key, Record<string, object>>>;

const KEYS = Object.keys(BLOCKS) as Key[];

const blockHeader = record({ tag: fourLetters, junk: junk(4), count: u16, size: u16 }, 12);

const blockList = described(
  'The order of the tables in the file.',
  listOf(object({ table: oneOf(...KEYS), junk: blockHeader.fields.junk })),
);

export const marathon1Physics = defineFormat({
  id: 'marathon/physics-m1',
  title: 'Marathon 1 physics',
  kind: 'data',
  model: object({
    blocks: blockList,
    monsters: optional(BLOCKS.monsters.codec),
    effects: optional(BLOCKS.effects.codec),
    projectiles: optional(BLOCKS.projectiles.codec),
    player: optional(BLOCKS.player.codec),
    weapons: optional(BLOCKS.weapons.codec),
    trailingJunk,
  }),

  identify({ name, bytes }) {
    const first = Object.values(BLOCKS).find(({ tag }) => hasSignature(bytes, tag));
    if (!first) return undefined;
    const why = `it starts with a "${first.tag}" block`;
    if (bytes[10] === 0 && bytes[11] === first.size) return certain(why);
    return /\.phys$/i.test(name) ? likely(why) : undefined;
  },

  decode(bytes) {
    const reader = new ByteReader(bytes);
    const blocks: Value<typeof blockList> = [];
    const tables: Tables = {};
    do {
      const start = reader.offset;
      const { tag, junk, count, size } = reader.read(blockHeader, 'blocks', blocks.length);
      const key = KEYS.find((each) => BLOCKS[each].tag === tag);
      if (!key) throw damaged(`there is no block with the tag ${JSON.stringify(tag)}`, start);
      if (tables[key]) throw damaged(`there are two "${tag}" blocks`, start);
      if (size !== BLOCKS[key].size)
        throw damaged(`the "${tag}" records take ${size} bytes, not ${BLOCKS[key].size}`, start + 10);
      tables[key] = reader.section(count * size).read(BLOCKS[key].codec, key);
      blocks.push({ table: key, junk });
    } while (reader.remaining >= blockHeader.size && blocks.length < KEYS.length);
    return { blocks, ...tables, trailingJunk: reader.read(trailingJunk) };
  },

  encode(model) {
    const writer = new ByteWriter();
    for (const key of KEYS) {
      if (model.blocks.filter(({ table }) => table === key).length !== Number(model[key] !== undefined))
        throw doesNotFit(`"${key}" must be listed once if the model has it, and else not at all`, { path: ['blocks'] });
    }
    for (const [at, { table: key, junk }] of model.blocks.entries()) {
      const { tag, size, codec } = BLOCKS[key];
      const records = model[key] ?? {};
      writer.write(blockHeader, { tag, junk, size, count: Object.keys(records).length }, 'blocks', at);
      writer.write(codec, records, key);
    }
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },

  check(model, context) {
    const given = (key: Key) => model[key] && Object.keys(model[key]).length;
    // Aleph One plays these files, so its slots are the limit.
    const targets: Targets = {
      effect: { names: names.M1_EFFECTS, slots: names.EFFECTS.length, given: given('effects') },
      projectile: { names: names.M1_PROJECTILES, slots: names.PROJECTILES.length, given: given('projectiles') },
      item: { names: names.M1_ITEMS, slots: names.ITEMS.length },
      damageType: { names: names.M1_DAMAGE_TYPES, slots: names.DAMAGE_TYPES.length },
    };
    for (const key of KEYS) checkTable(key, model[key] ?? {}, BLOCKS[key].slots, targets, context);
  },
});
