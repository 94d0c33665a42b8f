import type { Kind, Severity } from '../formats/kit.js';

/** Files by their paths, which use `/`. */
export type FileSet = Map<string, Uint8Array>;

export type ReadonlyFileSet = ReadonlyMap<string, Uint8Array>;

export const TREE_VERSION = 1;
export const MANIFEST = 'manifest.json';

/** Original encodings. A tree still encodes without it. */
export const SOURCE_FOLDER = '.source';
/** The palettes that the PNGs were written with, by hash. */
export const PALETTE_FOLDER = '.palettes';
/** The models' JSON Schemas, for editors. */
export const SCHEMA_FOLDER = '.schemas';

export interface Manifest {
  version: number;
  inputs: ManifestInput[];
  assets: Asset[];
  diagnostics: Diagnostic[];
}

export interface ManifestInput {
  name: string;
  format: string;
  size: number;
  sha256: string;
  /** The model or raw file that encodes to it. */
  file: string;
  /** Which of that model's outputs it is, where one asset is several files. */
  part?: number;
}

export interface Asset {
  id: string;
  /** Its name in the game, which need not be unique or fit for a path. */
  name: string;
  format: string;
  kind: Kind;
  /** The id of the asset that holds it. */
  container?: string;
  files: AssetFile[];
}

export interface AssetFile {
  path: string;
  type: string;
  role: 'source' | 'preview';
  /** Tells an asset's previews apart. */
  label?: string;
  /** Of a PNG or GIF. */
  width?: number;
  height?: number;
  /** An editable PNG has transparent pixels. */
  transparent?: boolean;
  /** The path of a JSON file that names what stands where in this picture. */
  markers?: string;
}

export interface Diagnostic {
  severity: Severity;
  code: string;
  asset: string;
  message: string;
  /** When game files are checked, the one that the asset is in. */
  input?: string;
  /** In bytes from the start of the asset. */
  offset?: number;
  /** The field of the model, such as `animations[3].x`. */
  path?: string;
  /** A file of the tree, with a line and column counted from 1. */
  file?: string;
  line?: number;
  column?: number;
  /** What to do about it. */
  mend?: string;
}

const MEDIA_TYPES: Record<string, string> = {
  json: 'application/json',
  tmj: 'application/json',
  png: 'image/png',
  gif: 'image/gif',
  svg: 'image/svg+xml',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  bmp: 'image/bmp',
  wav: 'audio/wav',
  mid: 'audio/midi',
  midi: 'audio/midi',
  txt: 'text/plain',
  lua: 'text/plain',
  mml: 'text/plain',
};

export function mediaTypeOf(path: string): string {
  const ending = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  return Object.hasOwn(MEDIA_TYPES, ending) ? MEDIA_TYPES[ending] : 'application/octet-stream';
}
