import {
  array,
  ByteReader,
  ByteWriter,
  damaged,
  described,
  doesNotFit,
  junk,
  listOf,
  object,
  overlapGuard,
  record,
  type Value,
  within,
} from '../../binary/index.js';
import { i16, u16, u32 } from '../../binary/little-endian.js';
import { byNameAndStructure, defineFormat, readOnce, type Siblings } from '../kit.js';
import { checkFileSize } from './rules.js';

export const TABLE_NAME = 'ACTRINFO.MNI';

export const drawOrderField = described('From -1, at the back, to 3.', i16);

const actorHead = record({ frameCount: u16, drawOrder: drawOrderField });

export const frameEntry = record(
  {
    x: described("The hot spot: tiles from the actor's position to the frame's left column.", i16),
    y: described("Tiles from the actor's position down to the frame's bottom row.", i16),
    height: described('In tiles.', u16),
    width: described('In tiles.', u16),
    offset: described('Where its tiles start in ACTORS.MNI.', u32),
    junk: junk(4),
  },
  16,
);

const tableEntry = object({ drawOrder: drawOrderField, frames: listOf(frameEntry, { maxItems: u16.max }) });

export type FrameEntry = Value<typeof frameEntry>;
export type ActorTable = Value<typeof tableEntry>[];

/** Offsets count words, so the first is also the number of actors. */
export function readActorTable(bytes: Uint8Array): ActorTable {
  const reader = new ByteReader(bytes);
  const count = reader.peek(u16, 'actors');
  if (count === 0) throw damaged('the table has no actors', 0, ['actors']);
  const countFrames = overlapGuard(bytes, 'actors', 4 * bytes.length);
  return reader.read(array(u16, count), 'actors').map((words, at) => {
    const { frameCount, drawOrder } = reader.seek(words * u16.size).read(actorHead, 'actors', at);
    const frames = reader.read(array(frameEntry, frameCount), 'actors', at, 'frames');
    within(['actors', at], () => countFrames(words * u16.size, frameCount * frameEntry.size));
    return { drawOrder, frames };
  });
}

export function writeActorTable(actors: ActorTable): Uint8Array {
  const writer = new ByteWriter();
  writer.reserve(actors.length * u16.size);
  for (const [at, { drawOrder, frames }] of actors.entries()) {
    if (writer.offset > u16.max * u16.size)
      throw doesNotFit(`the actors before this one fill the ${u16.max} words of ${TABLE_NAME}`, {
        path: ['actors', at],
      });
    writer.patch(at * u16.size, u16, writer.offset / u16.size);
    writer.write(actorHead, { frameCount: frames.length, drawOrder }, 'actors', at);
    writer.write(array(frameEntry, frames.length), frames, 'actors', at, 'frames');
  }
  return writer.finish();
}

const tableIn = readOnce(readActorTable);

export function findActorTable(siblings: Siblings): ActorTable | undefined {
  const file = siblings.find(TABLE_NAME);
  return file && tableIn(file.bytes);
}

/** Beside ACTORS.MNI the table is part of that asset. This is the table alone. */
export const actorTable = defineFormat({
  id: 'duke2/actor-table',
  title: 'Table of sprites (ACTRINFO.MNI without ACTORS.MNI)',
  kind: 'data',
  model: object({ actors: listOf(tableEntry, { minItems: 1 }) }),

  identify: (candidate) =>
    byNameAndStructure(
      candidate,
      /^actrinfo\.mni$/i,
      'the table of sprites of Duke Nukem II',
      () => /\.mni$/i.test(candidate.name) && isEndToEnd(candidate.bytes),
    ),
  decode: (bytes) => ({ actors: readActorTable(bytes) }),
  encode: ({ actors }) => writeActorTable(actors),
  check: (_, context) => checkFileSize(context),
});

function isEndToEnd(bytes: Uint8Array): boolean {
  const reader = new ByteReader(bytes);
  const count = reader.peek(u16);
  let end = count * u16.size;
  for (let at = 0; at < count; at++) {
    if (reader.seek(at * u16.size).read(u16) * u16.size !== end) return false;
    end += actorHead.size + reader.seek(end).read(u16) * frameEntry.size;
  }
  return count > 1 && end === bytes.length;
}
