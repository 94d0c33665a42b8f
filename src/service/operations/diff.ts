import { diff } from '../../tree/diff.js';
import { DIFF_FORMATS, type DiffFormat, formatChanges } from '../../tree/reports/changes.js';
import { defineOperation, flagField } from '../operation.js';
import { as, checkFormat, largestFormat, quantize } from './shared.js';

const REPORTS: Record<DiffFormat, string> = { json: 'changes.json', text: 'changes.txt', markdown: 'changes.md' };

export const diffOperation = defineOperation({
  summary: 'Say which assets changed, and how',
  description: `The result lists the changes. The bundle has them as ${Object.values(REPORTS).join(', ')}.`,
  files: {
    a: { description: 'Before: game files or a tree, or zips of them.' },
    b: { description: 'After: likewise.' },
  },
  options: { pictures: flagField('Add before, after and difference pictures to the bundle.'), quantize, as },
  checkForm: checkFormat,
  async run(work) {
    const [a, b] = [await work.files('a'), await work.files('b')];
    const { changes, files } = await diff(a, b, { ...work.options, ...work.common });
    for (const format of DIFF_FORMATS) files.set(REPORTS[format], Buffer.from(formatChanges(changes, format)));
    return { files, result: REPORTS.json, format: largestFormat(b) };
  },
});
