import {
  array,
  type ByteReader,
  type ByteWriter,
  bits,
  counted,
  damaged,
  described,
  junk,
  listOf,
  object,
  packed,
  record,
  signedBits,
  type Value,
  within,
} from '../../binary/index.js';
import { i16, u8, u16, u32 } from '../../binary/little-endian.js';
import { type AssetType, type DecodeContext, jsonFile } from '../kit.js';
import { animationGif } from './animation-preview.js';
import { parseAnimationString, spriteLetter } from './animation-string.js';
import {
  readSprite,
  type SpriteExporter,
  type SpriteImporter,
  type StoredSprite,
  sprite,
  spriteType,
} from './sprite.js';
import { terminatedText } from './strings.js';

export const animationType: AssetType = {
  id: 'omf/animation',
  title: 'Animation',
  kind: 'animation',
  previews: 'a timed GIF, and the animation string parsed',
};

const start = record({ startX: i16, startY: i16, junk: junk(4) });
const counts = record({ hitPoints: u16, sprites: u8 });
const hitPoint = packed(u32, { x: signedBits(10), unused: bits(6), y: signedBits(10), sprite: bits(6) });

const strings = record({
  string: described('Frames joined by "-": tags, a capital for the sprite, and a duration in ticks.', terminatedText),
  extraStrings: counted(u8, terminatedText),
});

/** Spread its `fields` into a scene's animation or a robot's move. */
export const animation = object({
  ...start.fields,
  ...strings.fields,
  hitPoints: described('Spots that deal damage while a sprite shows.', listOf(hitPoint, { maxItems: u16.max })),
  sprites: listOf(sprite, { maxItems: u8.max }),
});

export type Animation = Value<typeof animation>;

export type StoredAnimation = Omit<Animation, 'sprites'> & { sprites: StoredSprite[] };

/** Sound numbers of SOUNDS.DAT, which the tag "s" picks by position. */
export const soundTable = described('The sound that each value of the tag "s" plays; 0 is none.', array(u8, 30));

/** Numbers are below 70, so this is no limit to a real file. It ends the reading of one that is all zeros. */
export function checkAnimationCount({ length }: readonly unknown[], reader: ByteReader): void {
  if (length > 255) throw damaged('the list of animations does not end', reader.offset);
}

export function readAnimation(reader: ByteReader): StoredAnimation {
  const position = reader.read(start);
  const count = reader.read(counts);
  const hitPoints = reader.read(array(hitPoint, count.hitPoints), 'hitPoints');
  const texts = reader.read(strings);
  const sprites = Array.from({ length: count.sprites }, (_, at) => within(['sprites', at], () => readSprite(reader)));
  return { ...position, ...texts, hitPoints, sprites };
}

export interface AnimationExport {
  context: DecodeContext;
  sprites: SpriteExporter;
  /** Milliseconds a tick. */
  tick: number;
}

export function exportAnimation(
  stored: StoredAnimation,
  name: string,
  { context, sprites, tick }: AnimationExport,
): Animation {
  const part = context.part(animationType, name);
  const exported = stored.sprites.map((each, at) =>
    within(['sprites', at], () => sprites.export(each, () => context.part(spriteType, name, spriteLetter(at)))),
  );
  const parsed = () => parseAnimationString(stored.string);
  const placed = exported.map(({ model, image }) => ({ x: model.x, y: model.y, image }));
  part.preview('.gif', () => animationGif(parsed().frames, placed, tick));
  part.preview('.frames.json', () => jsonFile({ millisecondsPerTick: tick, ...parsed() }));
  return { ...stored, sprites: exported.map(({ model }) => model) };
}

export async function writeAnimation(writer: ByteWriter, model: Animation, sprites: SpriteImporter): Promise<void> {
  writer.write(start, model).write(counts, { hitPoints: model.hitPoints.length, sprites: model.sprites.length });
  writer.write(array(hitPoint, model.hitPoints.length), model.hitPoints, 'hitPoints').write(strings, model);
  for (const [at, each] of model.sprites.entries()) await within(['sprites', at], () => sprites.write(writer, each));
}

/** "06-round", or "12" for a number with no fixed meaning. */
export const numberedName = (number: number, meaning?: string) =>
  `${number}`.padStart(2, '0') + (meaning ? `-${meaning}` : '');
