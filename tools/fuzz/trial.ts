import { sameBytes } from '../../src/binary/index.js';
import { check } from '../../src/tree/check.js';
import { decodeWith } from '../../src/tree/decode.js';
import { ConversionError } from '../../src/tree/diagnostics.js';
import { encode } from '../../src/tree/encode.js';
import type { Diagnostic, ReadonlyFileSet } from '../../src/tree/manifest.js';
import { folderOf, safeName } from '../../src/tree/paths.js';
import { mutateBytes, mutateModel, scribble } from './mutate.js';
import type { Random } from './random.js';
import type { Seed } from './seeds.js';

/** A larger container takes too long to decode for each case, so its members are tried alone. */
const LARGEST_CONTAINER = 200_000;

export interface Trial {
  format: string;
  /** Game files are decoded; a tree is checked, which encodes it. */
  kind: 'member' | 'input' | 'tree';
  seed: Seed;
  files: ReadonlyFileSet;
  as?: string;
}

export async function nextTrial(seeds: readonly Seed[][], random: Random): Promise<Trial> {
  const seed = random.pick(random.pick(seeds));
  const { asset, inputs } = seed;
  const format = asset.format.id;
  const [[name, input]] = inputs;
  const start = asset.bytes.byteOffset - input.byteOffset;
  const isInPlain = asset.bytes.buffer === input.buffer && start >= 0 && start + asset.bytes.length <= input.length;
  const isWhole = !asset.container || (isInPlain && input.length <= LARGEST_CONTAINER && random.below(2) === 0);
  const as = asset.container && isWhole ? undefined : format;
  const alone = folderOf(name) + safeName(asset.name);

  if (random.below(5) === 0) {
    const good = isWhole ? inputs : new Map([[alone, asset.bytes]]);
    const { files, manifest } = await decodeWith(good, seed.among.siblings, { as, previews: false });
    const source = random.pick(
      random.pick(manifest.assets.filter((each) => each.format === format || manifest.assets.length === 1))?.files ??
        [],
    );
    const path = source?.path ?? manifest.inputs[0].file;
    return {
      format,
      kind: 'tree',
      seed,
      files: files.set(
        path,
        (path.endsWith('.json') ? mutateModel : mutateBytes)(files.get(path) as Uint8Array, random),
      ),
    };
  }
  if (!isWhole)
    return { format, kind: 'member', seed, as, files: new Map([[alone, mutateBytes(asset.bytes, random)]]) };
  if (!asset.container) {
    const [target, bytes] = random.pick([...inputs]);
    return {
      format,
      kind: 'input',
      seed,
      as: inputs.size === 1 ? as : undefined,
      files: new Map(inputs).set(target, mutateBytes(bytes, random)),
    };
  }
  const copy = Uint8Array.from(input);
  scribble(copy.subarray(start, start + asset.bytes.length), random);
  return { format, kind: 'input', seed, files: new Map(inputs).set(name, copy) };
}

/** What is wrong with how the product took the files, if anything. */
export async function faultIn({ kind, files, as, seed }: Trial): Promise<string | undefined> {
  try {
    if (kind === 'tree') return faultAmong((await check(files)).diagnostics, ({ file }) => file !== undefined);
    const tree = await decodeWith(files, seed.among.siblings, { as });
    const rebuilt = (await encode(tree.files)).files;
    if ([...files].some(([name, bytes]) => !sameBytes(bytes, rebuilt.get(name) ?? new Uint8Array(1))))
      return 'the round trip gave other bytes';
    const isLocated = ({ offset, line, path }: Diagnostic) => (offset ?? line ?? path) !== undefined;
    return (
      faultAmong(tree.manifest.diagnostics, isLocated) ??
      faultAmong((await check(files, { as })).diagnostics, () => true)
    );
  } catch (error) {
    const isRefusal = error instanceof ConversionError && ['unknown-format', 'limit-exceeded'].includes(error.code);
    return isRefusal ? undefined : `thrown: ${(error as Error).message}`;
  }
}

function faultAmong(
  diagnostics: readonly Diagnostic[],
  isLocated: (diagnostic: Diagnostic) => boolean,
): string | undefined {
  const fault = diagnostics.find(
    (each) => each.code === 'internal-error' || (each.severity === 'error' && !isLocated(each)),
  );
  return fault && `${fault.code === 'internal-error' ? fault.code : `no place for ${fault.code}`}: ${fault.message}`;
}
