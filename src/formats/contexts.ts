import type { Place } from '../binary/index.js';
import type { Box, Image, IndexedImage, Palette, RgbaImage, Sound } from '../media/index.js';
import type { AssetType, Format } from './format.js';
import type { MemberRef, PictureRef } from './references.js';
import type { Rule } from './rules.js';
import type { NamedBytes, Siblings } from './siblings.js';

export interface Reporter {
  /** `place.file` is named as the model names it. */
  report(rule: Rule, message: string, place?: Place): void;
}

/** Names a value that a container hands down to its members, such as a record layout or a palette. */
export interface Key<T> {
  readonly label: string;
  readonly phantom?: [T];
}

export const defineKey = <T>(label: string): Key<T> => ({ label });

interface Inheritance {
  /** Holds for the members converted after this call, and for theirs. Provide it in both directions. */
  provide<T>(key: Key<T>, value: T): void;
  inherited<T>(key: Key<T>): T | undefined;
}

/** Something in a preview picture that the viewer names on hover. */
export interface Marker extends Box {
  label: string;
}

export interface PreviewDetails {
  /** Tells an asset's previews apart: "With enemies". */
  label?: string;
  markers?: () => Marker[];
}

/**
 * Adds an asset's files to the tree. A `suffix` follows the asset's path: ".png", ".term.txt", "/frame-003.png".
 * What a method returns goes into the model. Do not change an image or bytes after passing them.
 */
export interface AssetWriter extends Reporter {
  picture(suffix: string, image: Image): PictureRef;
  sound(suffix: string, sound: Sound): string;
  /** Lines end in a line feed; the model says what the game has. */
  text(suffix: string, text: string): string;
  /** Any other editable file, such as MIDI. */
  file(suffix: string, bytes: Uint8Array): string;
  /** `make` is not called when previews are off. If it fails or returns undefined, the asset goes without. */
  preview(suffix: string, make: () => Uint8Array | undefined, details?: PreviewDetails): void;
}

export interface MemberOptions {
  /** If left out, the member is identified among the formats of its container's game and the common ones. */
  format?: Format;
  /** The name for its path, where `name` is empty, repeated or a bare number. Several make folders. */
  label?: string | string[];
  /** The further members that belong to the same asset, such as a movie's later frames. */
  companions?: readonly NamedBytes[];
  /** Set when the game ignores damage to this member, which is then a warning. */
  harmless?: boolean;
}

/** What the user asked of previews. */
export interface PreviewChoices {
  /** The side from which a Marathon sequence is seen, counted from 0. */
  view?: number;
  /** The colour table that Marathon sequences are drawn with, counted from 0. */
  colourTable?: number;
}

export interface DecodeContext extends AssetWriter, Inheritance {
  readonly choices: PreviewChoices;
  /** The file's or member's own name. */
  readonly name: string;
  readonly siblings: Siblings;
  readonly companions: readonly NamedBytes[];
  /** A picture, sound or animation that this model describes, as an asset of its own. Several names make folders. */
  part(type: AssetType, ...names: string[]): AssetWriter;
  /** Decodes bytes as an asset with its own model; if they are damaged, as raw. Await each before the next. */
  member(name: string, bytes: Uint8Array, options?: MemberOptions): Promise<MemberRef>;
  /** Identifies and decodes named members, joining companions. There is a reference for each. */
  members(files: readonly NamedBytes[]): Promise<MemberRef[]>;
  /** Stores bytes under `.source/`. Only needed where part of an edited asset must keep its encoding. */
  keep(name: string, bytes: Uint8Array): void;
}

export interface SizeDemands {
  width?: number;
  height?: number;
  maxWidth?: number;
  maxHeight?: number;
}

export interface PictureDemands extends SizeDemands {
  /**
   * The game's palette now, which may have been edited since the PNG was written. A function is called only when
   * colours have to be matched.
   */
  palette?: Palette | (() => Promise<Palette | undefined>);
  /** The indices that a newly painted pixel may take. */
  legal?: (index: number) => boolean;
  /** The picture carries its palette itself. One with other colours then comes back with a new palette. */
  ownsPalette?: boolean;
}

export interface SoundDemands {
  /** The depths that the format holds. A WAV of another is converted to the last. */
  bits: readonly (8 | 16)[];
  /** Likewise; mono if left out. */
  channels?: readonly number[];
  /** The rate at which the game can play a WAV of this rate. The sound is resampled if they differ by over 1%. */
  rate?: (rate: number) => number;
  maxFrames?: number;
}

export interface EncodeContext extends Reporter, Inheritance {
  picture(ref: PictureRef, demands?: PictureDemands): Promise<IndexedImage>;
  /** For formats that hold any colour. */
  rgbaPicture(ref: PictureRef, demands?: SizeDemands): Promise<RgbaImage>;
  sound(file: string, demands: SoundDemands): Sound;
  /** With line feeds, however the file was saved. */
  text(file: string): string;
  file(file: string): Uint8Array;
  /** `adopters` may take a bare PNG, WAV, MIDI or text file in place of a model. Await each before the next. */
  member(ref: MemberRef, ...adopters: Format[]): Promise<Uint8Array>;
  /** The bytes of a member and of all its companions. */
  memberParts(ref: MemberRef, ...adopters: Format[]): Promise<Uint8Array[]>;
  /** What `keep` stored, unless it was deleted. It may be stale: use it only where it decodes to the current content. */
  kept(name: string): Uint8Array | undefined;
  /** The model of the nearest asset of a format, and of a name if given. When encoding, only for `palette`. */
  findModel<Model>(format: Format<Model>, name?: string): Model | undefined;
}

export interface PlayContext extends Reporter, Pick<EncodeContext, 'file' | 'findModel'> {
  /** The asset's own name. */
  readonly name: string;
}

/** An asset as `check` sees it. */
export interface DecodedAsset<Model = unknown> {
  readonly id: string;
  readonly name: string;
  readonly format: Format<Model>;
  readonly model: Model;
  readonly bytes: Uint8Array;
  readonly container?: DecodedAsset;
  readonly members: readonly DecodedAsset[];
  /** A text file that the model names. */
  text(file: string): string;
}

export interface CheckContext extends Reporter {
  readonly asset: DecodedAsset;
  readonly siblings: Siblings;
  /** Among all that were given. */
  nearestAsset<Model>(format: Format<Model>): DecodedAsset<Model> | undefined;
}
