import type { CheckContext, DecodedAsset, Format } from '../formats/kit.js';
import type { RedecodeOptions } from './decode.js';
import { diagnose, explain } from './diagnostics.js';
import type { Diagnostic, Manifest, ReadonlyFileSet } from './manifest.js';
import { decodeModels, type ModelledTree } from './modelled-tree.js';
import { folderOf } from './paths.js';
import { folderDistance } from './sibling-index.js';

/** Decodes game files, and runs each format's rules on its models. The findings include those of decoding. */
export async function runRules(
  inputs: ReadonlyFileSet,
  options: RedecodeOptions,
): Promise<{ decoded: ModelledTree; diagnostics: Diagnostic[] }> {
  const decoded = await decodeModels(inputs, { ...options, previews: false });
  const inputOf = inputsByAsset(decoded.manifest);
  const assets = [...decoded.models.values()];
  const byFormat = new Map<Format, DecodedAsset[]>(assets.map(({ format }) => [format, []]));
  for (const asset of assets) byFormat.get(asset.format)?.push(asset);

  const diagnostics = [...decoded.manifest.diagnostics];
  for (const asset of assets.filter(({ format }) => format.check)) {
    const nearest = new Map<Format, DecodedAsset[]>();
    const nearestFirst = (format: Format) => {
      const distance = ({ id }: DecodedAsset) => folderDistance(asset.id, id);
      if (!nearest.has(format))
        nearest.set(
          format,
          (byFormat.get(format) ?? []).toSorted((a, b) => distance(a) - distance(b)),
        );
      return nearest.get(format);
    };
    const context: CheckContext = {
      asset,
      siblings: decoded.siblings.seenFrom(inputOf.get(asset.id) ?? ''),
      assets: <Model>(format: Format<Model>, inside?: DecodedAsset) =>
        (inside
          ? descendants(inside).filter((each) => each.format === format)
          : nearestFirst(format)) as DecodedAsset<Model>[],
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

const descendants = ({ members }: DecodedAsset): DecodedAsset[] =>
  members.flatMap((member) => [member, ...descendants(member)]);
