/** An actor's number is both its type in a level and its place in ACTRINFO.MNI. Each line starts with a number. */
const TABLE = `
    0 hoverRobot redBlast yellowBlast impactFlame statueEyesLeft
    5 dukeFacingLeft dukeFacingRight rocketShotUp rocketShotDown rocketShotLeft
   10 rocketShotRight smokePuff hoverRobotScrapA hoverRobotScrapB emptyBarrel
   15 barrelScrapA barrelScrapB barrelScrapC barrelScrapD rocketLauncher
   20 flameThrower flameShotUp standardGun laserGun laserShotHorizontal
   25 laserShotVertical gunShotHorizontal gunShotVertical healthAtom menuFont
   30 mainMenuCaption catLeft catRight gunFlashUp gunFlashDown
   35 gunFlashLeft gunFlashRight accessCard wallFlamerRight wallFlamerLeft
   40 wallFlameRight wallFlameLeft boxedBomb mushroomCloud globeGlass
   45 blueGlobe redGlobe greenGlobe whiteGlobe hoppingRobot
   50 teleporterA teleporterB rapidFireIcon rapidFire rocketTurret
   55 turretRocketLeft turretRocketUp turretRocketRight robotCarrier robotPod
   60 robotPodScrapA robotPodScrapB bomber largeBomb spikedBall
   65 bombFire reactor slimeBlob slimeJar hoverRobotArrival
   70 ceilingSlimeBlob dukeDisintegrating globeShardA globeShardB whiteFlash
   75 wasteBarrel smallBomb statusPanel snake ceilingCamera
   80 floorCamera suckerPlant nextFromMedium nextOnHardOnly smokeCloud
   85 reactorBoltLeft reactorBoltRight shipRight shipLeft parkedShipLeft
   90 parkedShipRight shipShot shipExhaust cloakBarrierLeft fleshScrap
   95 brokenMissile missileScrap wallCrawler eyePlantLeft eyePlantRight
  100 thrownEye episode2Boss movingWallA wallMarkerA wallMarkerB
  105 - movingWallB droneBody droneEngineRight droneEngineLeft
  110 droneEngineBelow droneFlameBelow droneFlameLeft droneFlameRight cloak
  115 hoverRobotMaker movingWallC slimePipe slimeDrip forceField
  120 cardSlot key keyhole points100 points500
  125 points2000 points5000 points10000 verticalDoor keyholePost
  130 fan laserTurret horizontalDoor checkpoint skeleton
  135 enemyLaserA enemyLaserB movingWallD movingWallE exit
  140 turretPost movingWallF movingWallG movingWallH missile
  145 creditsText pressAnyKey enemyGunFlashLeft enemyGunFlashRight missileExhaust
  150 ceilingClaw floatingTurret clawScrapA clawScrapB spider
  155 letterN letterU letterK letterE guardRight
  160 gameCartridge emptyWhiteBox emptyGreenBox emptyRedBox emptyBlueBox
  165 yellowSpark greenSpark blueSpark sodaCan canScrapA
  170 canScrapB guardLeft sunglasses telephone sixPack
  175 closingTeaser greenBird creditsCaption restoreCaption saveCaption
  180 optionsCaption radio floppyDisk television camera
  185 computer compactDisc letterM floorSpikes statueLeft
  190 statueRight statueEyesRight statueShardLeftA statueShardLeftB statueShardLeftC
  195 statueShardLeftD statueShardRightA statueShardRightB statueShardRightC statueShardRightD
  200 episode1Boss boxedTurkey turkey redBird flameShotDown
  205 flameShotLeft flameShotRight musicCaption exitSignRight lift
  210 wantedScreen cloakIcon lavaPool messageDroneA messageDroneB
  215 messageDroneC messageDroneD guardAtConsole cloakBarrierRight crusher
  220 messageDroneE water lavaFallA lavaFallB waterfallA
  225 waterfallB waterDrip drippingWater splashLeft splashMiddle
  230 splashRight lavaFountain thrownSpider waterSurface largeWater
  235 acidPool radarDish radarScreen hintGlobeIcon hintGlobe
  240 hintMachine spiderWind blownScrap blownSpider wheeledRobot
  245 soundCaption flameJetA flameJetB flameJetC flameJetD
  250 airlockLeft airlockRight exitSignLeft grabbingPrisoner blastTrigger
  255 prisonerHand bossRocketUp puddleA puddleB bossRocketDown
  260 fanRibbons idlePrisoner floorFireA floorFireB orderingCaption
  265 episode3Boss controlsCaption episode1Picture episode2Picture episode3Picture
  270 episode4Picture smallShipA smallShipB smallShipC tShirt
  275 videoTape storyBook storyCell storyTooth episode4Boss
  280 episode4BossShot noticeCaption highScoresCaption skillCaption instructionsCaption
  285 episodesCaption episode1Caption episode2Caption episode3Caption episode4Caption
  290 collectedN collectedU collectedK collectedE collectedM
  295 speedSlider arrowSign newsReaderMouth menuKeysBar alienSoldier
  300 alienSoldierShot speedCaption`;

export const ACTOR_NAMES: readonly (string | undefined)[] = TABLE.split(/\s+/)
  .filter((word) => /^\D/.test(word))
  .map((word) => (word === '-' ? undefined : word));

/** A type that a model gives by name or by number. */
export const actorNumber = (type: string | number) => (typeof type === 'number' ? type : ACTOR_NAMES.indexOf(type));

/** The markers that take the next actor of the list out of the easier games, and where it then appears. */
export const DIFFICULTY_MARKERS: Readonly<Record<string, string | undefined>> = {
  nextFromMedium: 'medium and hard',
  nextOnHardOnly: 'hard only',
};
