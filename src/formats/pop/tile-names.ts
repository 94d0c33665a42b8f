/** By tile type. */
export const TILE_NAMES = [
  'empty',
  'floor',
  'spikes',
  'pillar',
  'gate',
  'jammedButton',
  'closeButton',
  'tapestry',
  'bigPillarBottom',
  'bigPillarTop',
  'potion',
  'looseFloor',
  'tapestryTop',
  'mirror',
  'rubble',
  'openButton',
  'levelDoorLeft',
  'levelDoorRight',
  'chomper',
  'torch',
  'wall',
  'skeleton',
  'sword',
  'balconyLeft',
  'balconyRight',
  'latticePillar',
  'latticeSupport',
  'latticeSmall',
  'latticeLeft',
  'latticeRight',
  'torchWithRubble',
  'unused',
] as const;

export type TileName = (typeof TILE_NAMES)[number];

/** By a potion's modifier. */
export const POTION_NAMES = ['empty', 'heal', 'extra life', 'slow fall', 'flip screen', 'poison', 'open a gate'];

export const OPEN_GATE = 1;
