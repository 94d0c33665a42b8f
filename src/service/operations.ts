import { sha256 } from '../binary/index.js';
import { check } from '../tree/check.js';
import { decode } from '../tree/decode.js';
import { encode } from '../tree/encode.js';
import { MANIFEST, type ManifestInput, type ReadonlyFileSet } from '../tree/manifest.js';
import { jsonFile } from '../tree/tree-builder.js';
import { defineOperation, flagField, type Operation, textField, wholeField } from './operation.js';
import { overlay } from './overlay.js';

const as = textField('The id of a format, in place of detection. `GET /v1/formats` lists them.', 'omf/bk');
const quantize = flagField("Replace colours outside a picture's palette with the nearest, rather than fail.");

const listed = (files: ReadonlyFileSet) =>
  [...files].map(([name, bytes]) => ({ name, size: bytes.length, sha256: sha256(bytes) }));

const mainFormat = (inputs: readonly ManifestInput[]) => inputs.toSorted((a, b) => b.size - a.size)[0]?.format;

/** Each becomes `POST /v1/NAME`, with its form, its part of openapi.yaml and its worker. */
export const OPERATIONS: Record<string, Operation> = {
  decode: defineOperation({
    summary: 'Turn game files into a tree',
    description: 'Files that are sent together see each other. The bundle is the tree, and its result is the manifest.',
    files: { file: { description: 'Game files, or zips of them.' } },
    options: {
      as,
      previews: flagField('With false, level pictures, GIFs and other previews are left out.', true),
      view: wholeField('The side from which GIFs show Marathon sequences, from 0.'),
      colourTable: wholeField('The colour table of those GIFs, from 0.'),
    },
    async run({ files, options, common }) {
      const tree = await decode(await files('file'), { ...options, ...common });
      return { files: tree.files, result: MANIFEST, format: mainFormat(tree.manifest.inputs) };
    },
  }),

  encode: defineOperation({
    summary: 'Turn a tree back into game files',
    description: 'The bundle holds the game files, and its result lists them.',
    files: { file: { description: 'A zip of the tree, or its files under their paths. With `base`, those that changed.' } },
    options: {
      quantize,
      base: textField('The bundle of a decode, which supplies each file that is not sent.', '5f0c1d9a7be34c68a2d4e6f8091b3c5d'),
    },
    async run({ files, base, options, common }) {
      const sent = await files('file');
      const tree = options.base ? overlay(await base(), sent) : { files: sent, diagnostics: [] };
      const encoded = await encode(tree.files, { quantize: options.quantize, ...common });
      const diagnostics = [...tree.diagnostics, ...encoded.diagnostics];
      return { files: encoded.files, result: { files: listed(encoded.files), diagnostics } };
    },
  }),

  check: defineOperation({
    summary: 'Find what would break the game',
    description: 'The result lists the findings.',
    files: { file: { description: 'Game files or a tree, or zips of them.' } },
    options: { as },
    async run({ files, options, common }) {
      const report = await check(await files('file'), { ...options, ...common });
      return { files: new Map([['report.json', jsonFile(report)]]), result: 'report.json' };
    },
  }),
};
