const THEMES = ['water', 'lava', 'sewage', 'jjaro', 'pfhor'];

const NAMES = [
  ...'interface weapons-in-hand juggernaut tick explosions hunter player items trooper fighter'.split(' '),
  ...'defender yeti civilian vacuum-civilian enforcer drone compiler'.split(' '),
  ...THEMES.map((theme) => `${theme}-walls`),
  ...THEMES.map((theme) => `${theme}-scenery`),
  ...[1, 2, 3, 4].map((number) => `landscape-${number}`),
  'cyborg',
];

export const COLLECTION_COUNT = 32;

/** For paths: "15-drone". */
export const collectionLabel = (index: number, isTrueColour: boolean) =>
  [`${index}`.padStart(2, '0'), NAMES[index], isTrueColour && 'true-colour'].filter(Boolean).join('-');
