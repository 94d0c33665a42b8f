import { i16 } from '../../../binary/big-endian.js';
import { ByteReader, ByteWriter, object, record } from '../../../binary/index.js';
import { byNameAndStructure, defineFormat } from '../../kit.js';
import { RUN_SIZE } from './action-stream.js';
import { isLaidOutAsFilm } from './film.js';
import {
  checkRecording,
  levelNumber,
  readRecording,
  recording,
  STARTS_AND_SETTINGS_SIZE,
  writeRecording,
} from './recording.js';
import { summariseFilm } from './summary-preview.js';

const header = record({ playerCount: i16, level: levelNumber }, 4);

function readFilm(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  const { playerCount, level } = reader.read(header);
  return { level, ...readRecording(reader, playerCount, 0) };
}

/** With no length or signature to go by, the last run must be an end mark and all the others must add up. */
function holdsTogether(bytes: Uint8Array): boolean {
  const streamSize = bytes.length - header.size - STARTS_AND_SETTINGS_SIZE;
  if (streamSize < RUN_SIZE || streamSize % RUN_SIZE !== 0 || bytes.at(-6) !== 1 || bytes.at(-5) !== 1) return false;
  const { players, streamJunk } = readFilm(bytes);
  return streamJunk === undefined && !players.some(({ unclosed }) => unclosed);
}

export const marathon1Film = defineFormat({
  id: 'marathon/film-m1',
  title: 'Marathon 1 film',
  kind: 'data',
  previews: 'a summary as JSON',
  unverified: 'that every key has the bit that it has in later films',
  model: object({ level: levelNumber, ...recording.fields }),

  identify: (candidate) =>
    isLaidOutAsFilm(candidate.bytes)
      ? undefined
      : byNameAndStructure(candidate, /^film -?\d+$|\.film$/i, 'a Marathon 1 film', () =>
          holdsTogether(candidate.bytes),
        ),

  decode(bytes, context) {
    const model = readFilm(bytes);
    summariseFilm(context, model, { level: model.level, recordedBy: 'marathon1' });
    return model;
  },

  encode(model) {
    const writer = new ByteWriter().write(header, { playerCount: model.players.length, level: model.level });
    writeRecording(writer, model);
    return writer.finish();
  },

  check: (model, context) => checkRecording(model, context),
});
