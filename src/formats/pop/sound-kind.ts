import { boolean, type Codec, damaged, described } from '../../binary/index.js';

const SOUND_KINDS = { speaker: 0, digitised: 1, midi: 2 };

const LOOPS = 0x80;

type SoundKind = keyof typeof SOUND_KINDS;

export const isSoundOf = (kind: SoundKind, bytes: Uint8Array) =>
  bytes.length > 0 && (bytes[0] & ~LOOPS) === SOUND_KINDS[kind];

/** A sound's first byte: its kind, which the format implies, and whether it loops. */
export const loopsAs = (kind: SoundKind): Codec<boolean> => ({
  ...described('The sound repeats until the game stops it.', boolean()),
  size: 1,
  read(reader) {
    const stored = reader.take(1);
    if (!isSoundOf(kind, stored)) throw damaged(`${stored[0]} does not start a ${kind} sound`, reader.offset - 1);
    return stored[0] >= LOOPS;
  },
  write: (writer, loops) => writer.byte(SOUND_KINDS[kind] | (loops ? LOOPS : 0)),
});
