import { hex, le16 } from '../../support/bytes.js';
import { adpcmSound, EFFECTS, pcmSound, screenFile, songFile, speakerFile, vocBlock, vocFile } from './fixtures.js';

export const samples = [
  {
    title: 'sampled sounds',
    files: {
      'PLAIN.VOC': pcmSound(),
      'BLOCKS.VOC': vocFile(vocBlock(1, hex('9c 00 1020')), vocBlock(3, le16(2), 0x9c), vocBlock(4, le16(7))),
    },
    edits: [
      { format: 'common/voc', asset: 'BLOCKS.VOC', change: ({ blocks }) => Object.assign(blocks[2], { data: '0900' }) },
    ],
  },
  { title: 'a sound in ADPCM', files: { 'LASER.VOC': adpcmSound() } },
  {
    title: 'a song, a screen and speaker effects',
    files: {
      'SONG.IMF': songFile(),
      'EXIT.BIN': screenFile('Thank you for playing', '\xc9\xcd\xbb'),
      'BEEPS.SND': speakerFile(EFFECTS, { tail: 'left over' }),
    },
    edits: [
      { format: 'common/imf', change: ({ events }) => events.splice(1, 1, [0xa0, 0x57, 0], [0xb0, 0x2d, 9]) },
      { format: 'common/b800', change: ({ text }) => text.splice(2, 1, '☺ ½ ▓'.padEnd(80)) },
      { format: 'common/b800', change: ({ background }) => background.splice(24, 1, 'c'.repeat(80)) },
      { format: 'common/snd', change: ({ effects }) => effects[0].divisors.push(7, 8) },
    ],
  },
];
