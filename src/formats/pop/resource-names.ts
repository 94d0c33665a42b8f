export const FIRST_LEVEL_ID = 2000;
export const FIRST_SOUND_ID = 10000;

const SOUND_NAMES: Readonly<Record<number, string>> = {
  ...`fatal-fall scream floor-crashes button gate-lowering gate-rising gate-slams gate-stops bump grab parry sword-swing
      guard-hit prince-hit level-door-shuts level-door-slides hard-landing soft-landing drink sword-drawn
      loose-floor-1 loose-floor-2 loose-floor-3 footstep`.split(/\s+/),
  44: 'skeleton-wakes',
  45: 'mirror',
  46: 'caught-by-chomper',
  47: 'chomper',
  48: 'impaled',
  49: 'spikes',
  51: 'story-door',
};

/** The first id, the last, and what they are. */
type NameRange = readonly [number, number, string];

const TUNE_NAMES: readonly NameRange[] = [
  [24, 43, 'jingle'],
  [50, 56, 'story-music'],
];

/** A palette and the pictures that follow it. */
const GROUP_NAMES: readonly NameRange[] = [
  [40, 55, 'title'],
  [150, 173, 'item'],
  [200, 351, 'tile'],
  [360, 377, 'wall'],
  [400, 619, 'prince'],
  [700, 734, 'sword'],
  [750, 799, 'opponent'],
  [800, 999, 'cut-scene'],
  [1200, 1351, 'tile'],
];

const LEVEL_NAMES: Readonly<Record<number, string>> = { 0: 'demo-level', 15: 'potion-level' };

const nameIn = (ranges: readonly NameRange[], id: number) =>
  ranges.find(([first, last]) => id >= first && id <= last)?.[2];

function nameOf(id: number, type: string): string | undefined {
  const group = nameIn(GROUP_NAMES, id);
  switch (type) {
    case 'raw':
      return undefined;
    case 'level':
      return LEVEL_NAMES[id - FIRST_LEVEL_ID] ?? `level-${id - FIRST_LEVEL_ID}`;
    case 'picture':
      return group;
    case 'palette':
      return group ? `${group}-palette` : type;
    default:
      return SOUND_NAMES[id - FIRST_SOUND_ID] ?? nameIn(TUNE_NAMES, id - FIRST_SOUND_ID) ?? type;
  }
}

/** A resource's name in the tree: its id, then what it is. */
export function labelOf(id: number, formatId: string): string {
  const name = nameOf(id, formatId.split('/')[1]);
  return name ? `${id}-${name}` : `${id}`;
}

/** From a resource's name, which is its id, or from that of an extracted file, such as res2001.bin. */
export function levelNumberOf(name: string): number | undefined {
  const digits = /(?<!\d)20(\d\d)(?!\d)/.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
