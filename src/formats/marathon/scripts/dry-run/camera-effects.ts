// The instructions for cameras and their paths.
import { shortFloat } from '../program.js';
import { change, type Effect, type Effects, fault } from './effect.js';
import type { State, Viewpoint } from './state.js';

/** Of cameras, of paths, and of points on one path. */
const MOST = 256;

function several<T>(count: number, what: string, make: () => T): T[] {
  if (count < 1 || count > MOST) fault(`a dry run takes 1 to ${MOST} ${what}, not ${count}`);
  return Array.from({ length: count }, make);
}

const cameraAt = ({ cameras }: State, number: number) =>
  cameras[number] ?? fault(`there is no camera ${number}: Init_Cameras made ${cameras.length - 1}`);

const pathAt = ({ paths }: State, number: number | null) =>
  paths[(number ?? 0) - 1] ?? fault(number === null ? 'no path is selected' : `New_Path has not made path ${number}`);

function pointAt(state: State, number: number): Viewpoint {
  const { points } = pathAt(state, state.selectedPath);
  return points[number] ?? fault(`path ${state.selectedPath} has points 0 to ${points.length - 1}, not ${number}`);
}

type Selection = (state: State) => [name: string, Viewpoint];

const camera: Selection = (state) => [`camera ${state.selectedCamera}`, cameraAt(state, state.selectedCamera)];

const point: Selection = (state) => [
  `point ${state.selectedPoint} of path ${state.selectedPath}`,
  pointAt(state, state.selectedPoint),
];

function setters(select: Selection): Record<'polygon' | 'position' | 'direction', Effect> {
  return {
    polygon({ state, integers: [polygon] }) {
      const [name, view] = select(state);
      return change(`${name} polygon`, view, 'polygon', polygon);
    },
    position({ state, values }) {
      const [name, view] = select(state);
      return change(`${name} position`, view, 'position', values.map(shortFloat));
    },
    direction({ state, values }) {
      const [name, view] = select(state);
      [view.yaw, view.pitch] = values.map(shortFloat);
      return `${name} looks at yaw ${view.yaw}, pitch ${view.pitch}`;
    },
  };
}

const [ofCamera, ofPoint] = [setters(camera), setters(point)];

function selectCamera(state: State, number: number): string {
  delete cameraAt(state, number).travel;
  return change('selected camera', state, 'selectedCamera', number);
}

const activateCamera = (state: State) => change('active camera', state, 'activeCamera', state.selectedCamera);

const speedSetter =
  (key: 'moveSpeed' | 'rollSpeed'): Effect =>
  ({ state, integers: [speed] }) =>
    change(`path ${state.selectedPath} ${key}`, pathAt(state, state.selectedPath), key, speed);

export const cameraEffects: Effects = {
  Init_Cameras({ state, integers: [count] }) {
    if (state.cameras.length > 1) fault('the cameras are already made');
    state.cameras.push(...several(count, 'cameras', () => ({})));
    return `makes ${count} cameras`;
  },
  Select_Camera: ({ state, integers: [number] }) => selectCamera(state, number),
  Activate_Camera: ({ state }) => activateCamera(state),
  Use_Camera({ state, integers: [number] }) {
    selectCamera(state, number);
    return activateCamera(state);
  },
  Set_Camera_Poly: ofCamera.polygon,
  Set_Camera_Pos: ofCamera.position,
  Set_Camera_YP: ofCamera.direction,

  Init_Paths({ state, integers: [count] }) {
    if (state.paths.length > 0) fault('the paths are already made');
    state.paths = several(count, 'paths', () => null);
    return `makes room for ${count} paths`;
  },
  New_Path({ state: { paths }, integers: [number, count] }) {
    if (paths[number - 1]) fault(`path ${number} exists already`);
    if (paths[number - 1] === undefined) fault(`Init_Paths made room for ${paths.length} paths, from 1; not ${number}`);
    paths[number - 1] = { points: several(count, 'points', () => ({})), moveSpeed: 0, rollSpeed: 0 };
    return `makes path ${number} with ${count} points`;
  },
  Dispose_Path({ state, integers: [number] }) {
    pathAt(state, number);
    state.paths[number - 1] = null;
    return `disposes of path ${number}`;
  },
  Select_Path({ state, integers: [number] }) {
    pathAt(state, number);
    return change('selected path', state, 'selectedPath', number);
  },
  Set_Path_Move_Speed: speedSetter('moveSpeed'),
  Set_Path_Roll_Speed: speedSetter('rollSpeed'),
  Select_Point({ state, integers: [number] }) {
    pointAt(state, number);
    return change('selected point', state, 'selectedPoint', number);
  },
  Set_Point_Poly: ofPoint.polygon,
  Set_Point_Pos: ofPoint.position,
  Set_Point_YP: ofPoint.direction,
  Start_Camera_On_Path({ state, tick, integers: [path] }) {
    const { points, moveSpeed, rollSpeed } = pathAt(state, path);
    // A speed is the number of frames from one point to the next.
    const untilTick = tick + (points.length - 1) * Math.max(1, moveSpeed, rollSpeed);
    cameraAt(state, state.selectedCamera).travel = { path, untilTick };
    return `camera ${state.selectedCamera} follows path ${path} until tick ${untilTick}`;
  },
};

/** At the end of its path a camera hands the view back to the player. Returns what happened. */
export function endTravels(state: State, tick: number): string[] {
  const arrivals: string[] = [];
  for (const [number, camera] of state.cameras.entries()) {
    if (!camera.travel || camera.travel.untilTick > tick) continue;
    arrivals.push(`camera ${number} reaches the end of path ${camera.travel.path}`);
    delete camera.travel;
    if (state.activeCamera === number) state.activeCamera = 0;
    if (state.selectedCamera === number) state.selectedCamera = 0;
  }
  return arrivals;
}
