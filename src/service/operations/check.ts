import { check } from '../../tree/check.js';
import { CONFIG_FILE, readConfig } from '../../tree/check-config.js';
import { formatReport, REPORT_FORMATS, type ReportFormat } from '../../tree/reports/index.js';
import { defineOperation, flagField } from '../operation.js';
import { as, base, checkFileOrBase, checkFormat, filesOverBase, largestFormat, quantize } from './shared.js';

const REPORTS: Record<ReportFormat, string> = {
  json: 'report.json',
  text: 'report.txt',
  sarif: 'report.sarif',
  junit: 'report.junit.xml',
  github: 'report.github.txt',
};

export const checkOperation = defineOperation({
  summary: 'Find what would break the game',
  description: `The result lists the findings. The bundle has them as ${Object.values(REPORTS).join(', ')}.`,
  files: {
    file: {
      description: 'Game files or a tree, or zips of them. With `base`, the files that changed.',
      optional: true,
    },
    config: {
      description: `Rules to turn off or regrade, in place of a ${CONFIG_FILE} among the files.`,
      optional: true,
      textName: 'config',
    },
  },
  options: { strict: flagField('Warnings fail the check too.'), quantize, as, base },
  checkForm(options, sent) {
    checkFileOrBase(options, sent);
    checkFormat(options);
  },
  async run(work) {
    const given = work.file('config');
    const config = given && readConfig(given.bytes, given.name);
    const { files: inputs } = await filesOverBase(work);
    const report = await check(inputs, { ...work.options, config, ...work.common });
    const reports = REPORT_FORMATS.map(
      (format) => [REPORTS[format], Buffer.from(formatReport(report, format))] as const,
    );
    return { files: new Map(reports), result: REPORTS.json, format: largestFormat(inputs) };
  },
});
