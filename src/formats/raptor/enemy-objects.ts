// A level's enemies as the objects of a Tiled map. Objects are added anywhere, so their order is made here.
import { described, doesNotFit, integer, memoize, object, optional, type Value } from '../../binary/index.js';
import type { MapObject } from '../kit.js';
import { type Enemy, endsGroup, enemy, FIRST_ROW } from './level-layout.js';

export const ENEMY_LAYER = 'enemies';

const ALONE = 0;

export const enemyProperties = object({
  skill: optional(enemy.fields.skill),
  bank: optional(enemy.fields.bank),
  group: optional(described(`Enemies of one number appear together; ${ALONE} is for one alone.`, integer(0))),
  link: optional(described('Only where it is not the usual one for its place in its group.', enemy.fields.link)),
});

const propertiesOf = ({ properties = {} }: MapObject) => properties as Value<typeof enemyProperties>;

const usualLink = (at: number, { length }: readonly unknown[]): Enemy['link'] =>
  length === 1 ? 'none' : at === length - 1 ? 'last' : 'next';

export function toObjects(enemies: readonly Enemy[]): MapObject[] {
  const groups: Enemy[][] = [];
  for (const [at, each] of enemies.entries()) {
    if (at === 0 || endsGroup(enemies[at - 1].link)) groups.push([]);
    groups[groups.length - 1].push(each);
  }
  let numbered = 0;
  return groups.flatMap((members) => {
    const group = members.length > 1 ? ++numbered : ALONE;
    return members.map(({ type, column, row, skill, bank, link }, at) => ({
      name: type,
      x: column,
      y: row,
      properties: { skill, bank, group, link: link === usualLink(at, members) ? undefined : link },
    }));
  });
}

/** Places among the objects, group by group: as they are listed, and as the scrolling meets them. */
const groupsOf = memoize((objects: readonly MapObject[]) => {
  const byNumber = new Map<number, number[]>();
  for (const [at, each] of objects.entries()) {
    const key = propertiesOf(each).group || -1 - at;
    if (!byNumber.has(key)) byNumber.set(key, []);
    byNumber.get(key)?.push(at);
  }
  const listed = [...byNumber.values()];
  const lowestFirst = (a: number, b: number) => objects[b].y - objects[a].y;
  const sorted = listed.map((group) => group.toSorted(lowestFirst)).sort(([a], [b]) => lowestFirst(a, b));
  return { listed, sorted, listedOrder: listed.flat(), sortedOrder: sorted.flat() };
});

/** Whether sorting would change or refuse these objects. */
export function needsOwnOrder(objects: readonly MapObject[]): boolean {
  return groupsOf(objects).sortedOrder.some((place, at) => place !== at || objects[place].y > FIRST_ROW);
}

/** The place among the objects of each enemy of the level. */
export const placesOf = (objects: readonly MapObject[], keepsOrder: boolean) =>
  groupsOf(objects)[keepsOrder ? 'listedOrder' : 'sortedOrder'];

export function toEnemies(objects: readonly MapObject[], keepsOrder: boolean, usualBank: number): Enemy[] {
  const groups = groupsOf(objects)[keepsOrder ? 'listed' : 'sorted'];
  return groups.flatMap((group) =>
    group.map((place, at) => {
      const { name: type, x: column, y: row } = objects[place];
      const refuse = (message: string) => doesNotFit(message, { path: [ENEMY_LAYER, place] });
      if (typeof type !== 'number') throw refuse('its name must be the number of its type in SPRITE<bank>_ITM');
      if (!keepsOrder && row > FIRST_ROW)
        throw refuse(`the game starts at row ${FIRST_ROW}, and would wait for this enemy for ever; move it up`);
      const usual = usualLink(at, group);
      const { skill = 'rookie', bank = usualBank, link = usual } = propertiesOf(objects[place]);
      const isFinal = group === groups.at(-1) && at === group.length - 1;
      if (endsGroup(link) !== endsGroup(usual) && !isFinal)
        throw refuse(`its link, ${link}, does not fit its place in its group; remove that property`);
      return { link, type, column, row, bank, skill };
    }),
  );
}
