/** The actors whose purpose is known. The game has many more, which stay numbers. */
export const ACTOR_NAMES = {
  1: 'smallTurret',
  10: 'greenTank',
  12: 'animatedGreenTank',
  16: 'shieldShip',
  19: 'asteroid',
  20: 'fastAsteroid',
  22: 'redTank',
  24: 'redBlueTank',
  26: 'wideTurret',
  27: 'largeTurret',
  34: 'splittingLineFormation',
  35: 'diagonalFormation',
  36: 'formation36',
  37: 'pincerFormation',
  38: 'formation38',
  39: 'dividingFormation',
  40: 'swayingDividingFormation',
  41: 'ovalFormation',
  42: 'formation42',
  91: 'pickupM',
  93: 'pickupS',
  94: 'pickupR',
  96: 'endOfLevel',
  97: 'modifier97',
  116: 'whiteShip',
  118: 'bigBlueShip',
  122: 'normalSpeed',
  123: 'speed123',
  124: 'speed124',
  133: 'lightsOn',
  199: 'blueShip',
  203: 'ofWhiteShips',
  208: 'ofSpheres',
  211: 'farBlueShipFromBelow',
  212: 'farBlueShipFromAbove',
  213: 'farBlueShipFromBelow213',
  214: 'farWhiteShipFromAbove',
  223: 'farRedShipFromBelow',
  224: 'farRedShipFromAbove',
  225: 'farGreenShipFromBelow',
  226: 'farGreenShipFromAbove',
  238: 'prisonerCapsule',
  258: 'mediumOrHardOnly',
  259: 'hardOnly',
} as const;

/** These act on the actor before them: they choose a formation's ships, or the difficulties at which it appears. */
export const MODIFIERS: ReadonlySet<number> = new Set([97, 203, 208, 258, 259]);

/** The game puts these in the far layer, wherever they stand. */
export const FAR_ACTORS: ReadonlySet<number> = new Set([
  10, 11, 12, 13, 22, 23, 24, 25, 211, 212, 213, 214, 223, 224, 225, 226, 232, 237,
]);

/** The highest number in any level of the three episodes. */
export const LAST_ACTOR = 263;
