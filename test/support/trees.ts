import { check, decode, encode } from '../../src/index.js';
import { decodeWav, encodePng, encodeWav } from '../../src/media/index.js';
import { decodeIndexedPng } from '../../src/media/png-reader.js';

export const fileSet = (files) => (files instanceof Map ? files : new Map(Object.entries(files)));

/** A decoded tree in memory, to read and edit as a user would. Paths are those of the manifest. */
export class TestTree {
  constructor({ manifest, files }) {
    this.manifest = manifest;
    this.files = new Map(files);
  }

  get codes() {
    return this.manifest.diagnostics.map(({ code }) => code);
  }

  assets(format) {
    return this.manifest.assets.filter((asset) => asset.format === format);
  }

  bytes(path) {
    if (!this.files.has(path)) throw new Error(`the tree has no ${path}, only:\n${[...this.files.keys()].join('\n')}`);
    return Buffer.from(this.files.get(path));
  }

  text(path) {
    return this.bytes(path).toString();
  }

  json(path) {
    return JSON.parse(this.text(path));
  }

  /** An indexed PNG. */
  picture(path) {
    return decodeIndexedPng(this.bytes(path));
  }

  sound(path) {
    return decodeWav(this.bytes(path));
  }

  set(path, content) {
    this.files.set(path, Buffer.from(content));
    return this;
  }

  /** `change` alters the model in place. */
  editJson(path, change) {
    const model = this.json(path);
    change(model);
    return this.set(path, JSON.stringify(model, null, 2));
  }

  /** `change` returns the new text. */
  editText(path, change) {
    return this.set(path, change(this.text(path)));
  }

  /** `change` alters the image in place. */
  editPicture(path, change) {
    const image = this.picture(path);
    change(image);
    return this.set(path, encodePng(image));
  }

  /** `change` alters the sound in place. */
  editSound(path, change) {
    const sound = this.sound(path);
    change(sound);
    return this.set(path, encodeWav(sound));
  }

  copy() {
    return new TestTree(this);
  }

  withoutSource() {
    return new TestTree({ ...this, files: [...this.files].filter(([path]) => !path.startsWith('.source/')) });
  }

  /** The game files, by name. */
  async encode(options) {
    const { files } = await encode(this.files, options);
    return Object.fromEntries([...files].map(([name, content]) => [name, Buffer.from(content)]));
  }

  /** What encoding reports, whether or not it fails. */
  async encodeDiagnostics(options) {
    const { diagnostics } = await encode(this.files, options).catch((error) => error);
    return diagnostics;
  }

  /** Encoded, and decoded again. */
  async rebuilt(options) {
    return decoded(await this.encode(options));
  }
}

/** `files` is `{ name: bytes }`. */
export const decoded = async (files, options) => new TestTree(await decode(fileSet(files), options));

export const findings = async (files, options) => (await check(fileSet(files), options)).diagnostics;

/** The codes that `check` gives once a model of good files has been changed. */
export async function codesAfterEdit(files, path, change) {
  const tree = await decoded(files, { previews: false });
  return (await findings(await tree.editJson(path, change).encode())).map(({ code }) => code);
}
