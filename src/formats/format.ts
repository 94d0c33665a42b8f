import { type Codec, readAll, type Shape, toBytes } from '../binary/index.js';
import type { FmPiece } from '../media/fm/piece.js';
import type { CheckContext, DecodeContext, EncodeContext, PlayContext } from './contexts.js';
import type { NamedBytes, Siblings } from './siblings.js';
import type { TiledMapping } from './tiled.js';
import type { Verdict } from './verdict.js';

export const KINDS = [
  'archive',
  'image',
  'animation',
  'palette',
  'sound',
  'music',
  'level',
  'text',
  'data',
  'raw',
] as const;

export type Kind = (typeof KINDS)[number];

export interface AssetType<Model = unknown> {
  /** `game/name`. Trees record it, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly kind: Kind;
  /** For the formats page: the files that a user edits beside the model, such as "a PNG per frame". */
  readonly sources?: string;
  /** For the formats page: what is drawn or synthesised from it. */
  readonly previews?: string;
  /** What no real file has confirmed, in words that follow "except"; or "all of it". */
  readonly unverified?: string;
  /** What an FM chip plays for it, when the user asks for a WAV. A part gets the model of its container. */
  play?(model: Model, context: PlayContext): FmPiece;
}

/** A file or member whose format is wanted. */
export interface Candidate extends NamedBytes {
  /** The format of the archive or wrapper that holds it. */
  readonly container?: string;
  readonly siblings: Siblings;
}

type Awaitable<T> = T | Promise<T>;

/** Bytes in, values out, and back. No disk, network or clock. */
export interface Format<Model = unknown> extends AssetType<Model> {
  /** An `object` or a `record`. */
  readonly model: Shape<Model>;
  /** The types of the assets that `decode` makes with `context.part`. */
  readonly parts?: readonly AssetType[];
  /** The payload has many valid encodings, so `encode` may give other bytes than the original's. The tree keeps those. */
  readonly manyEncodings?: boolean;
  /** For a level that can be edited in Tiled. */
  readonly tiled?: TiledMapping<Model>;

  /** Left out by a format that only its container can recognise. */
  identify?(candidate: Candidate): Verdict | undefined;
  /** The names of neighbours that belong to the same asset. They arrive as `context.companions`. */
  companions?(candidate: Candidate): string[];
  /** An archive's members, so that other assets can find them as siblings. */
  list?(bytes: Uint8Array): NamedBytes[];

  decode(bytes: Uint8Array, context: DecodeContext): Awaitable<Model>;
  /** An asset with companions returns its own bytes and then theirs. The model has passed its schema. */
  encode(model: Model, context: EncodeContext): Awaitable<Uint8Array | Uint8Array[]>;
  /** The model for a bare PNG, WAV, MIDI or text file that a user lists as a new member, if it suits this format. */
  adopt?(file: string): Model | undefined;
  /** Reports what would break the game. */
  check?(model: Model, context: CheckContext): void;
}

export const defineFormat = <Model>(format: Format<Model>): Format<Model> => format;

/** The model, decoder and encoder of a format that is one record. Spread it into `defineFormat`. */
export const fromRecord = <Model>(codec: Codec<Model>) => ({
  model: codec as Shape<Model>,
  decode: (bytes: Uint8Array) => readAll(codec, bytes),
  encode: (model: Model) => toBytes(codec, model),
});

export interface Game {
  readonly id: string;
  readonly title: string;
  /** `dos`: the screen showed 320x200 at 4:3, so pixels were a fifth taller than wide. */
  readonly aspect: 'dos' | 'square';
  readonly formats: readonly Format[];
}
