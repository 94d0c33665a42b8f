import type { CheckContext, DecodedAsset, Format } from '../formats/kit.js';
import type { RedecodeOptions } from './decode.js';
import { diagnose, explain } from './diagnostics.js';
import type { Diagnostic, Manifest, ReadonlyFileSet } from './manifest.js';
import { decodeModels, type ModelledTree } from './modelled-tree.js';
import { byKey, byNearness } from './nearness.js';
import { folderOf } from './paths.js';

/** Decodes game files, and runs each format's rules on its models. The findings include those of decoding. */
export async function runRules(
  inputs: ReadonlyFileSet,
  options: RedecodeOptions,
): Promise<{ decoded: ModelledTree; diagnostics: Diagnostic[] }> {
  const decoded = await decodeModels(inputs, { ...options, previews: false });
  const inputOf = inputsByAsset(decoded.manifest);
  const assets = [...decoded.models.values()];
  const ofFormat = byKey(
    assets,
    ({ format }) => format.id,
    (group) => byNearness(group, ({ id }) => id),
  );

  const diagnostics = [...decoded.manifest.diagnostics];
  for (const asset of assets.filter(({ format }) => format.check)) {
    const context: CheckContext = {
      asset,
      siblings: decoded.siblings.seenFrom(inputOf.get(asset.id) ?? ''),
      nearestAsset: <Model>({ id }: Format<Model>) => ofFormat(id)?.(asset.id) as DecodedAsset<Model> | undefined,
      report(rule, message, place = {}) {
        const file = place.file === undefined ? undefined : folderOf(asset.id) + place.file;
        diagnostics.push(diagnose(rule, asset.id, message, { ...place, file }));
      },
    };
    try {
      asset.format.check?.(asset.model, context);
    } catch (error) {
      const { rule, message, place } = explain(error);
      context.report(rule, message, place);
    }
  }
  return {
    decoded,
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, input: inputOf.get(diagnostic.asset) })),
  };
}

/** The name of the game file that each asset is, or is in. A container is listed before its members. */
function inputsByAsset({ inputs, assets }: Manifest): Map<string, string | undefined> {
  const byFile = new Map(inputs.toReversed().map(({ file, name }) => [file, name]));
  const byAsset = new Map<string, string | undefined>();
  for (const { id, container, files } of assets)
    byAsset.set(id, container === undefined ? byFile.get(files[0].path) : byAsset.get(container));
  return byAsset;
}
