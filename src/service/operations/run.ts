import { jsonFile } from '../../formats/json-text.js';
import { readWorld, runScript } from '../../tree/run-script.js';
import { defineOperation, flagField, wholeField } from '../operation.js';
import { largestFormat } from './shared.js';

const RESULT = 'run.json';

export const runOperation = defineOperation({
  summary: 'Dry-run a Pfhortran script',
  description: "The result has the script's effects and the final state.",
  files: {
    file: { description: 'A source file, compiled text, or a map that holds scripts.' },
    world: {
      description: 'JSON with the life, oxygen, tags, items, monsters and events to start from.',
      optional: true,
      textName: 'world',
    },
  },
  options: {
    ticks: wholeField("How long to run, at 30 a second. If left out, the world's, or else 300."),
    steps: flagField('Trace every instruction, and not only those with an effect.'),
    level: wholeField("In a map, run this level's script."),
    resource: wholeField('In a map, run the script in this TEXT resource.'),
  },
  async run({ files, file, options: { ticks, steps, level, resource }, common }) {
    const given = file('world');
    const stated = given && readWorld(given.bytes, given.name);
    const world = { ...stated, ...(ticks !== undefined && { ticks }), ...(steps && { trace: 'steps' }) };
    const inputs = await files('file');
    const result = await runScript(inputs, { world, level, resource, ...common });
    return { files: new Map([[RESULT, jsonFile(result)]]), result: RESULT, format: largestFormat(inputs) };
  },
});
