import { decodeUserText, doesNotFit, FormatError, inFile, type Place, withLineFeeds } from '../binary/index.js';
import {
  defineRule,
  type EncodeContext,
  type Format,
  type Key,
  type MemberRef,
  type PictureDemands,
  type PictureRef,
  type Rule,
  type SizeDemands,
  type SoundDemands,
} from '../formats/kit.js';
import {
  bitsOf,
  decodeWav,
  frameCount,
  type Image,
  type IndexedImage,
  type RgbaImage,
  type Sound,
} from '../media/index.js';
import { convertSound } from '../media/sound-convert.js';
import type { Inheritance } from './inheritance.js';

const soundConverted = defineRule(
  'sound-converted',
  'note',
  'A WAV was converted to a rate, depth or number of channels that the game plays.',
  'Save it in that form to control the conversion yourself.',
);

/** What an encoder's context does alike for a user's tree and for the rehearsal that follows each decode. */
export abstract class SourceReader implements EncodeContext {
  constructor(protected inheritance: Inheritance) {}

  abstract report(rule: Rule, message: string, place?: Place): void;
  abstract picture(ref: PictureRef, demands?: PictureDemands): Promise<IndexedImage>;
  abstract rgbaPicture(ref: PictureRef, demands?: SizeDemands): Promise<RgbaImage>;
  abstract file(file: string): Uint8Array;
  abstract member(ref: MemberRef, ...adopters: Format[]): Promise<Uint8Array>;
  abstract memberParts(ref: MemberRef, ...adopters: Format[]): Promise<Uint8Array[]>;
  abstract kept(name: string): Uint8Array | undefined;
  abstract findModel<Model>(format: Format<Model>, name?: string): Model | undefined;

  provide<T>(key: Key<T>, value: T): void {
    this.inheritance = this.inheritance.with(key, value);
  }

  inherited<T>(key: Key<T>): T | undefined {
    return this.inheritance.get(key);
  }

  text(file: string): string {
    const bytes = this.file(file);
    return inFile(file, () => withLineFeeds(decodeUserText(bytes)));
  }

  sound(file: string, { bits, channels = [1], rate = Number, maxFrames }: SoundDemands): Sound {
    const bytes = this.file(file);
    const given = inFile(file, () => decodeWav(bytes));
    const wanted = {
      rate: rate(given.rate),
      channels: channels.includes(given.channels) ? given.channels : channels[channels.length - 1],
      bits: bits.find((depth) => depth === bitsOf(given)) ?? bits[bits.length - 1],
    };
    // A rate that is stored as a divisor is rarely hit exactly; a change of pitch this small is not heard.
    const source = Math.abs(wanted.rate / given.rate - 1) <= 0.01 ? { ...given, rate: wanted.rate } : given;
    const frames = Math.round((frameCount(source) * wanted.rate) / source.rate);
    const limit = maxFrames ?? MOST_FRAMES;
    if (frames > limit) {
      const seconds = (limit / wanted.rate).toFixed(2);
      throw doesNotFit(`the sound has ${frames} samples at ${wanted.rate} Hz; the limit is ${limit} (${seconds} s)`, {
        file,
      });
    }
    const sound = convertSound(source, wanted);
    if (sound !== source)
      this.report(soundConverted, `converted from ${showForm(given)} to ${showForm(sound)}`, { file });
    return sound;
  }
}

/** A WAV that claims a rate of 1 Hz would otherwise be resampled to any size. */
const MOST_FRAMES = 2 ** 26;

const showForm = (sound: Parameters<typeof bitsOf>[0]) =>
  `${sound.rate} Hz, ${bitsOf(sound) > 16 ? 'over 16' : bitsOf(sound)} bits, ${['mono', 'stereo'][sound.channels - 1] ?? `${sound.channels} channels`}`;

export function checkSize({ width, height }: Image, demands: SizeDemands): void {
  const fail = (demand: string) => new FormatError('picture-size', `the picture is ${width}x${height}; ${demand}`);
  if ((demands.width ?? width) !== width || (demands.height ?? height) !== height) {
    throw fail(`it must be ${demands.width ?? width}x${demands.height ?? height}`);
  }
  if (width > (demands.maxWidth ?? width)) throw fail(`the limit is a width of ${demands.maxWidth}`);
  if (height > (demands.maxHeight ?? height)) throw fail(`the limit is a height of ${demands.maxHeight}`);
}
