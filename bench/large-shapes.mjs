// Builds a Marathon Shapes file of made-up art with our encoder, after `npm run build`:
//   node bench/large-shapes.mjs PATH [MEGABYTES]
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import sharp from 'sharp';
import { encode } from '../dist/index.js';

const COLLECTIONS = 32;
const RAMP = 28;
const RAMPS = 8;
/** The encoder stores every bitmap anew, so a few pictures can fill a collection. */
const PICTURES = 8;
const FRAMES_A_VIEW = 4;

const KINDS = {
  sprite: { type: 'object', width: 128, height: 160, compressed: true, flags: ['columnOrder', 'transparent'] },
  wall: { type: 'wall', width: 128, height: 128, compressed: false, flags: ['columnOrder'] },
  landscape: { type: 'wall', width: 1024, height: 540, compressed: false, flags: [] },
};

function kindOf(collection) {
  if (collection >= 17 && collection <= 21) return 'wall';
  return collection >= 27 && collection <= 30 ? 'landscape' : 'sprite';
}

/** No two colours are alike. */
const channelsOf = (ramp, shade) => [1, 2, 4].map((bit) => 8 + shade * (ramp & bit ? 8 : 3) + (bit === 4 ? ramp : 0));

const colourTable = (shift) => [
  ...['#0000ff', '#ff00ff', '#00ffff'],
  ...Array.from({ length: RAMPS * RAMP }, (_, at) => {
    const channels = channelsOf((Math.floor(at / RAMP) + shift) % RAMPS, at % RAMP);
    return `#${Buffer.from(channels).toString('hex')}`;
  }),
];

/** Shaded patches with grain, so that it packs no better than painted art. A sprite is an oval of them. */
async function paint({ width, height, compressed }, seed) {
  const rgba = Buffer.alloc(width * height * 4);
  let [state, opaque] = [seed + 1, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (compressed && Math.hypot((2 * x) / width - 1, (2 * y) / height - 1) > 1) continue;
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      const shade = Math.round(10 + 10 * Math.sin(x / 9 + seed) * Math.cos(y / 13)) + (state >>> 29);
      rgba.set([...channelsOf(((x >> 5) + (y >> 4) + seed) % RAMPS, shade), 255], (y * width + x) * 4);
      opaque++;
    }
  }
  const png = await sharp(rgba, { raw: { width, height, channels: 4 } })
    .png({ compressionLevel: 1 })
    .toBuffer();
  return { png, storedSize: opaque + (compressed ? 8 * width : 4 * height) };
}

/** By turns of eight views and of one, until every frame is shown. */
function sequencesOver(frameCount) {
  const sequences = [];
  for (let next = 0; next < frameCount; ) {
    const viewCount = sequences.length % 2 === 0 ? 8 : 1;
    const view = () => Array.from({ length: FRAMES_A_VIEW }, () => next++ % frameCount);
    sequences.push({
      name: `sequence ${sequences.length}`,
      views: viewCount === 8 ? 'eight' : 'one',
      frames: Array.from({ length: viewCount }, view),
      ...{ ticksPerFrame: 3, keyFrame: 0, loopFrame: 0, transferMode: 'normal', transferPeriod: 12, scale: 0 },
      ...{ firstFrameSound: null, keyFrameSound: null, lastFrameSound: null },
    });
  }
  return sequences;
}

function collectionOf(kind, count) {
  const { type, width, height, compressed, flags } = KINDS[kind];
  const each = (make) => Array.from({ length: count }, (_, at) => make(at));
  const foot = { x: width / 2, y: height };
  return {
    $format: 'marathon/collection',
    type,
    scale: 4,
    sequences: type === 'object' ? sequencesOver(count) : [],
    frames: each((bitmap) => ({ flags: [], minimumLight: 0, bitmap, origin: foot, key: foot })),
    bitmaps: each((at) => ({ picture: { file: `${kind}-${at % PICTURES}.png` }, compressed, flags })),
    colourTables: [0, 1, 2, 3].map(colourTable),
  };
}

const [path, megabytes = '100'] = process.argv.slice(2);
if (!path || !(Number(megabytes) > 0)) {
  console.error('usage: node bench/large-shapes.mjs PATH [MEGABYTES]');
  process.exit(2);
}

const tree = new Map();
const addJson = (name, value) => tree.set(name, Buffer.from(JSON.stringify(value)));
const share = (Number(megabytes) * 1e6) / COLLECTIONS;
for (const [kind, look] of Object.entries(KINDS)) {
  const pictures = await Promise.all(Array.from({ length: PICTURES }, (_, seed) => paint(look, seed)));
  for (const [at, { png }] of pictures.entries()) tree.set(`${kind}-${at}.png`, png);
  addJson(`${kind}.json`, collectionOf(kind, Math.ceil(share / pictures[0].storedSize)));
}
addJson('Shapes.json', {
  $format: 'marathon/shapes',
  collections: Array.from({ length: COLLECTIONS }, (_, at) => ({
    standard: { file: `${kindOf(at)}.json` },
    trueColour: null,
  })),
});
addJson('manifest.json', { version: 1, inputs: [{ name: 'Shapes', format: 'marathon/shapes', file: 'Shapes.json' }] });

const shapes = (await encode(tree)).files.get('Shapes');
mkdirSync(dirname(path), { recursive: true });
writeFileSync(path, shapes);
console.log(`${path}: ${shapes.length} bytes`);
