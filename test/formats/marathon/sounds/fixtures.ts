import { be16, be32, bytes, hex, padded, zeros } from '../../../support/bytes.js';

/** 22254.545 Hz, four samples, looped from 1 to 4. */
export const standard = hex('00000000 00000004 56ee8ba3 00000001 00000004 00 3c | 80 ff 00 81');

/** 22050 Hz, two frames of 16-bit stereo. */
export const extended = bytes(
  hex('00000000 00000002 56220000 00000000 00000000 ff 3c | 00000002 400dac44000000000000'),
  [zeros(12), be16(16), zeros(14)],
  hex('0102 ffff 8000 7fff'),
);

/** 11025 Hz, three signed 8-bit samples. */
export const signed = bytes(
  hex('00000000 00000001 2b110000 00000000 00000000 fe 3c | 00000003'),
  [zeros(14), 'twos', zeros(12), be16(-1, 0, 0, 8)],
  hex('00 7f 80'),
);

export const sndResource = (sound = standard) => bytes(hex('0001 0001 0005 00000080 0001 8051 0000 00000014'), sound);

/** Loud, ambient, played three times in four, at a pitch of 1 to 1.25. */
export const definition = ({ code = 10, group, offsets = [0], count = offsets.length, single, total = single }) =>
  padded(
    64,
    be16(code),
    hex('0002 0040 2000 00010000 00014000'),
    be16(count, 0),
    be32(group, single, total, ...offsets),
  );

export const emptySlot = padded(64, be16(-1));

export const soundsHeader = (sources, slots) => padded(260, be32(1), 'snd2', be16(sources, slots));

/** Two sources of three slots. Slot 1 has two permutations in the first, and one in the second. */
export const soundsFile = () =>
  bytes(
    soundsHeader(2, 3),
    [emptySlot, definition({ group: 644, offsets: [0, 26], single: 26, total: 93 }), emptySlot],
    [emptySlot, definition({ group: 737, single: 72 }), emptySlot],
    [standard, signed, extended],
  );

/** Replaces slot 1 of the second source. */
export const soundsPatch = () =>
  bytes(
    ['sndc', be16(0, 216), definition({ group: 0, offsets: [0, 26], single: 26, total: 98 })],
    [be32(26, 72), standard, extended],
  );
