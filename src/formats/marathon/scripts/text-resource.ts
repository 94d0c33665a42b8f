import { memoize } from '../../../binary/index.js';
import { type DecodedAsset, defineFormat, likely } from '../../kit.js';
import { assetsIn, outermost } from './asset-family.js';
import { LEVEL_TABLE_ID, levelScripts } from './level-scripts.js';
import { checkScript, isTextResource } from './pfhortran.js';
import { missingScript } from './rules.js';
import { adoptText, exportSavedText, importSavedText, savedText } from './saved-text.js';

/** The id of an asset that is a TEXT resource. */
export function textIdOf({ name }: Pick<DecodedAsset, 'name'>): number | undefined {
  const [, id] = /^(?:TEXT|text) (-?\d+)$/.exec(name) ?? [];
  return id === undefined ? undefined : Number(id);
}

export const textIn = (asset: DecodedAsset) => asset.text((asset.model as { file: string }).file);

/** A file's TEXT resources by id, and the ids that its levels run. */
const textsIn = memoize((file: DecodedAsset) => {
  const texts = new Map(assetsIn(file).map((asset) => [textIdOf(asset), asset]));
  const table = texts.get(LEVEL_TABLE_ID);
  const scripts = table?.format.kind === 'text' ? levelScripts(textIn(table)) : [];
  return { texts, named: new Set(scripts.map(({ resource }) => resource)) };
});

export const textResource = defineFormat({
  id: 'marathon/text',
  title: 'TEXT resource: the list of level scripts, MML, Lua or notes',
  kind: 'text',
  sources: 'text',
  model: savedText,
  identify: (candidate) => (isTextResource(candidate) ? likely('it is a TEXT resource') : undefined),
  decode: (bytes, context) => exportSavedText(bytes, context, '.txt'),
  encode: importSavedText,
  adopt: adoptText,

  check({ file }, context) {
    const { asset } = context;
    const id = textIdOf(asset);
    const { texts, named } = textsIn(outermost(asset));
    // What a level runs is a script, even if it has too many mistakes to be recognised as one.
    if (id !== LEVEL_TABLE_ID && id !== undefined && named.has(id)) checkScript(file, context);
    if (id !== LEVEL_TABLE_ID) return;
    for (const { level, resource, line } of levelScripts(asset.text(file))) {
      if (!texts.has(resource))
        context.report(missingScript, `level ${level} runs TEXT ${resource}, which is not there`, { file, line });
    }
  },
});
