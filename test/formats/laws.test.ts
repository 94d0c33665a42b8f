// The three laws, over every registered format. A format comes under them with a sample: see support/samples.ts.
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/registry.js';
import { identify, schemaOf } from '../../src/index.js';
import { encodePng, readPicture, toRgba } from '../../src/media/index.js';
import { changedSources, modelOf, sourcePaths } from '../support/content.js';
import { SAMPLES } from '../support/samples.js';
import { decoded, fileSet, findings } from '../support/trees.js';

const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false });
const validatorOf = (format) => ajv.getSchema(format) ?? ajv.addSchema(schemaOf(format), format).getSchema(format);
const digest = (files) =>
  Object.entries(files)
    .map(([name, bytes]) => `${name} ${Buffer.from(bytes).toString('hex')}`)
    .sort();
const CUTS = 16;

/** Swaps the first value with the first that differs from it. */
function swapTwo(values) {
  const other = values.findIndex((value) => value !== values[0]);
  if (other > 0) [values[0], values[other]] = [values[other], values[0]];
  return other > 0;
}

/** For each format, one PNG and one WAV with two values swapped. */
async function mediaEdits(tree, fixed) {
  const edits = new Map();
  for (const asset of tree.manifest.assets) {
    for (const path of sourcePaths([asset]).filter((path) => /\.(png|wav)$/.test(path) && !fixed?.test(path))) {
      const key = asset.format + path.slice(-4);
      if (edits.has(key)) continue;
      const edited = tree.copy();
      if (path.endsWith('.wav')) edited.editSound(path, ({ samples }) => swapTwo(samples));
      else {
        const image = await readPicture(tree.bytes(path));
        if (image.rgba) image.rgba = Uint8Array.from(image.rgba);
        if (swapTwo(image.pixels ?? new Uint32Array(image.rgba.buffer))) edited.set(path, encodePng(image));
      }
      if (!edited.bytes(path).equals(tree.bytes(path))) edits.set(key, { path, edited });
    }
  }
  return [...edits.values()];
}

/** A model may record how its media were packed, and an archive their checksums. */
function modelsAround(tree, path) {
  const models = [];
  const byId = (id) => tree.manifest.assets.find((asset) => asset.id === id);
  let asset = tree.manifest.assets.find(({ files }) => files.some((file) => file.path === path));
  for (; asset; asset = byId(asset.container)) models.push(`${asset.id}.json`);
  return models.filter((model) => model !== path);
}

const strayChanges = (edited, rebuilt, path, alsoChanges) =>
  changedSources(edited, rebuilt).filter(
    (each) => !modelsAround(edited, path).includes(each) && !alsoChanges?.test(each),
  );

