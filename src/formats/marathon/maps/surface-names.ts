const SHARED_POLYGON_TYPES = [
  'platform',
  'lightOnTrigger',
  'platformOnTrigger',
  'lightOffTrigger',
  'platformOffTrigger',
  'teleporter',
] as const;

export const POLYGON_TYPES = [
  ...(['normal', 'itemImpassable', 'monsterImpassable', 'hill', 'base'] as const),
  ...SHARED_POLYGON_TYPES,
  ...(['zoneBorder', 'goal', 'visibleMonsterTrigger', 'invisibleMonsterTrigger', 'dualMonsterTrigger'] as const),
  ...(['itemTrigger', 'mustBeExplored', 'automaticExit'] as const),
  ...(['minorDamage', 'majorDamage', 'glue', 'glueTrigger', 'superglue'] as const),
] as const;

export type PolygonType = (typeof POLYGON_TYPES)[number];

export const MARATHON1_POLYGON_TYPES: readonly PolygonType[] = [
  ...(['normal', 'itemImpassable', 'monsterImpassable', 'minorDamage', 'majorDamage'] as const),
  ...SHARED_POLYGON_TYPES,
  ...(['glue', 'glueTrigger', 'superglue', 'mustBeExplored', 'automaticExit'] as const),
];

export const TRANSFER_MODES = `
  normal fadeToBlack invisible subtlyInvisible pulsate wobble fastWobble static halfStatic landscape smear fadingStatic
  pulsatingStatic foldIn foldOut horizontalSlide fastHorizontalSlide verticalSlide fastVerticalSlide wander fastWander
  bigLandscape reverseHorizontalSlide reverseFastHorizontalSlide reverseVerticalSlide reverseFastVerticalSlide scale2
  scale4`
  .trim()
  .split(/\s+/);

const SWITCHES = ['LightSwitch', 'PlatformSwitch', 'TagSwitch', 'PatternBuffer', 'Terminal'];
const WATER_PANELS = ['Oxygen', 'Shield1', 'Shield2', 'Chip', ...SWITCHES, 'Wires'];
const OTHER_PANELS = ['Shield1', 'Shield2', 'Shield3', ...SWITCHES, 'Oxygen', 'Chip', 'Wires'];

/** A texture set and what the panel does: "lavaTerminal". */
export const PANEL_TYPES = [
  ...WATER_PANELS.map((panel) => `water${panel}`),
  ...['lava', 'sewage', 'pfhor', 'jjaro'].flatMap((set) => OTHER_PANELS.map((panel) => set + panel)),
];
