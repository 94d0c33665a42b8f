import type { Diagnostic } from '../../tree/manifest.js';
import { append } from './catalogue.js';

const SEVERITIES: Diagnostic['severity'][] = ['error', 'warning', 'note'];

/** What decoding and checking found, each once, the gravest first. */
export class Findings {
  readonly all: Diagnostic[];
  private readonly byAsset = new Map<string, Diagnostic[]>();

  constructor(diagnostics: readonly Diagnostic[]) {
    const distinct = new Map(
      diagnostics.map((each) => [JSON.stringify([each.asset, each.code, each.message, each.path, each.line]), each]),
    );
    this.all = [...distinct.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
    for (const finding of this.all) append(this.byAsset, finding.asset, finding);
  }

  about(asset: string): Diagnostic[] {
    return this.byAsset.get(asset) ?? [];
  }
}
