// What Marathon 2 and Infinity have at each type number. Scenarios put other things there.

import { words } from '../name-lists.js';
import { TEAM_COLOURS } from '../numbers.js';

export const MONSTERS = words(`
  player minorTick majorTick kamikazeTick minorCompiler majorCompiler minorInvisibleCompiler majorInvisibleCompiler
  minorFighter majorFighter minorProjectileFighter majorProjectileFighter greenBob blueBob securityBob explodabob
  minorDrone majorDrone bigMinorDrone bigMajorDrone possessedDrone minorCyborg majorCyborg minorFlameCyborg
  majorFlameCyborg minorEnforcer majorEnforcer minorHunter majorHunter minorTrooper majorTrooper megaCyborg megaHunter
  sewageYeti waterYeti lavaYeti minorDefender majorDefender minorJuggernaut majorJuggernaut tinyPfhor tinyBob tinyYeti
  greenVacbob blueVacbob securityVacbob explodavacbob
`);

export const ITEMS = words(`
  fist magnum magnumMagazine plasmaPistol plasmaMagazine assaultRifle assaultRifleMagazine assaultGrenadeMagazine
  missileLauncher missileLauncherMagazine invisibilityPowerup invincibilityPowerup infravisionPowerup alienWeapon
  alienWeaponMagazine flamethrower flamethrowerCanister extravisionPowerup oxygenPowerup energyPowerup
  doubleEnergyPowerup tripleEnergyPowerup shotgun shotgunMagazine sphtDoorKey uplinkChip lightBlueBall redBall
  violetBall yellowBall brownBall orangeBall blueBall greenBall smg smgAmmo
`);

export const AMBIENT_SOUNDS = words(`
  water sewage lava goo underLiquid wind waterfall siren fan sphtDoor sphtPlatform heavySphtDoor heavySphtPlatform
  lightMachinery heavyMachinery transformer sparkingTransformer binder bookPress puncher electric alarm nightWind
  pfhorDoor pfhorPlatform alienNoise1 alienNoise2 alienHarmonics
`);

export const OBJECT_GROUPS = ['monster', 'scenery', 'item', 'playerStart', 'goal', 'soundSource'] as const;

export type ObjectGroup = (typeof OBJECT_GROUPS)[number];

export type SubtypeNames = Partial<Record<ObjectGroup | number, readonly string[]>>;

export const SUBTYPES: SubtypeNames = {
  monster: MONSTERS,
  item: ITEMS,
  playerStart: TEAM_COLOURS,
  soundSource: AMBIENT_SOUNDS,
};

/** Its monsters and items are numbered otherwise, and stay numbers. */
export const MARATHON1_SUBTYPES: SubtypeNames = { playerStart: TEAM_COLOURS };
