// The core alone, in this process.
import assert from 'node:assert';
import { sameBytes } from '../../src/binary/index.js';
import { packGlb, unpackGlb } from '../../src/formats/raptor/archive-layout.js';
import { MAIN_PALETTE } from '../../src/formats/raptor/palette.js';
import { isPicture, isSprite, readFlatPicture } from '../../src/formats/raptor/picture-layout.js';
import { decode, encode } from '../../src/index.js';
import { encodePng, vgaPalette } from '../../src/media/index.js';
import { modelsOf } from '../floor.js';
import { loadCamoto } from '../peers.js';
import { type Bench, faster, GLB, inputOf, type Row, within } from '../row.js';
import { race } from '../timing.js';

const MAP = 'marathon/m1/Map.scen';

/** Work of a few milliseconds needs many runs before either side is compiled. */
const BRIEF_WARM_UPS = 50;

const glbOf = (bench: Bench) => [...inputOf(bench, GLB).values()][0];

const totalSize = (files: Uint8Array[]) => files.reduce((sum, { length }) => sum + length, 0);

function flatPictures(bench: Bench) {
  const { members } = unpackGlb(glbOf(bench));
  const colours = members.find(({ name }) => name === MAIN_PALETTE)?.bytes;
  assert(colours);
  const pictures = members.map(({ bytes }) => bytes).filter((bytes) => isPicture(bytes) && !isSprite(bytes));
  const toPngs = () => {
    const palette = vgaPalette(colours);
    return pictures.map((bytes) => encodePng({ ...readFlatPicture(bytes), palette }));
  };
  return { colours, pictures, toPngs };
}

const pictures: Row = {
  id: 'pictures',
  work: 'the 693 flat pictures of FILE0001.GLB to PNG',
  beside: 'Camoto',
  goal: { ...faster(5), text: '5× faster, files no larger' },
  alone: async (bench) => flatPictures(bench).toPngs(),
  async measure(bench) {
    const { graphics } = await loadCamoto();
    const { colours, pictures, toPngs } = flatPictures(bench);
    const byCamoto = () => {
      const { palette } = graphics.pal_vga_6bit.read({ main: colours });
      return pictures.map(readFlatPicture).map(({ pixels, ...size }) => {
        const picture = graphics.img_raw_linear_8bpp.read({ main: pixels }, size);
        return graphics.img_png.write(Object.assign(picture, { palette })).content.main;
      });
    };
    const [ours, theirs] = [totalSize(toPngs()), totalSize(byCamoto())];
    const remark = `${ours} bytes beside ${theirs}`;
    return { ...(await race(bench.runs, toPngs, byCamoto)), remark, falls: ours > theirs };
  },
};

const unpack: Row = {
  id: 'unpack',
  work: 'unpack that GLB',
  beside: 'Camoto',
  goal: faster(2),
  alone: async (bench) => unpackGlb(glbOf(bench)),
  async measure(bench) {
    const [main, { archives }] = [glbOf(bench), await loadCamoto()];
    const byCamoto = () => archives.arc_glb_raptor.parse({ main }).files.map((file) => file.getContent());
    return race(bench.runs, () => unpackGlb(main), byCamoto, BRIEF_WARM_UPS);
  },
};

const repack: Row = {
  id: 'repack',
  work: 'repack it',
  beside: 'Camoto',
  goal: faster(2),
  alone: async (bench) => packGlb(unpackGlb(glbOf(bench))),
  async measure(bench) {
    const [main, { arc_glb_raptor: handler }] = [glbOf(bench), (await loadCamoto()).archives];
    const [ours, theirs] = [unpackGlb(main), handler.parse({ main })];
    assert(sameBytes(packGlb(ours), main) && sameBytes(handler.generate(theirs).main, main));
    return race(
      bench.runs,
      () => packGlb(ours),
      () => handler.generate(theirs),
      BRIEF_WARM_UPS,
    );
  },
};

const mapModels: Row = {
  id: 'map',
  work: "Marathon 1's Map.scen to models, without previews",
  beside: 'JSON.stringify of the result',
  goal: within(3),
  alone: (bench) => decode(inputOf(bench, MAP), { previews: false }),
  async measure(bench) {
    const input = inputOf(bench, MAP);
    const toModels = () => decode(input, { previews: false });
    const models = modelsOf(await toModels());
    return race(bench.runs, toModels, () => models.map((model) => JSON.stringify(model)));
  },
};

const encodeUntouched = (id: string, name: string, path: string): Row => ({
  id,
  work: `encode the untouched tree of ${name}`,
  beside: 'its decode',
  goal: within(1),
  alone: async (bench) => encode((await decode(inputOf(bench, path))).files),
  async measure(bench) {
    const input = inputOf(bench, path);
    const { files } = await decode(input);
    return race(
      bench.runs,
      () => encode(files),
      () => decode(input),
    );
  },
});

export const CORE_ROWS = [
  pictures,
  unpack,
  repack,
  mapModels,
  encodeUntouched('encode-glb', 'FILE0001.GLB', GLB),
  encodeUntouched('encode-map', 'Map.scen', MAP),
];
