// What `GET /v1/bundles/{id}` answers, by operation.
import { type TProperties, Type } from '@sinclair/typebox';
import { KINDS } from '../../src/formats/format.js';
import { choice } from '../../src/service/operation.js';
import { about, ref, text } from './kit.js';

const { Optional: optional, Array: list } = Type;
const whole = Type.Integer();
const named = ($id: string, description: string, fields: TProperties) => Type.Object(fields, { $id, description });
const diagnostics = list(ref('Diagnostic'));

export const kind = choice([...KINDS]);

const diagnostic = named('Diagnostic', 'A finding.', {
  severity: choice(['error', 'warning', 'note']),
  code: text,
  asset: text,
  message: text,
  input: optional(about('The game file that the asset is in.')),
  offset: optional(Type.Integer({ description: 'From the start of the asset.' })),
  path: optional(about('The field of the model.')),
  file: optional(about('The file of the tree.')),
  line: optional(whole),
  column: optional(whole),
  mend: optional(about('What to do about it.')),
});

const asset = named('Asset', 'A container, picture, sound or other thing in a game file.', {
  id: text,
  name: about('Its name in the game.'),
  format: text,
  kind,
  container: optional(about('The id of the asset that holds it.')),
  files: list(
    Type.Object({
      path: text,
      type: about('Its media type.'),
      role: choice(['source', 'preview'], { description: 'Encoding reads sources, and ignores previews.' }),
      label: optional(text),
      width: optional(whole),
      height: optional(whole),
      transparent: optional(Type.Boolean()),
      markers: optional(about('A JSON file that names what stands where in this picture.')),
    }),
  ),
});

const gameFile = { name: text, size: whole, sha256: text };

const written = { files: list(Type.Object(gameFile)), diagnostics };

const BY_OPERATION = [
  named('Manifest', 'The result of decode.', {
    version: whole,
    inputs: list(Type.Object({ ...gameFile, format: text, file: text, part: optional(whole) })),
    assets: list(ref('Asset')),
    diagnostics,
  }),
  named('Encoded', 'The result of encode.', written),
  named('Edited', 'The result of edit.', {
    ...written,
    map: about("The map's name among the files."),
    operations: list(
      Type.Object({
        op: text,
        levels: list(whole),
        changeCount: whole,
        changes: list(Type.Object({ level: whole, path: text })),
        files: list(text),
      }),
    ),
  }),
  named('CheckReport', 'The result of check.', { passed: Type.Boolean(), strict: Type.Boolean(), diagnostics }),
  named('Changes', 'The result of diff. Changes have details that depend on their kind.', {
    changes: list(Type.Object({ asset: text, change: choice(['added', 'removed', 'modified']), format: text, kind })),
  }),
  named('DryRun', 'The result of run.', {
    script: text,
    ending: choice(['ticks', 'script-end', 'step-limit']),
    ticks: whole,
    steps: whole,
    trace: list(Type.Object({ tick: whole })),
    state: Type.Object({}, { additionalProperties: true }),
    diagnostics,
  }),
];

export const RESULTS = [diagnostic, asset, ...BY_OPERATION];

export const anyResult = Type.Union(BY_OPERATION.map(({ $id }) => ref(String($id))));
