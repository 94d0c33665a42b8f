import { macBinary, resourceFork } from '../files/fixtures.js';
import {
  collection,
  firstColours,
  shapesFile,
  shapesPatch,
  spriteInRuns,
  trueColourCollection,
  wall,
} from './fixtures.js';

const inCollection = (change) => ({ format: 'marathon/collection', change });
const inPatch = (change) => ({ format: 'marathon/shapes-patch', change: ({ blocks }) => change(blocks[1]) });

export const samples = [
  {
    title: 'Shapes and a patch for them',
    files: { 'Shapes.shpA': shapesFile(collection(), trueColourCollection()), 'Hunter.ShPa': shapesPatch() },
    edits: [
      {
        format: 'marathon/shapes',
        change: ({ collections }) => Object.assign(collections[0], { standard: { offset: 0, length: 0 } }),
      },
      inCollection((model) => Object.assign(model, { type: 'scenery', scale: 5 })),
      inCollection(({ sequences }) => Object.assign(sequences[0], { name: 'läuft', ticksPerFrame: 2 })),
      inCollection(({ sequences }) => Object.assign(sequences[0], { frames: [[1, null, 0]], keyFrameSound: 9 })),
      inCollection(({ frames }) => Object.assign(frames[0], { origin: { x: -3, y: 9 }, minimumLight: 0.3 })),
      inCollection(({ frames }) => frames.push({ ...frames[1], flags: ['keyPointObscured'] })),
      inCollection(({ bitmaps }) => Object.assign(bitmaps[0], { compressed: false, flags: ['transparent'] })),
      inCollection(({ colourTables }) => colourTables[0].splice(3, 1, { colour: '#abcdef', flags: ['selfLit'] })),
      inCollection(({ colourTables }) => colourTables.push(colourTables[0])),
      inPatch(({ header }) => Object.assign(header, { frameCount: 9 })),
      inPatch(({ sequences }) => Object.assign(sequences[0], { index: 0, transferMode: 'wobble' })),
      inPatch(({ frames }) => Object.assign(frames[0], { key: { x: 1, y: 1 } })),
      inPatch(({ bitmaps }) => Object.assign(bitmaps[0], { flags: [] })),
    ],
  },
  {
    title: 'a shapes patch with its own colours',
    files: { Patch: shapesPatch({ colours: firstColours }) },
    edits: [inPatch(({ colourTables }) => colourTables[0].colours.splice(3, 1, '#0102a3'))],
  },
  {
    title: 'Shapes of Marathon 1',
    files: {
      'Shapes.shps': macBinary({
        resources: resourceFork([['.256', 133, collection({ bitmaps: [spriteInRuns, wall] })]]),
      }),
    },
    edits: [
      { format: 'marathon/m1-collection', change: ({ bitmaps }) => Object.assign(bitmaps[1], { compressed: true }) },
    ],
  },
];
