import { memoize } from '../binary/index.js';
import { jsonFile } from '../formats/json-text.js';
import type { Format } from '../formats/kit.js';
import { coloursOf, type Palette, paletteHash } from '../media/index.js';
import { fileSchema, published, tiledFileSchema } from './catalogue.js';
import { type Limits, limitExceeded } from './limits.js';
import {
  type Asset,
  type Diagnostic,
  type FileSet,
  MANIFEST,
  type Manifest,
  type ManifestInput,
  PALETTE_FOLDER,
  SCHEMA_FOLDER,
  TREE_VERSION,
} from './manifest.js';
import { PathClaims } from './paths.js';

export interface Tree {
  manifest: Manifest;
  /** Every file, `manifest.json` among them. */
  files: FileSet;
}

export const palettePath = (hash: string) => `${PALETTE_FOLDER}/${hash}.json`;

const schemaFile = memoize((format: Format) => jsonFile(published(format.title, fileSchema(format))));
const tiledSchemaFile = memoize((format: Format) => jsonFile(published(format.title, tiledFileSchema(format))));

/** Collects a tree within the limits, and can take back what a failed asset had added. */
export class TreeBuilder {
  readonly paths = new PathClaims();
  readonly assets: Asset[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly files: FileSet = new Map();
  private readonly added: string[] = [];
  private size = 0;

  constructor(readonly limits: Limits) {
    this.paths.claim(MANIFEST);
  }

  add(path: string, bytes: Uint8Array): void {
    this.spend(bytes.length, path);
    if (this.files.size >= this.limits.maxOutputFiles) {
      throw limitExceeded(`${path}: the tree would pass the limit of ${this.limits.maxOutputFiles} files`);
    }
    this.files.set(path, bytes);
    this.added.push(path);
  }

  /** Work that is taken back still counts, so that failing members cannot be repeated without end. */
  spend(size: number, path: string): void {
    this.size += size;
    if (this.size > this.limits.maxOutputBytes) {
      throw limitExceeded(`${path}: the tree would pass the limit of ${this.limits.maxOutputBytes} bytes`);
    }
  }

  /** Returns its hash. */
  addPalette(palette: Palette): string {
    const hash = paletteHash(palette);
    if (!this.files.has(palettePath(hash)))
      this.add(palettePath(hash), Buffer.from(`${JSON.stringify(coloursOf(palette))}\n`));
    return hash;
  }

  addModel(path: string, format: Format, model: unknown): void {
    const hasMap = '$map' in (model as object);
    const schemaPath = `${SCHEMA_FOLDER}/${format.id}${hasMap ? '.tiled' : ''}.json`;
    if (!this.files.has(schemaPath)) this.add(schemaPath, Buffer.from((hasMap ? tiledSchemaFile : schemaFile)(format)));
    const toRoot = '../'.repeat(path.split('/').length - 1) || './';
    this.add(path, jsonFile({ $schema: toRoot + schemaPath, $format: format.id, ...(model as object) }));
  }

  /** Returns a function that removes whatever has been added since. */
  checkpoint(): () => void {
    const [files, assets, diagnostics] = [this.added.length, this.assets.length, this.diagnostics.length];
    return () => {
      for (const path of this.added.splice(files)) this.files.delete(path);
      this.assets.length = assets;
      this.diagnostics.length = diagnostics;
    };
  }

  finish(inputs: ManifestInput[]): Tree {
    const manifest = { version: TREE_VERSION, inputs, assets: this.assets, diagnostics: this.diagnostics };
    return { manifest, files: new Map([[MANIFEST, jsonFile(manifest)], ...this.files]) };
  }
}
