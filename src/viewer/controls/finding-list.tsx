import { useState } from 'preact/hooks';
import type { Diagnostic } from '../../tree/manifest.js';
import { number } from '../wording.js';

const AT_ONCE = 50;

function placeOf({ file, line, column, path, offset }: Diagnostic): string {
  const inFile = [file, line, column].filter((part) => part !== undefined).join(':');
  return [inFile, path, offset !== undefined && `offset ${offset}`].filter(Boolean).join(', ');
}

interface Props {
  findings: readonly Diagnostic[];
  /** If given, each finding names its asset, as a link where there is one. */
  linkTo?(asset: string): string | undefined;
}

export function FindingList({ findings, linkTo }: Props) {
  const [shown, setShown] = useState(AT_ONCE);
  return (
    <ul class="findings">
      {findings.slice(0, shown).map((finding, at) => (
        <li key={at} class={finding.severity}>
          <span class="severity">{finding.severity}</span>
          {linkTo && <a href={linkTo(finding.asset)}>{finding.asset}</a>}
          <p>{finding.message}</p>
          {finding.mend && <p class="faint">{finding.mend}</p>}
          <code class="faint">{[finding.code, placeOf(finding)].filter(Boolean).join(' · ')}</code>
        </li>
      ))}
      {findings.length > shown && (
        <button type="button" class="button" onClick={() => setShown(shown * 4)}>
          Show more of {number(findings.length)}
        </button>
      )}
    </ul>
  );
}
