import { encode } from '../../tree/encode.js';
import { defineOperation, textField } from '../operation.js';
import { overlay } from './overlay.js';
import { largestFormat, quantize, written } from './shared.js';

export const encodeOperation = defineOperation({
  summary: 'Turn a tree back into game files',
  description: 'The bundle holds the game files, and its result lists them.',
  files: {
    file: { description: 'A zip of the tree, or its files under their paths. With `base`, those that changed.' },
  },
  options: {
    quantize,
    base: textField(
      'The bundle of a decode, which supplies each file that is not sent.',
      '5f0c1d9a7be34c68a2d4e6f8091b3c5d',
    ),
  },
  async run({ files, base, options, common }) {
    const sent = await files('file');
    const tree = options.base ? overlay(await base(), sent) : { files: sent, diagnostics: [] };
    const encoded = await encode(tree.files, { quantize: options.quantize, ...common });
    const result = written(encoded.files, [...tree.diagnostics, ...encoded.diagnostics]);
    return { files: encoded.files, result, format: largestFormat(encoded.files) };
  },
});
