// What each slot holds in Bungie's games. Files store no names, and scenarios reuse the slots freely.
import { words } from '../name-lists.js';
import * as mnemonics from '../scripts/mnemonic-names.js';

export type Names = readonly (string | undefined)[];

/** A dash stands for a slot with no name. */
const slotNames = (text: string): Names => words(text).map((word) => (word === '-' ? undefined : word));

const inCamelCase = (names: readonly string[]) =>
  names.map((name) => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()));

export const MONSTERS = inCamelCase(mnemonics.MONSTERS);
export const ITEMS = inCamelCase(mnemonics.ITEMS);
export const DAMAGE_TYPES = inCamelCase(mnemonics.DAMAGE_TYPES);
export const PROJECTILES = inCamelCase(mnemonics.PROJECTILES.map((name) => name.replace('hummer', 'drone')));

/** What the ball "fires": not a projectile, but a number by which the game knows to drop it. */
export const DROPPED_BALL = { number: 1000, name: 'droppedBall' };

export const WEAPONS = slotNames(`
  fist pistol fusionPistol assaultRifle rocketLauncher flamethrower alienWeapon shotgun ball smg
`);

export const EFFECTS = slotNames(`
  rocketExplosion rocketContrail grenadeExplosion grenadeContrail bulletRicochet alienWeaponRicochet flamethrowerBurst
  fighterBloodSplash playerBloodSplash civilianBloodSplash assimilatedCivilianBloodSplash enforcerBloodSplash
  compilerBoltMinorDetonation compilerBoltMajorDetonation compilerBoltMajorContrail fighterProjectileDetonation
  fighterMeleeDetonation hunterProjectileDetonation hunterSpark minorFusionDetonation majorFusionDetonation
  majorFusionContrail fistDetonation minorDefenderDetonation majorDefenderDetonation defenderSpark trooperBloodSplash
  waterLampBreaking lavaLampBreaking sewageLampBreaking alienLampBreaking metallicClang teleportObjectIn
  teleportObjectOut smallWaterSplash mediumWaterSplash largeWaterSplash largeWaterEmergence smallLavaSplash
  mediumLavaSplash largeLavaSplash largeLavaEmergence smallSewageSplash mediumSewageSplash largeSewageSplash
  largeSewageEmergence smallGooSplash mediumGooSplash largeGooSplash largeGooEmergence minorDroneProjectileDetonation
  majorDroneProjectileDetonation durandalDroneProjectileDetonation droneSpark cyborgProjectileDetonation
  cyborgBloodSplash minorFusionDispersal majorFusionDispersal overloadedFusionDispersal sewageYetiBloodSplash
  sewageYetiProjectileDetonation waterYetiBloodSplash lavaYetiBloodSplash lavaYetiProjectileDetonation
  yetiMeleeDetonation juggernautSpark juggernautMissileContrail smallJjaroSplash mediumJjaroSplash largeJjaroSplash
  largeJjaroEmergence civilianFusionBloodSplash assimilatedCivilianFusionBloodSplash
`);

/** By bit, as are all lists of classes and flags. */
export const MONSTER_CLASSES = slotNames(`
  player civilian defenceDrone possessedDrone defender fighter trooper hunter enforcer juggernaut drone compiler
  cyborg assimilatedCivilian tick yeti
`);

export const MONSTER_FLAGS = slotNames(`
  seesEverything flies alien major minor neverLeftOut floats cannotAttack usesSniperLedges invisible subtlyInvisible
  kamikaze berserker enlarged delayedHardDeath firesSymmetrically nuclearHardDeath cannotFireBackwards canDieInFlames
  waitsWithClearShot tiny attacksAtOnce notAfraidOfWater notAfraidOfSewage notAfraidOfLava notAfraidOfGoo
  canTeleportUnderLiquid picksWeaponsAtRandom weaknessesCauseSoftDeath screamsWhenCrushed makesSoundOnWaking
  canGrenadeClimb
`);

export const EFFECT_FLAGS = slotNames(`
  endsWhenAnimationLoops endsWhenTransferAnimationLoops soundOnly makesTwinVisible mediaEffect
`);

export const PROJECTILE_FLAGS = slotNames(`
  guided endsWhenAnimationLoops persistent alien gravity noHorizontalError noVerticalError worksControlPanels
  verticalErrorOnlyUpward melee persistentAndVirulent usuallyPassesTransparentSides sometimesPassesTransparentSides
  doubleGravity bouncesOffFloors penetratesLiquid becomesItem drawsBlood wandersHorizontally wandersVertically
  halfGravity crossesLiquidSurface passesThroughObjects
`);

export const WEAPON_FLAGS = slotNames(`
  automatic disappearsAfterUse instantShellCasingSound overloads randomAmmunitionOnPickup temporaryPowerup
  reloadsInOneHand firesOutOfPhase firesUnderLiquid triggersShareAmmunition secondaryHasAngularFlipping
`);

// Marathon 1 numbers its types otherwise. These are model-labelled, from the classes and references in its Physics file.

export const M1_MONSTERS = slotNames(`
  player assimilatedCivilian minorFighter majorFighter minorProjectileFighter majorProjectileFighter civilian1
  civilian2 civilian3 civilian4 - - minorEnforcer majorEnforcer minorCompiler majorCompiler minorInvisibleCompiler
  majorInvisibleCompiler minorHulk majorHulk minorHunter majorHunter juggernaut - minorLooker majorLooker
  invisibleLooker defenceDrone - - minorTrooper majorTrooper minorWasp majorWasp - - - - alienLeader
  grenadeDefenceDrone
`);

export const M1_PROJECTILES = slotNames(`
  rocket grenade pistolBullet rifleBullet staff staffBolt flamethrowerBurst claws minorHulkSlap majorHulkSlap
  compilerBoltMinor compilerBoltMajor alienWeapon fusionBoltMinor fusionBoltMajor hunter fist armageddonSphere
  armageddonElectricity juggernautRocket trooperBullet trooperGrenade waspSting waspSpit juggernautMissile
`);

export const M1_EFFECTS = slotNames(`
  rocketExplosion rocketContrail grenadeExplosion grenadeContrail bulletRicochet alienWeaponRicochet flamethrowerBurst
  fighterBloodSplash playerBloodSplash civilianBloodSplash assimilatedCivilianBloodSplash - clawsDetonation
  enforcerBloodSplash hulkBloodSplash - hulkSlapDetonation compilerBoltMinorDetonation compilerBoltMajorDetonation
  compilerBoltMajorContrail fighterProjectileDetonation fighterMeleeDetonation hunterProjectileDetonation hunterSpark
  minorFusionDetonation majorFusionDetonation majorFusionContrail fistDetonation armageddonSphereDetonation
  waspStingDetonation waspSpitDetonation waspBloodSplash trooperBloodSplash - defenceDroneSpark juggernautSpark
  alienLeaderBloodSplash metallicClang
`);

export const M1_MONSTER_CLASSES = slotNames(`
  player civilian defenceDrone fighter trooper hunter enforcer juggernaut - compiler hulk - looker - wasp
  assimilatedCivilian
`);

export const M1_WEAPON_FLAGS = slotNames(`
  automatic - disappearsAfterUse
`);

// Only the first of each are known to mean the same in Marathon 1.
export const M1_WEAPONS = WEAPONS.slice(0, 7);
export const M1_ITEMS = ITEMS.slice(0, 17);
export const M1_DAMAGE_TYPES = DAMAGE_TYPES.slice(0, 12);
