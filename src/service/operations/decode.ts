import { decode, LEVEL_FORMS } from '../../tree/decode.js';
import { MANIFEST } from '../../tree/manifest.js';
import { choiceField, defineOperation, flagField, wholeField } from '../operation.js';
import { as, checkFormat } from './shared.js';

export const decodeOperation = defineOperation({
  summary: 'Turn game files into a tree',
  description: 'Files that are sent together see each other. The bundle is the tree, and its result is the manifest.',
  files: { file: { description: 'Game files, or zips of them.' } },
  options: {
    as,
    previews: flagField('With false, level pictures, GIFs and other previews are left out.', true),
    view: wholeField('The side from which GIFs show Marathon sequences, from 0.'),
    colourTable: wholeField('The colour table of those GIFs, from 0.'),
    levels: choiceField('With `tiled`, the levels of the tile games are maps for the Tiled editor.', [...LEVEL_FORMS]),
    renderMusic: flagField('Add a WAV of each song and AdLib effect. That is slow, and they are large.'),
  },
  checkForm: checkFormat,
  async run({ files, options, common }) {
    const tree = await decode(await files('file'), { ...options, ...common });
    const [largest] = tree.manifest.inputs.toSorted((a, b) => b.size - a.size);
    return { files: tree.files, result: MANIFEST, format: largest?.format };
  },
});
