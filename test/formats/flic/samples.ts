import { flcFile, fliFile } from './fixtures.js';

export const samples = [
  {
    title: 'an FLI',
    files: { 'INTRO.FLI': fliFile() },
    edits: [
      { format: 'common/flic', change: (movie) => Object.assign(movie, { delay: 3, ringFrame: false }) },
      { format: 'common/flic', change: (movie) => movie.colours.splice(2, 1, '#ffff00') },
    ],
  },
  { title: 'an FLC', files: { 'LOGO.FLC': flcFile() } },
];
