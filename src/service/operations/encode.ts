import { encode } from '../../tree/encode.js';
import { defineOperation } from '../operation.js';
import { base, checkFileOrBase, filesOverBase, largestFormat, quantize, written } from './shared.js';

export const encodeOperation = defineOperation({
  summary: 'Turn a tree back into game files',
  description: 'The bundle holds the game files, and its result lists them.',
  files: {
    file: {
      description: 'A zip of the tree, or its files under their paths. With `base`, those that changed.',
      optional: true,
    },
  },
  options: { quantize, base },
  checkForm: checkFileOrBase,
  async run(work) {
    const tree = await filesOverBase(work);
    const encoded = await encode(tree.files, { quantize: work.options.quantize, ...work.common });
    const result = written(encoded.files, [...tree.diagnostics, ...encoded.diagnostics]);
    return { files: encoded.files, result, format: largestFormat(encoded.files) };
  },
});
