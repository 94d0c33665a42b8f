// The chunks that a saved game has beside those of its level.
import {
  ByteReader,
  type Codec,
  described,
  doesNotFit,
  hasSignature,
  integer,
  listOf,
  object,
  readAll,
  record,
  toEnd,
  unsupported,
} from '../../../binary/index.js';
import {
  type Candidate,
  certain,
  type DecodeContext,
  defineFormat,
  defineRule,
  type Format,
  fileRef,
  fromRecord,
} from '../../kit.js';
import { engineKey, entryChunksKey, isChunk } from '../members.js';
import { checkRecordCount } from '../physics/table.js';
import { exportSavedText, importSavedText, savedText } from '../scripts/saved-text.js';
import { savedPlayer, savedTerminal, savedWeapons } from './saved-player.js';
import { savedEffect, savedMonster, savedObject, savedProjectile, savedWorld } from './saved-records.js';
import { summariseSavedGame } from './summary-preview.js';

const NO_SAMPLE = 'all of it';

const savedPlayerCount = defineRule(
  'marathon/saved-player-count',
  'warning',
  "A saved game's playerCount is not the number of its players, or of their weapons or terminals.",
  'Give plyr, weap and cint one record for each player, and set playerCount in dwol to match.',
);

const PER_PLAYER = { plyr: savedPlayer.size, weap: savedWeapons.size, cint: savedTerminal.size };

const savedChunk = (name: string, title: string, ...tags: string[]) => ({
  id: `marathon/saved-${name}`,
  title: `Saved game: ${title} (${tags.join(' and ').trim()})`,
  kind: 'data' as const,
  identify: (candidate: Candidate) =>
    isChunk(candidate, ...tags) ? certain(`its tag is ${candidate.name}`) : undefined,
});

function readSaved<T>(codec: Codec<T>, bytes: Uint8Array, context: DecodeContext): T {
  if (context.inherited(engineKey) === 'marathon1')
    throw unsupported("the original Marathon's saved games are not read", 0);
  return readAll(codec, bytes);
}

function savedList<T>(name: string, title: string, tag: string, item: Codec<T>, key = name): Format {
  const codec = record({ [key]: toEnd(item) });
  return defineFormat({
    ...savedChunk(name, title, tag),
    ...fromRecord(codec),
    decode(bytes, context) {
      checkRecordCount(new ByteReader(bytes), item.size);
      return readSaved(codec, bytes, context);
    },
  });
}

const world = defineFormat({
  ...savedChunk('world', 'the state of the world', 'dwol'),
  previews: 'a summary of the saved game as JSON',
  ...fromRecord(savedWorld),
  decode(bytes, context) {
    const model = readSaved(savedWorld, bytes, context);
    summariseSavedGame(context, model, context.inherited(entryChunksKey));
    return model;
  },
  check({ playerCount }, context) {
    for (const [tag, size] of Object.entries(PER_PLAYER)) {
      const chunk = context.asset.container?.members.find(({ name }) => name === tag);
      if (!chunk || chunk.bytes.length === playerCount * size) continue;
      const message = `it is ${playerCount}, but ${tag} holds ${Math.floor(chunk.bytes.length / size)}`;
      context.report(savedPlayerCount, message, { path: ['playerCount'] });
    }
  },
});

/** Lines and polygons have 16-bit indexes. */
const MOST_AUTOMAP_BYTES = 2 ** 16 / 8;

const automap = defineFormat({
  ...savedChunk('automap', 'what the automap shows', 'alin', 'apol'),
  model: object({
    capacity: described('How many the chunk has room for; it grows in eights.', integer(0, MOST_AUTOMAP_BYTES * 8)),
    seen: described('The lines or polygons that the player has seen.', listOf(integer(0))),
  }),
  decode(bytes) {
    if (bytes.length > MOST_AUTOMAP_BYTES)
      throw unsupported(`the limit is ${MOST_AUTOMAP_BYTES} bytes`, MOST_AUTOMAP_BYTES);
    const capacity = bytes.length * 8;
    return { capacity, seen: [...Array(capacity).keys()].filter((at) => bytes[at >> 3] & (1 << (at & 7))) };
  },
  encode({ capacity, seen }) {
    const bytes = new Uint8Array(Math.ceil(capacity / 8));
    for (const [place, at] of seen.entries()) {
      if (at >= capacity) throw doesNotFit(`${at} is not below the capacity, ${capacity}`, { path: ['seen', place] });
      bytes[at >> 3] |= 1 << (at & 7);
    }
    return bytes;
  },
});

const description = defineFormat({
  ...savedChunk('description', 'its description', 'SMET'),
  kind: 'text',
  sources: 'text',
  unverified: NO_SAMPLE,
  model: savedText,
  decode: (bytes, context) => exportSavedText(bytes, context, '.txt'),
  encode: importSavedText,
});

const PICTURE_ENDINGS = { '\xff\xd8': '.jpg', '\x89PNG': '.png', BM: '.bmp' };

const thumbnail = defineFormat({
  ...savedChunk('thumbnail', 'its picture in the list of saves', 'SIMG'),
  sources: 'the picture file as it is stored',
  unverified: NO_SAMPLE,
  model: object({ file: fileRef }),
  decode(bytes, context) {
    const [, ending = '.bin'] = Object.entries(PICTURE_ENDINGS).find(([start]) => hasSignature(bytes, start)) ?? [];
    return { file: context.file(ending, bytes) };
  },
  encode: ({ file }, context) => context.file(file),
});

export const savedChunks: Format[] = [
  world,
  savedList('players', 'players', 'plyr', savedPlayer),
  savedList('weapons', "the players' weapons", 'weap', savedWeapons, 'players'),
  savedList('terminals', 'the terminals being read', 'cint', savedTerminal, 'players'),
  savedList('objects', 'objects', 'mobj', savedObject),
  savedList('monsters', 'monsters', 'mOns', savedMonster),
  { ...savedList('projectiles', 'projectiles', 'bang', savedProjectile), unverified: NO_SAMPLE },
  { ...savedList('effects', 'effects', 'fx  ', savedEffect), unverified: NO_SAMPLE },
  automap,
  description,
  thumbnail,
];
