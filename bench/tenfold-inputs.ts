// Inputs that can be made at any scale. All but the Shapes file repeat the parts of a real file.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packGlb, unpackGlb } from '../src/formats/raptor/archive-layout.js';
import { MAIN_PALETTE } from '../src/formats/raptor/palette.js';
import { isPicture } from '../src/formats/raptor/picture-layout.js';
import { decode, encode, type FileSet } from '../src/index.js';
import { layOutZip } from '../src/service/store/zip-layout.js';
import { type Bench, GLB, inputOf } from './row.js';

export interface Scalable {
  id: string;
  title: string;
  /** How many of them the smaller input has. */
  count: number;
  make(count: number, bench: Bench): Promise<FileSet>;
}

/** `count` of the items, by turns. */
const cycle = <T>(items: readonly T[], count: number) =>
  Array.from({ length: count }, (_, at) => items[at % items.length]);

/** Small parts, so that the cost of a part cannot hide one that grows with their number. */
const SMALL_BYTES = 1100;

const archive: Scalable = {
  id: 'archive',
  title: 'pictures in a Raptor archive',
  count: 5000,
  async make(count, bench) {
    const { members } = unpackGlb([...inputOf(bench, GLB).values()][0]);
    const small = members.filter(({ bytes }) => isPicture(bytes) && bytes.length < SMALL_BYTES);
    const palette = members.filter(({ name }) => name === MAIN_PALETTE);
    return new Map([['FILE0009.GLB', packGlb({ members: [...palette, ...cycle(small, count)] })]]);
  },
};

/** One note of an IMF song: register, value and delay. */
const NOTE = Uint8Array.of(0, 0, 0, 0, 0xa0, 0x44, 0, 0, 0xb0, 0x32, 70, 0, 0xb0, 0x12, 70, 0);

/** A song looks among all the files for the nearest that tells its game. */
const zip: Scalable = {
  id: 'zip',
  title: 'folders in a zip, each with a Duke Nukem II sound and a song',
  count: 1000,
  async make(count, bench) {
    const mod = [...inputOf(bench, 'duke2/members/SB_20.MNI'), ['SONG.IMF', NOTE] as const];
    const files = Array.from({ length: count }, (_, at) =>
      mod.map(([name, bytes]) => [`mod ${at}/${name}`, bytes] as const),
    );
    return new Map([['mods.zip', Buffer.concat(layOutZip(new Map(files.flat())).chunks)]]);
  },
};

const shapes: Scalable = {
  id: 'shapes',
  title: 'MB of Marathon Shapes',
  count: 20,
  async make(count, { scratch }) {
    const path = join(scratch, 'Shapes');
    execFileSync(process.execPath, ['bench/large-shapes.mjs', path, String(count)]);
    return new Map([['Shapes', readFileSync(path)]]);
  },
};

const LEVELS_REPEATED = 5;

const map: Scalable = {
  id: 'map',
  title: 'levels in a Marathon map',
  count: 4 * LEVELS_REPEATED,
  async make(count, bench) {
    const { files, manifest } = await decode(inputOf(bench, 'marathon/m1/Map.scen'), { previews: false });
    const path = manifest.assets.find(({ format }) => format === 'marathon/wad')?.files[0].path;
    assert(path);
    const model = JSON.parse(Buffer.from(files.get(path) as Uint8Array).toString());
    model.members = cycle(model.members.slice(0, LEVELS_REPEATED), count);
    return (await encode(files.set(path, Buffer.from(JSON.stringify(model))))).files;
  },
};

export const SCALABLES = [archive, zip, shapes, map];
