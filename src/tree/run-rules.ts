import type { FieldPath } from '../binary/index.js';
import type { CheckContext, DecodedAsset, Format } from '../formats/kit.js';
import { type DecodeOptions, decodeWith } from './decode.js';
import { diagnose, explain } from './diagnostics.js';
import type { Diagnostic, ReadonlyFileSet } from './manifest.js';
import { folderOf } from './paths.js';
import { folderDistance, SiblingIndex } from './sibling-index.js';
import type { Tree } from './tree-builder.js';

export interface Finding {
  diagnostic: Diagnostic;
  path?: FieldPath;
}

/** Decodes game files, and runs each format's rules on its models. The findings include those of decoding. */
export async function runRules(
  inputs: ReadonlyFileSet,
  options: DecodeOptions,
): Promise<{ tree: Tree; findings: Finding[] }> {
  const index = new SiblingIndex(inputs);
  const modelPaths = new Map<DecodedAsset, string>();
  const tree = await decodeWith(inputs, index, { ...options, previews: false }, (asset, path) =>
    modelPaths.set(asset, path),
  );
  const inputByFile = new Map(tree.manifest.inputs.toReversed().map(({ file, name }) => [file, name]));
  const inputOf = (asset: DecodedAsset): string | undefined =>
    asset.container ? inputOf(asset.container) : inputByFile.get(modelPaths.get(asset) ?? '');

  // A member whose container then failed has no input: it is not in the tree.
  const decoded = [...modelPaths.keys()].filter((asset) => inputOf(asset) !== undefined);
  const byFormat = new Map<Format, DecodedAsset[]>(decoded.map(({ format }) => [format, []]));
  for (const asset of decoded) byFormat.get(asset.format)?.push(asset);

  const findings: Finding[] = tree.manifest.diagnostics.map((diagnostic) => ({ diagnostic }));
  for (const asset of decoded.filter(({ format }) => format.check)) {
    const context: CheckContext = {
      asset,
      siblings: index.seenFrom(inputOf(asset) ?? ''),
      assets: <Model>(format: Format<Model>, inside?: DecodedAsset) =>
        (inside
          ? descendants(inside).filter((each) => each.format === format)
          : (byFormat.get(format) ?? []).toSorted(
              (a, b) => folderDistance(asset.id, a.id) - folderDistance(asset.id, b.id),
            )) as DecodedAsset<Model>[],
      report(rule, message, place = {}) {
        const file = place.file === undefined ? undefined : folderOf(modelPaths.get(asset) ?? '') + place.file;
        findings.push({ diagnostic: diagnose(rule, asset.id, message, { ...place, file }), path: place.path });
      },
    };
    try {
      asset.format.check?.(asset.model, context);
    } catch (error) {
      const { rule, message, place } = explain(error);
      context.report(rule, message, place);
    }
  }
  return { tree, findings };
}

const descendants = ({ members }: DecodedAsset): DecodedAsset[] =>
  members.flatMap((member) => [member, ...descendants(member)]);
