import { ByteWriter, damaged, described, integer, listOf, object, optional, within } from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import { encodePng, paletteOfVga, swatch } from '../../media/index.js';
import { type AssetType, byNameAndStructure, defineFormat, pictureRef } from '../kit.js';
import { animation, animationType, exportAnimation, numberedName, writeAnimation } from './animation.js';
import { TICK } from './animation-preview.js';
import { checkAnimations } from './rules.js';
import {
  animationBehaviour,
  backgroundSize,
  END_OF_ANIMATIONS,
  hasScreenWidth,
  readScene,
  sceneFooter,
  sceneHeader,
} from './scene-layout.js';
import { SpriteExporter, SpriteImporter, spriteType } from './sprite.js';

const backgroundType: AssetType = {
  id: 'omf/background',
  title: 'Background of a scene',
  kind: 'image',
  sources: 'PNG',
};

const USUAL_END = 51;

const ARENA_ANIMATIONS: Record<number, string> = {
  6: 'round',
  7: 'round-number',
  8: 'you-lose',
  9: 'you-win',
  10: 'fight',
  11: 'ready',
  20: 'wall-impact',
  21: 'wall-impact',
  24: 'dust',
  25: 'dust',
  26: 'dust',
  27: 'round-won',
};

const model = object({
  ...sceneHeader.fields,
  background: pictureRef,
  animations: listOf(
    object({ number: integer(0, END_OF_ANIMATIONS - 1), ...animationBehaviour.fields, ...animation.fields }),
  ),
  endNumber: optional(
    described(`The number that ends the animations, if not ${USUAL_END}.`, integer(END_OF_ANIMATIONS, 255)),
  ),
  endLink: optional(described('The offset stored with that number, if it is not its own.', u32)),
  ...sceneFooter.fields,
  palettes: { schema: { ...sceneFooter.fields.palettes.schema, minItems: 1 } } as typeof sceneFooter.fields.palettes,
});

export const scene = defineFormat({
  id: 'omf/bk',
  title: 'Scene (BK)',
  kind: 'archive',
  previews: 'a swatch of each palette',
  model,
  parts: [backgroundType, animationType, spriteType],

  identify: (candidate) =>
    byNameAndStructure(
      candidate,
      /\.bk$/i,
      'a scene',
      () => hasScreenWidth(candidate.bytes) && Boolean(readScene(candidate.bytes)),
    ),

  decode(bytes, context) {
    const { header, animations, end, background, footer } = readScene(bytes);
    const palettes = footer.palettes.map(({ colours }) => paletteOfVga(colours));
    if (palettes.length === 0)
      throw damaged(
        'the scene has no palette',
        background.pixels.byteOffset - bytes.byteOffset + background.pixels.length,
      );
    for (const [at, palette] of palettes.entries()) {
      context.preview(`/palette-${at}.png`, () => encodePng(swatch(palette)), { label: `Palette ${at}` });
    }
    const isArena = `${header.sceneKind}`.startsWith('arena');
    const exporting = {
      context,
      sprites: new SpriteExporter(palettes[0]),
      tick: isArena ? TICK.fight : TICK.elsewhere,
    };
    return {
      ...header,
      background: context.part(backgroundType, 'background').picture('.png', { ...background, palette: palettes[0] }),
      animations: animations.map(({ number, behaviour, animation }, at) => {
        const name = `animation-${numberedName(number, isArena ? ARENA_ANIMATIONS[number] : undefined)}`;
        return {
          number,
          ...behaviour,
          ...within(['animations', at], () => exportAnimation(animation, name, exporting)),
        };
      }),
      endNumber: end.number === USUAL_END ? undefined : end.number,
      endLink: end.link,
      ...footer,
    };
  },

  async encode(model, context) {
    const palette = paletteOfVga(model.palettes[0].colours);
    const background = await context.picture(model.background, { palette, maxWidth: u16.max, maxHeight: u16.max });
    const sprites = new SpriteImporter(context, { palette });
    const writer = new ByteWriter().write(sceneHeader, model).write(backgroundSize, background);
    for (const [at, each] of model.animations.entries()) {
      const link = writer.reserve(u32.size);
      await within(['animations', at], () =>
        writeAnimation(writer.write(u8, each.number).write(animationBehaviour, each), each, sprites),
      );
      writer.patch(link, u32, writer.offset);
    }
    writer.write(u32, model.endLink ?? writer.offset).write(u8, model.endNumber ?? USUAL_END);
    return writer.put(background.pixels).write(sceneFooter, model).finish();
  },

  check: ({ animations, soundTable }, context) => checkAnimations(animations, 'animations', soundTable, context),
});
