import { bytes, padded } from '../../../support/bytes.js';
import { singleLevel } from '../maps/fixtures.js';
import { appleDouble, appleSingle, macBinary, resourceFork } from './fixtures.js';

const resources = resourceFork([
  ['STR ', 128, bytes(2, 'Hi'), 'Greeting'],
  ['vers', 1, bytes(1, 0)],
  ['STR ', -16396, bytes()],
]);

const finderInfo = [9, padded(32, 'sce252.4')];
const retype = ({ members }) => Object.assign(members.at(-1), { fileType: 'sceA' });

export const samples = [
  {
    title: 'a map in MacBinary',
    files: { 'Map.bin': macBinary({ data: singleLevel(), resources }) },
    edits: [
      {
        format: 'marathon/mac-binary',
        change: (file) => Object.assign(file, { name: 'Kärte', modified: '2001-02-03T04:05:06' }),
      },
      { format: 'marathon/resource-fork', change: ({ members }) => Object.assign(members[2], { name: 'Version' }) },
    ],
  },
  {
    title: 'a map in AppleSingle',
    files: { Map: appleSingle([[3, bytes('Map')], [1, singleLevel()], [2, resources], finderInfo]) },
    edits: [{ format: 'marathon/apple-single', change: retype }],
  },
  {
    title: 'a map beside its AppleDouble, and a bare resource fork',
    files: {
      Map: singleLevel(),
      '__MACOSX/._Map': appleDouble([[2, resources], finderInfo]),
      'Strings.rsrc': resources,
    },
    edits: [{ format: 'marathon/apple-double', change: retype }],
  },
];
