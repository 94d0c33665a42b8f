import { edit } from '../../tree/edit.js';
import { baseNameOf } from '../../tree/paths.js';
import { defineOperation, listField } from '../operation.js';
import { Problem } from '../problem.js';
import { largestFormat, written } from './shared.js';

export const editOperation = defineOperation({
  summary: 'Apply operations or a texture script to a Marathon map',
  description: 'The bundle holds the edited map and any undo script. The result says what each operation changed.',
  files: {
    file: { description: 'One map, and the shapes patches, texts and scripts that the operations name.' },
    ops: { description: 'A JSON list of operations; see `/v1/edit/schema`.', optional: true, textName: 'ops' },
    textures: { description: 'A texture script, run after the operations.', optional: true, textName: 'textures.txt' },
  },
  options: {
    level: listField('A number, a name or `all`: the levels for the script, and for operations that name none.'),
  },
  checkForm(_options, sent) {
    if (!sent.has('ops') && !sent.has('textures'))
      throw new Problem(400, 'missing-file', 'the form has neither "ops" nor "textures"');
  },
  async run({ files, file, options: { level }, common }) {
    const script = file('textures');
    const textures = script && { ...script, name: baseNameOf(script.name) };
    const levels = level?.includes('all') ? 'all' : level?.map((text) => (/^\d+$/.test(text) ? Number(text) : text));
    const edited = await edit(await files('file'), { ops: file('ops'), textures, levels, ...common });
    const result = { ...written(edited.files, edited.diagnostics), map: edited.map, operations: edited.operations };
    return { files: edited.files, result, format: largestFormat(edited.files) };
  },
});
