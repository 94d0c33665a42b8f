import { type DecodedAsset, defineFormat, likely } from '../../kit.js';
import { assetsIn, outermost } from './asset-family.js';
import { LEVEL_TABLE_ID, levelScripts } from './level-scripts.js';
import { isTextResource } from './pfhortran.js';
import { missingScript } from './rules.js';
import { adoptText, exportSavedText, importSavedText, savedText } from './saved-text.js';

/** The id of an asset that is a TEXT resource. */
export function textIdOf({ name }: Pick<DecodedAsset, 'name'>): number | undefined {
  const [, id] = /^(?:TEXT|text) (-?\d+)$/.exec(name) ?? [];
  return id === undefined ? undefined : Number(id);
}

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
    if (textIdOf(asset) !== LEVEL_TABLE_ID) return;
    const held = new Set(assetsIn(outermost(asset)).map(textIdOf));
    for (const { level, resource, line } of levelScripts(asset.text(file))) {
      if (!held.has(resource))
        context.report(missingScript, `level ${level} runs TEXT ${resource}, which is not there`, { file, line });
    }
  },
});
