import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** A layer may import from those after it. Those in one list may not import from each other. */
const LAYERS = [
  ['src/cli/', 'src/index.ts'],
  ['routes/', 'workers/'],
  ['src/service/'],
  ['src/tree/'],
  ['src/formats/'],
  ['src/media/'],
  ['src/binary/'],
  ['src/version.ts'],
];

const imports = ['src', 'routes', 'workers']
  .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => join(top, name)))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((from) =>
    Array.from(
      readFileSync(from, 'utf8').matchAll(/^(?:import|export)( type)?[^;'=]*?from '(.+)';|import\('(.+?)'\)/gm),
      ([, isType, eager, lazy]) => {
        const name = eager ?? lazy;
        const to = name.startsWith('.') ? join(dirname(from), name).replace(/\.js$/, '.ts') : name;
        return { from, to, isOurs: name.startsWith('.'), isType: Boolean(isType), isLazy: Boolean(lazy) };
      },
    ),
  );

const breaking = (rule) => imports.filter(rule).map(({ from, to }) => `${from} imports ${to}`);
const roomOf = (file) => LAYERS.flat().find((room) => file.startsWith(room));
const depthOf = (file) => LAYERS.findIndex((rooms) => rooms.includes(roomOf(file)));
const isViewer = (file) => file.startsWith('src/viewer/');

test('the scan sees the imports', () => {
  expect(imports).toContainEqual(
    expect.objectContaining({ from: 'src/tree/detect.ts', to: 'src/formats/registry.ts' }),
  );
});

test('imports point one way', () => {
  const pointsUp = ({ from, to }) => roomOf(from) !== roomOf(to) && (depthOf(from) < 0 || depthOf(to) <= depthOf(from));
  expect(
    breaking((each) => each.isOurs && each.to !== 'package.json' && !isViewer(each.from) && pointsUp(each)),
  ).toEqual([]);
});

test('no game imports from another, and only the registry knows them all', () => {
  const gameOf = (file) => file.match(/^src\/formats\/(?!common\/)(\w+)\//)?.[1];
  // Marathon's editor and script runner are features of that one game.
  const mayKnow = (file) => /^src\/(formats\/registry|index|tree\/(edit|run-script))/.test(file);
  expect(
    breaking(
      ({ from, to, isType }) =>
        gameOf(to) && gameOf(to) !== gameOf(from) && !mayKnow(from) && !(isType && !gameOf(from)),
    ),
  ).toEqual([]);
});

test('the core touches no disk, network or process', () => {
  const isCore = (file) => depthOf(file) >= depthOf('src/tree/');
  expect(breaking(({ from, to }) => isCore(from) && /^node:(?!(buffer|crypto|zlib|module)$)/.test(to))).toEqual([]);
});

test('the command line loads the service only when it is asked to', () => {
  const isService = (file) => /^(routes|workers|src\/service)\//.test(file);
  const isStartUp = (file) => /^src\/cli\/(main\.ts|commands\/)/.test(file);
  expect(breaking(({ from, to, isLazy, isType }) => isStartUp(from) && isService(to) && !isLazy && !isType)).toEqual(
    [],
  );
});

test('the viewer takes nothing but types from the rest', () => {
  expect(breaking(({ from, to, isOurs, isType }) => isViewer(from) && isOurs && !isViewer(to) && !isType)).toEqual([]);
});
