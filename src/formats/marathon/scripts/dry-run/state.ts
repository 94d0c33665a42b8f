// What a dry run changes.
import type { Value } from '../../../../binary/index.js';
import type { Conditions, fog, monster, monsterType, platform, World } from './world.js';

export interface Viewpoint {
  polygon?: number;
  position?: number[];
  yaw?: number;
  pitch?: number;
}

export interface Camera extends Viewpoint {
  /** While it moves. */
  travel?: { path: number; untilTick: number };
}

export interface CameraPath {
  points: Viewpoint[];
  moveSpeed: number;
  rollSpeed: number;
}

export interface Monster extends Required<Value<typeof monster>> {
  /** The monster that it attacks. */
  target?: number;
  /** The polygon that it heads for. */
  goal?: number;
}

export type MonsterType = Value<typeof monsterType>;
export type Platform = Value<typeof platform>;
export type Fog = Required<Value<typeof fog>>;

export interface State extends Required<Conditions> {
  items: Record<string, number>;
  weapon: string;
  playerEnabled: boolean;
  interfaceVisible: boolean;
  motionSensor: boolean;
  soundtrack: number | null;
  fog: Fog;
  underFog: Fog;
  platforms: Record<string, Platform>;
  monsters: Monster[];
  monsterTypes: Record<string, MonsterType>;
  /** Camera 0 is the player's own view. */
  cameras: Camera[];
  selectedCamera: number;
  activeCamera: number;
  /** Path 1 comes first. One that was not made, or was disposed of, is null. */
  paths: (CameraPath | null)[];
  selectedPath: number | null;
  selectedPoint: number;
  timerStart: number;
  /** Where Get_Random has got to. */
  seed: number;
}

export function initialState(given: World): State {
  const world = structuredClone(given);
  const { life = 150, oxygen = 10800, polygon = 0, items = { fist: 1, magnum: 1, magnum_magazine: 3 } } = world;
  const { tags = {}, lights = {}, platforms = {}, monsters = [], monsterTypes = {}, seed = 1 } = world;
  const noFog = (): Fog => ({ present: false, depth: 8, colour: [0.5, 0.5, 0.5] });
  return {
    life,
    oxygen,
    polygon,
    items,
    weapon: world.weapon ?? (items.magnum ? 'magnum' : 'fist'),
    playerEnabled: true,
    interfaceVisible: true,
    motionSensor: true,
    soundtrack: null,
    fog: { ...noFog(), ...world.fog },
    underFog: { ...noFog(), ...world.underFog },
    tags,
    lights,
    platforms,
    monsters: monsters.map(newMonster),
    monsterTypes,
    cameras: [{}],
    selectedCamera: 0,
    activeCamera: 0,
    paths: [],
    selectedPath: null,
    selectedPoint: 0,
    timerStart: 0,
    seed,
  };
}

export function newMonster(given: Value<typeof monster>): Monster {
  const { type, polygon, vitality = 100, active = false, action = 'stationary', mode = 'unlocked' } = given;
  return { type, polygon, vitality, active, action, mode };
}
