import {
  ByteReader,
  ByteWriter,
  described,
  listOf,
  object,
  optional,
  trailingJunk,
  unsupported,
  within,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { encodeGif, type IndexedImage } from '../../media/index.js';
import { defineFormat, likely, pictureRef } from '../kit.js';
import { paintFrame, SCREEN_PIXELS, writeFrame } from './movie-frames.js';
import { editedPalette, paletteOrGreys } from './palette.js';
import { SCREEN } from './picture-layout.js';

/** Eight bytes make a whole screen, so the size of the input does not bound the work. */
const MOST_FRAMES = 1000;

/** How long each frame shows, in ticks of 1/70 s. It is in the program, not in the data. */
const FRAME_TICKS = new Map(
  Object.entries({
    CHASE: 8,
    SHIPSD1: 3,
    SHIPSD2: 3,
    PILOT: 7,
    EXPLO: 5,
    LANDING: 7,
    DOWN: 6,
    SDEATH: 23,
    BASE: 7,
    GAME1END: 17,
    GAME2END: 17,
    GAME3END: 8,
  }),
);
const USUAL_TICKS = 7;

const frameMilliseconds = (name: string) =>
  ((FRAME_TICKS.get(name.toUpperCase().replace(/_AGX$/, '')) ?? USUAL_TICKS) * 1000) / 70;

const frame = object({
  picture: pictureRef,
  runs: optional(
    described('A start and a count for each stretch that is painted. Encoding adds what an edit needs.', listOf(u16)),
  ),
  trailingJunk,
});

export const movie = defineFormat({
  id: 'raptor/movie',
  title: 'Movie (_AGX)',
  kind: 'animation',
  sources: 'a PNG per frame',
  previews: "a GIF at the game's speed",
  model: object({
    background: described('The index that fills the screen before the first frame.', u8),
    frames: listOf(frame, { minItems: 1, maxItems: MOST_FRAMES }),
  }),

  identify: ({ name }) => (/_agx$/i.test(name) ? likely('it is named as a Raptor movie') : undefined),

  decode(bytes, context) {
    const members = [bytes, ...context.companions.map((companion) => companion.bytes)];
    if (members.length > MOST_FRAMES)
      throw unsupported(`the movie has ${members.length} frames; the limit is ${MOST_FRAMES}`, 0);
    const palette = paletteOrGreys(context);
    const background = new ByteReader(bytes).read(u8, 'background');
    const images: IndexedImage[] = [];
    const frames = members.map((member, at) => {
      const pixels = at === 0 ? new Uint8Array(SCREEN_PIXELS).fill(background) : images[at - 1].pixels.slice();
      const reader = new ByteReader(member, at === 0 ? u8.size : 0);
      const runs = within(['frames', at], () => paintFrame(reader, pixels));
      images.push({ ...SCREEN, pixels, palette });
      const picture = context.picture(`/frame-${`${at}`.padStart(3, '0')}.png`, images[at]);
      return { picture, runs, trailingJunk: reader.read(trailingJunk) };
    });
    const milliseconds = frameMilliseconds(context.name);
    context.preview('.gif', () => encodeGif(images.map((image) => ({ image, milliseconds }))));
    return { background, frames };
  },

  async encode({ background, frames }, context) {
    const members: Uint8Array[] = [];
    let before: Uint8Array = new Uint8Array(SCREEN_PIXELS).fill(background);
    for (const each of frames) {
      const { pixels } = await context.picture(each.picture, {
        ...SCREEN,
        palette: async () => editedPalette(context),
      });
      const writer = new ByteWriter(4096);
      if (members.length === 0) writer.byte(background);
      writeFrame(writer, before, pixels, each.runs ?? []);
      members.push(writer.write(trailingJunk, each.trailingJunk).finish());
      before = pixels;
    }
    return members;
  },
});
