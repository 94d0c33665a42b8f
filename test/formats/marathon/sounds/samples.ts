import { macBinary, resourceFork } from '../files/fixtures.js';
import { extended, sndResource, soundsFile, soundsPatch } from './fixtures.js';

const inSlot = (change) => ({ format: 'marathon/sounds', change: ({ sources }) => change(sources[0][1]) });

export const samples = [
  {
    title: 'Sounds and a patch for them',
    files: { Sounds: soundsFile(), 'Extra sounds': soundsPatch() },
    edits: [
      inSlot((slot) => Object.assign(slot, { behaviour: 'quiet', flags: ['cannotChangePitch'], highPitch: 1.1 })),
      inSlot(({ permutations }) => Object.assign(permutations[0], { rate: 22254.25, loopStart: 2, baseNote: 72 })),
      inSlot(({ permutations }) => Object.assign(permutations[1], { header: 'extended' })),
      { format: 'marathon/sounds-patch', change: ({ sounds }) => Object.assign(sounds[0], { skipChance: 100 }) },
    ],
  },
  {
    title: 'Sounds of Marathon 1',
    files: {
      'Sounds.sndz': macBinary({
        resources: resourceFork([
          ['snd ', 1000, sndResource()],
          ['snd ', 1001, sndResource(extended)],
        ]),
      }),
    },
    edits: [
      { format: 'marathon/snd', change: (sound) => Object.assign(sound, { loopEnd: 3 }) },
      { format: 'marathon/snd', change: ({ commands }) => commands.unshift({ command: 'nothing', second: 7 }) },
    ],
  },
];
