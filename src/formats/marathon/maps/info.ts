// A level's information, its copy in a merged map's directory, and its comment.
import { i16, u16, u24, u32 } from '../../../binary/big-endian.js';
import {
  boolean,
  type Codec,
  concatBytes,
  described,
  doesNotFit,
  flags,
  hex,
  integer,
  isZero,
  junk,
  macRoman,
  named,
  object,
  optional,
  paddedText,
  readAll,
  record,
  string,
  toBytes,
  type Value,
  within,
} from '../../../binary/index.js';

const missionFlags = flags(u16, {
  extermination: 1,
  exploration: 2,
  retrieval: 4,
  repair: 8,
  rescue: 0x10,
  marathon1Exploration: 0x20,
  marathon1Rescue: 0x40,
  marathon1Repair: 0x80,
});

const environmentFlags = flags(u16, {
  vacuum: 1,
  magnetic: 2,
  rebellion: 4,
  lowGravity: 8,
  glue: 0x10,
  damagingFloors: 0x20,
  marathon1Rebellion: 0x40,
  songIsMusic: 0x80,
  terminalsStopTime: 0x100,
  marathon1ActivationRanges: 0x200,
  marathon1Weapons: 0x400,
  network: 0x2000,
  singlePlayer: 0x4000,
});

const gameTypes = described(
  'A level with none is hidden from the menus.',
  flags(u32, {
    singlePlayer: 1,
    cooperative: 2,
    carnage: 4,
    killTheManWithTheBall: 8,
    kingOfTheHill: 0x10,
    defence: 0x20,
    rugby: 0x40,
    captureTheFlag: 0x80,
  }),
);

export const environment = named(i16, ['water', 'lava', 'sewage', 'jjaro', 'pfhor']);

export const infoRecordOf = (textureSet: Codec<string | number>) =>
  record(
    {
      environment: described('The texture set.', textureSet),
      physicsModel: named(i16, ['editor', 'earthGravity', 'lowGravity']),
      landscape: described('From 0 to 3. In Marathon 1, the music track.', i16),
      missionFlags,
      environmentFlags,
      junk: junk(8),
      ...paddedText('name', 66, macRoman),
      gameTypes,
    },
    88,
  );

const LEFT_OFF = 2;

/** The game also takes a record that lacks its last two bytes. */
export function infoOf(textureSet: Codec<string | number>) {
  const whole = infoRecordOf(textureSet);
  const shape = object({ ...whole.fields, short: optional(described('It lacks the game types.', boolean())) });
  const codec: Codec<Value<typeof shape>> = {
    ...shape,
    size: whole.size - LEFT_OFF,
    read: (reader) =>
      reader.remaining === codec.size
        ? { ...readAll(whole, concatBytes([reader.rest(), new Uint8Array(LEFT_OFF)])), short: true }
        : whole.read(reader),
    write(writer, info) {
      const bytes = toBytes(whole, info);
      if (info.short && !isZero(bytes, codec.size))
        throw doesNotFit('a short record has no room for game types; remove "short"', { path: ['gameTypes'] });
      writer.put(info.short ? bytes.subarray(0, codec.size) : bytes);
    },
  };
  return codec;
}

export const menuEntry = record({ missionFlags, environmentFlags, gameTypes, ...paddedText('name', 66, macRoman) }, 74);

export type MenuEntry = Value<typeof menuEntry>;

/** Marathon 1 repeats the name in a chunk that the game does not read. */
export const editorName = record(paddedText('name', 64, macRoman));

export const LONGEST_COMMENT = 512;

const commentShape = object({
  text: string(),
  textJunk: optional(hex),
  size: optional(described(`The chunk's length, if not ${LONGEST_COMMENT}.`, integer(1, u24.max))),
});

/** JUICE's chunk. No sample says how its text ends, so any length is kept, and a new one is padded with zeros. */
export const comment: Codec<Value<typeof commentShape>> = {
  ...commentShape,
  size: 0,
  read(reader) {
    const size = reader.remaining;
    const { text, textJunk } = paddedText('text', size, macRoman);
    return {
      text: text.read(reader),
      textJunk: textJunk.read(reader),
      size: size === LONGEST_COMMENT ? undefined : size,
    };
  },
  write(writer, { text, textJunk, size = LONGEST_COMMENT }) {
    const fields = paddedText('text', text.length > size ? Math.max(size, LONGEST_COMMENT) : size, macRoman);
    within(['text'], () => fields.text.write(writer, text));
    fields.textJunk.write(writer, textJunk);
  },
};
