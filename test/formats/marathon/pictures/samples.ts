import { bytes, zeros } from '../../../support/bytes.js';
import { resourceFork, wad } from '../files/fixtures.js';
import { clutChunk, colourTable, indexedPict, pict16, pict32, pictChunk8, pictChunk16 } from './fixtures.js';

// A key that an edit adds comes back at another place in its model.
const inPict = (change) => ({ format: 'marathon/pict', change, alsoChanges: /(PICT 1100|pct)\.json$/ });

export const samples = [
  {
    title: 'Images in a resource fork',
    files: {
      'Images.imgA': resourceFork([
        ['PICT', 1100, indexedPict],
        ['PICT', 2100, pict16],
        ['clut', 1100, colourTable],
      ]),
    },
    edits: [
      inPict((pict) =>
        Object.assign(pict, { frame: { top: 0, left: 0, bottom: 2, right: 4 }, transferMode: 'dither' }),
      ),
      inPict((pict) => Object.assign(pict, { depth: 2, resolution: [144, 144] })),
      inPict(({ before }) => before.push({ opcode: 'shortComment', data: '0082' })),
      inPict(({ colourTable }) => colourTable.colours.splice(1, 1, '#123456')),
      { format: 'marathon/clut', change: ({ colours }) => colours.push('#123456789abc') },
    ],
  },
  {
    title: 'a PICT file',
    files: { 'Title.pct': bytes(zeros(512), pict32) },
    edits: [inPict((pict) => Object.assign(pict, { packing: 'threeBytes' }))],
  },
  {
    title: 'Images in a wad',
    files: {
      'Images.imgA': wad([
        {
          index: 1100,
          chunks: [
            ['pict', pictChunk8],
            ['clut', clutChunk],
          ],
        },
        { index: 2100, chunks: [['pict', pictChunk16]] },
        { index: 3100, chunks: [['PICT', pict32]] },
      ]),
    },
    edits: [
      { format: 'marathon/pict-chunk', change: (pict) => Object.assign(pict, { top: 5 }) },
      { format: 'marathon/clut-chunk', change: ({ colours }) => colours.splice(200, 1, '#123456') },
    ],
  },
];
