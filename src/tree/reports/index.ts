import type { CheckReport } from '../check.js';
import { githubReport } from './github.js';
import { junitReport } from './junit.js';
import type { Locate } from './location.js';
import { sarifReport } from './sarif.js';
import { textReport } from './text.js';

const WRITERS = {
  text: textReport,
  json: (report: CheckReport) => `${JSON.stringify(report, null, 2)}\n`,
  sarif: sarifReport,
  junit: junitReport,
  github: githubReport,
};

export type ReportFormat = keyof typeof WRITERS;

export const REPORT_FORMATS = Object.keys(WRITERS) as ReportFormat[];

/** `locate` turns the name of an input or of a tree's file into the path that the report shows. */
export const formatReport = (report: CheckReport, format: ReportFormat, locate: Locate = String): string =>
  WRITERS[format](report, locate);
