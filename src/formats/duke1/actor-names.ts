/** A cell holds an actor as this plus its place in `ACTOR_NAMES`. */
export const FIRST_ACTOR_CODE = 0x3000;

// biome-ignore format: a row is four codes
export const ACTOR_NAMES = [
  'emptyBox', 'elevator', 'leftBeltStart', 'leftBeltEnd',
  'rightBeltStart', 'rightBeltEnd', 'bootsBox', 'rocket',
  'grapplingHooksBox', 'flameToRight', 'flameToLeft', 'floatingRobot',
  'jumpingRobot', 'wheeledRobot', 'flameWheel', 'rayGunBox',
  'smallRobot', 'exit', 'dynamiteBox', 'orbMonster',
  'water', 'sodaBox', 'wallCrawlerFacingRight', 'wallCrawlerFacingLeft',
  'turkeyBox', 'explodingBridge', 'horizontalForceField', 'fanBlowingLeft',
  'fanBlowingRight', 'footballBox', 'joystickBox', 'floppyBox',
  'robohandBox', 'verticalForceField', 'helicopter', 'balloonBox',
  'camera', 'brownSpikes', 'rockLeftHalf', 'rockRightHalf',
  'roundWindow', 'moleculeBox', 'fallingSign', 'reactor',
  'hiddenSpike', 'flagBox', 'radioBox', 'teleporterA',
  'teleporterB', 'bouncingMine', 'playerStart', 'accessCardBox',
  'accessCardSlot', 'robohandSlot', 'extendingGirder', 'letterDBox',
  'letterUBox', 'letterKBox', 'letterEBox', 'rabbit',
  'fireMonster', 'wireMesh', 'windowLeftHalf', 'windowRightHalf',
  'message', 'protonScreen', 'finalProton', 'escapingProton',
  'redKey', 'greenKey', 'blueKey', 'magentaKey',
  'redLock', 'greenLock', 'blueLock', 'magentaLock',
  'redDoor', 'greenDoor', 'blueDoor', 'magentaDoor',
  'football', 'turkey', 'soda', 'floppy',
  'joystick', 'flag', 'radio', 'mine',
  'floorSpikes', 'ceilingSpikes',
] as const;

export type ActorName = (typeof ACTOR_NAMES)[number];
