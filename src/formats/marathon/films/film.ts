import { i16, u32 } from '../../../binary/big-endian.js';
import {
  attempt,
  ByteReader,
  ByteWriter,
  damaged,
  described,
  doesNotFit,
  named,
  object,
  optional,
  record,
  type Value,
  within,
} from '../../../binary/index.js';
import { byNameAndStructure, certain, defineFormat, defineRule, fileRef } from '../../kit.js';
import { RUN_SIZE } from './action-stream.js';
import { decodeSavedGame, embeddedGame, encodeSavedGame, findSavedGame } from './film-extension.js';
import {
  checkRecording,
  levelNumber,
  MOST_PLAYERS,
  readRecording,
  recording,
  STARTS_AND_SETTINGS_SIZE,
  writeRecording,
} from './recording.js';
import { summariseFilm } from './summary-preview.js';

const unknownExtension = defineRule(
  'marathon/film-extension',
  'warning',
  "What follows a film's actions is not a whole saved game. Its bytes are kept.",
  'If the film was recorded from a saved game, get an undamaged copy.',
);

const ENGINES = {
  2: 'marathon2',
  3: 'infinity',
  7: 'alephOne1.0',
  8: 'alephOne1.1',
  9: 'alephOne1.2',
  10: 'alephOne1.3',
  11: 'alephOne1.4',
  12: 'alephOne1.7',
  13: 'alephOne1.11',
} as const;

const facts = {
  level: levelNumber,
  mapChecksum: described("The checksum in the map file's header.", u32),
  recordedBy: named(i16, ENGINES),
};

const header = record({ length: u32, playerCount: i16, ...facts }, 14);

const STREAM_OFFSET = header.size + STARTS_AND_SETTINGS_SIZE;

export function isLaidOutAsFilm(bytes: Uint8Array): boolean {
  if (bytes.length < STREAM_OFFSET) return false;
  const { length, playerCount } = new ByteReader(bytes).read(header);
  const hasWholeRuns = length >= STREAM_OFFSET && (length - STREAM_OFFSET) % RUN_SIZE === 0;
  if (!hasWholeRuns || playerCount < 1 || playerCount > MOST_PLAYERS) return false;
  return length === bytes.length || attempt(() => new ByteReader(bytes, length).read(u32)) === bytes.length - length;
}

const filmModel = object({
  ...facts,
  savedGame: optional(described('The game that the recording starts from.', embeddedGame)),
  extension: optional(described('What follows the actions, if it is not a saved game.', fileRef)),
  ...recording.fields,
});

export const film = defineFormat({
  id: 'marathon/film',
  title: 'Film',
  kind: 'data',
  previews: 'a summary as JSON',
  model: filmModel,

  identify(candidate) {
    const isLaidOut = isLaidOutAsFilm(candidate.bytes);
    if (isLaidOut && /^film -?\d+$|\.film$/i.test(candidate.name)) return certain('it is named and laid out as a film');
    return byNameAndStructure(candidate, /\.fil[A2∞]$/i, 'a film', () => isLaidOut);
  },

  async decode(bytes, context): Promise<Value<typeof filmModel>> {
    const { length, playerCount, ...known } = new ByteReader(bytes).read(header);
    if (length < STREAM_OFFSET || length > bytes.length)
      throw damaged(
        `the film cannot end at ${length}: its header takes ${STREAM_OFFSET} of the ${bytes.length} bytes`,
        0,
      );
    const recorded = readRecording(new ByteReader(bytes, header.size, length), playerCount, 4);
    const rest = bytes.subarray(length);
    const saved = findSavedGame(rest);
    summariseFilm(context, recorded, { ...known, levelName: saved?.levelName });
    if (saved) return { ...known, savedGame: await decodeSavedGame(saved, context), ...recorded };
    if (rest.length === 0) return { ...known, ...recorded };
    context.report(unknownExtension, `${rest.length} bytes follow the actions`, { offset: length });
    return { ...known, extension: context.file('.extension.bin', rest), ...recorded };
  },

  async encode(model, context) {
    const { savedGame, extension, players } = model;
    if (savedGame && extension !== undefined)
      throw doesNotFit('a film has a saved game or another extension, not both', { path: ['extension'] });
    const writer = new ByteWriter().write(header, { ...model, length: 0, playerCount: players.length });
    writeRecording(writer, model);
    writer.patch(0, u32, writer.offset);
    if (savedGame) writer.put(await within(['savedGame'], () => encodeSavedGame(savedGame, context)));
    return (extension === undefined ? writer : writer.put(context.file(extension))).finish();
  },

  check: (model, context) => checkRecording(model, context),
});
