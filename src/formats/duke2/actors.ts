import {
  ByteReader,
  ByteWriter,
  damaged,
  described,
  doesNotFit,
  FormatError,
  hex,
  listOf,
  object,
  oneOf,
  optional,
  string,
  trailingJunk,
  type Value,
  within,
} from '../../binary/index.js';
import { encodeGif, type IndexedImage, type Palette } from '../../media/index.js';
import { bytesPerTile, packTiles } from '../common/planar-ega.js';
import {
  type AssetType,
  certain,
  type DecodeContext,
  defineFormat,
  type EncodeContext,
  missingSibling,
  type PictureRef,
  pictureRef,
} from '../kit.js';
import {
  appendFrame,
  crossesBlock,
  frameLength,
  gapJunkOf,
  MENU_FONT,
  PIXELS_NAME,
  readFrame,
  tileKindOf,
} from './actor-frames.js';
import { ACTOR_NAMES } from './actor-names.js';
import { actorPalettes, currentPalette } from './actor-palettes.js';
import {
  type ActorTable,
  drawOrderField,
  findActorTable,
  frameEntry,
  readActorTable,
  TABLE_NAME,
  writeActorTable,
} from './actor-table.js';
import { borrowedIndex, indexHash, withIndex } from './borrowed-index.js';
import { drawOrder, LARGEST_FILE } from './rules.js';
import { FONT_PALETTE, TILE, wholeTiles } from './tiles.js';

const actorType: AssetType = {
  id: 'duke2/actor',
  title: 'Frames of an actor',
  kind: 'animation',
  sources: 'a PNG per frame',
  previews: 'a GIF of the frames, placed by their hot spots',
};

/** Two updates of the game, the pace of most of its animations. */
const FRAME_MILLISECONDS = 133;

const frame = object({
  x: frameEntry.fields.x,
  y: frameEntry.fields.y,
  picture: optional(pictureRef),
  junk: frameEntry.fields.junk,
  gapJunk: optional(hex),
});

const actor = object({
  name: optional(described("A reminder only: an actor's place in the list is its type.", string())),
  drawOrder: drawOrderField,
  frames: listOf(frame),
});

const labelOf = (number: number) => [`${number}`.padStart(3, '0'), ACTOR_NAMES[number]].filter(Boolean).join('-');

function exportFrames(
  bytes: Uint8Array,
  number: number,
  { frames }: ActorTable[number],
  palette: Palette,
  context: DecodeContext,
) {
  const images = frames.map((each, at) =>
    within(['actors', number, 'frames', at], () => readFrame(bytes, number, each, palette)),
  );
  if (!images.some(Boolean)) return [];
  const part = context.part(actorType, labelOf(number));
  const pictures = images.map((image, at) => image && part.picture(`/frame-${`${at}`.padStart(2, '0')}.png`, image));
  part.preview('.gif', () =>
    encodeGif(
      frames.map(({ x, y, height }, at) => ({
        image: images[at],
        x: x * TILE,
        y: (y - height) * TILE,
        milliseconds: FRAME_MILLISECONDS,
      })),
    ),
  );
  return pictures;
}

/** Frames may share tiles, but a small table must not ask for pictures without end. */
function checkOverlap(table: ActorTable, bytes: Uint8Array): void {
  const total = table.reduce(
    (sum, { frames }, number) => frames.reduce((all, each) => all + frameLength(number, each), sum),
    0,
  );
  if (total > bytes.length * 4)
    throw damaged(`${TABLE_NAME} lists ${total} bytes of frames, and this file has ${bytes.length}`, bytes.length);
}

async function importPicture(picture: PictureRef, number: number, context: EncodeContext): Promise<IndexedImage> {
  if (number === MENU_FONT) return context.picture(picture, { palette: FONT_PALETTE, width: TILE, height: 2 * TILE });
  const image = wholeTiles(
    await context.picture(picture, { palette: async () => currentPalette(number, context) }),
    picture,
  );
  const tiles = image.pixels.length / TILE ** 2;
  const most = Math.floor(LARGEST_FILE / bytesPerTile(tileKindOf(number)));
  if (tiles > most) throw doesNotFit(`the frame has ${tiles} tiles; the limit is ${most}`, { file: picture.file });
  return image;
}

export const actors = defineFormat({
  id: 'duke2/actors',
  title: 'Sprites (ACTORS.MNI with ACTRINFO.MNI)',
  kind: 'archive',
  parts: [actorType],
  model: object({
    borrowedIndex: borrowedIndex(TABLE_NAME),
    endToEnd: optional(described("Frames may cross a multiple of 64 KiB, which the game's own do not.", oneOf(true))),
    actors: listOf(actor, { minItems: 1 }),
    trailingJunk,
  }),

  identify: ({ name, siblings }) =>
    name.toUpperCase() === PIXELS_NAME && findActorTable(siblings)
      ? certain(`it is named ${PIXELS_NAME}, and ${TABLE_NAME} lists its frames`)
      : undefined,

  companions: () => [TABLE_NAME],

  decode(bytes, context) {
    const index = (context.companions[0] ?? context.siblings.find(TABLE_NAME))?.bytes;
    if (!index) throw new FormatError(missingSibling.code, `${TABLE_NAME}, which lists the frames, was not given`);
    const table = readActorTable(index);
    checkOverlap(table, bytes);
    const palettes = actorPalettes(table.length, context);
    let end = 0;
    let endToEnd: true | undefined;
    const list = table.map((entry, number): Value<typeof actor> => {
      const pictures = exportFrames(bytes, number, entry, palettes[number], context);
      const frames = entry.frames.map((each, at) => {
        const { x, y, junk, offset } = each;
        const length = frameLength(number, each);
        const followsGap = crossesBlock(end, length) && offset > end && offset - end < length;
        const gapJunk = followsGap ? gapJunkOf(bytes, end, offset) : undefined;
        if (crossesBlock(offset, length)) endToEnd = true;
        if (length > 0) end = Math.max(end, offset + length);
        return { x, y, picture: pictures[at], junk, gapJunk };
      });
      return { name: ACTOR_NAMES[number], drawOrder: entry.drawOrder, frames };
    });
    return {
      borrowedIndex: context.companions.length > 0 ? undefined : indexHash(index),
      endToEnd,
      actors: list,
      trailingJunk: new ByteReader(bytes, end).read(trailingJunk),
    };
  },

  async encode(model, context) {
    const writer = new ByteWriter(2 ** 20);
    const table: ActorTable = [];
    for (const [number, { drawOrder, frames }] of model.actors.entries()) {
      table.push({ drawOrder, frames: [] });
      for (const { x, y, picture, junk, gapJunk } of frames) {
        const image = picture && (await importPicture(picture, number, context));
        const tiles = image ? packTiles(image, tileKindOf(number)) : new Uint8Array();
        const offset = appendFrame(writer, tiles, !model.endToEnd, gapJunk);
        table[number].frames.push({
          x,
          y,
          width: (image?.width ?? 0) / TILE,
          height: (image?.height ?? 0) / TILE,
          offset,
          junk,
        });
      }
    }
    const pixels = writer.write(trailingJunk, model.trailingJunk).finish();
    return withIndex(
      pixels,
      writeActorTable(table),
      model.borrowedIndex,
      TABLE_NAME,
      "the frames' number, sizes, hot spots and draw order",
    );
  },

  check(model, context) {
    for (const [at, each] of model.actors.entries()) {
      if (each.drawOrder < -1 || each.drawOrder > 3)
        context.report(drawOrder, `the draw order is ${each.drawOrder}`, { path: ['actors', at, 'drawOrder'] });
    }
  },
});