describe.each(SAMPLES)('$title', ({ files, edits = [], notes = [], fixed }) => {
  test('decodes wholly, to models that fit their schemas', async () => {
    const tree = await decoded(files);
    expect(tree.manifest.diagnostics.filter(({ code }) => !notes.includes(code))).toEqual([]);
    expect(new Set(tree.codes)).toEqual(new Set(notes));
    expect(tree.manifest.inputs.filter(({ format }) => format === 'common/raw')).toEqual([]);
    for (const { id, format } of tree.manifest.assets.filter(({ id }) => tree.files.has(`${id}.json`))) {
      const validate = validatorOf(format);
      expect(validate(tree.json(`${id}.json`)) || validate.errors, id).toBe(true);
    }
  });

  test('has no error by the rules of its game', async () => {
    expect((await findings(files)).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('is claimed by no other format, in any letter case', () => {
    const chosen = (rename) =>
      identify(new Map([...fileSet(files)].map(([name, bytes]) => [rename(name), bytes]))).map(
        ({ name, format, candidates }) => {
          const rivals = candidates.filter((each) => each.format !== format && each.confidence === 'certain');
          expect(rivals, name).toEqual([]);
          return `${name.toLowerCase()} ${format}`;
        },
      );
    expect(chosen((name) => name.toLowerCase()).sort()).toEqual(chosen((name) => name).sort());
  });

  test('law 1: comes back byte for byte', async () => {
    expect(digest(await (await decoded(files)).encode())).toEqual(digest(files));
  });

  test('law 2: encodes to the same content without .source/', async () => {
    const tree = await decoded(files);
    const rebuilt = await tree.withoutSource().rebuilt();
    const hasManyEncodings = tree.manifest.assets.some(({ format }) => FORMATS.get(format)?.manyEncodings);
    if (!hasManyEncodings) expect(digest(await tree.withoutSource().encode())).toEqual(digest(files));
    expect(changedSources(tree, rebuilt)).toEqual([]);
  });

  test('law 3: an edit of a PNG or WAV arrives, and only it', async () => {
    const tree = await decoded(files, { previews: false });
    for (const { path, edited } of await mediaEdits(tree, fixed)) {
      expect(strayChanges(edited, await edited.rebuilt(), path), path).toEqual([]);
    }
  });

  test('law 3: PNGs saved in true colour change nothing', async () => {
    const tree = await decoded(files, { previews: false });
    for (const path of sourcePaths(tree.manifest.assets).filter((path) => path.endsWith('.png'))) {
      tree.set(path, encodePng(toRgba(await readPicture(tree.bytes(path)))));
    }
    expect(digest(await tree.encode())).toEqual(digest(files));
  });

  test.each(edits)(
    'law 3: edit %# of $format arrives, and only it',
    async ({ format, asset, change, changeText, alsoChanges }) => {
      const tree = await decoded(files, { previews: false });
      const target = tree.assets(format).find(({ id }) => id === (asset ?? id));
      const path = sourcePaths([target]).find((path) => (changeText ? /\.(txt|lua|mml)$/ : /\.json$/).test(path));
      const edited = changeText ? tree.copy().editText(path, changeText) : tree.copy().editJson(path, change);
      expect(changedSources(tree, edited)).toEqual([path]);
      const rebuilt = await edited.rebuilt();
      if (change) expect(modelOf(rebuilt, path)).toEqual(modelOf(edited, path));
      expect(strayChanges(edited, rebuilt, path, alsoChanges)).toEqual([]);
    },
  );

  test('cut off, it gives a located diagnostic or a result, and still comes back', async () => {
    for (const { name, format, size } of (await decoded(files, { previews: false })).manifest.inputs) {
      const lengths = [1, 3, size - 1, ...Array.from({ length: CUTS }, (_, at) => Math.floor((size * at) / CUTS))];
      for (const length of new Set(lengths.filter((length) => length >= 0 && length < size))) {
        const cut = { [name]: files[name].subarray(0, length) };
        const tree = await decoded(cut, { as: format });
        const isVague = ({ severity, code, offset, line }) =>
          code === 'internal-error' || (severity === 'error' && offset === undefined && line === undefined);
        expect(tree.manifest.diagnostics.filter(isVague), `${name} cut to ${length}`).toEqual([]);
        expect(digest(await tree.encode()), `${name} cut to ${length}`).toEqual(digest(cut));
      }
    }
  });
});

describe('the registry', () => {
  const formats = [...FORMATS.values()].filter(({ id }) => id !== 'common/raw');

  test('has a sample of every format and part', async () => {
    const trees = await Promise.all(SAMPLES.map(({ files }) => decoded(files, { previews: false })));
    const seen = new Set(trees.flatMap(({ manifest }) => manifest.assets.map(({ format }) => format)));
    const all = formats.flatMap((format) => [format, ...(format.parts ?? [])]);
    expect(all.map(({ id }) => id).filter((id) => !seen.has(id))).toEqual([]);
  });

  test('has an edit of every model that holds more than the names of its files', () => {
    const edited = new Set(SAMPLES.flatMap(({ edits = [] }) => edits.map(({ format }) => format)));
    const isFileKey = (key) => /^(file|palette|picture|sound|junk|\w+Junk)$/.test(key);
    const withValues = formats.filter(({ model }) => !Object.keys(model.schema.properties).every(isFileKey));
    expect(withValues.map(({ id }) => id).filter((id) => !edited.has(id))).toEqual([]);
  });
});
