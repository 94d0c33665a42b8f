import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Diagnostic } from '../../tree/manifest.js';
import { runJob } from '../api/jobs.js';
import { bundleUrl } from '../api/links.js';
import { getJson } from '../api/request.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import { Findings } from '../catalogue/findings.js';
import { Dialog } from '../controls/dialog.js';
import { FindingList } from '../controls/finding-list.js';
import { Icon } from '../controls/icon.js';
import { Failure } from '../controls/notices.js';
import { linkTo, type Place } from '../place.js';
import { counted, number } from '../wording.js';
import { recentEntry, rememberReport } from './recent.js';
import { uploaded } from './upload.js';

export interface Checking {
  findings: Findings;
  state: 'unchecked' | 'running' | 'checked';
  error?: unknown;
  run(): void;
}

const reportIn = async (bundle: string) =>
  (await getJson<{ diagnostics: Diagnostic[] }>(bundleUrl(bundle))).diagnostics;

/** An upload is checked at once. Someone who follows a link starts no job unless they ask. */
export function useChecking({ bundle, manifest }: Catalogue): Checking {
  const [{ reported, ...status }, setStatus] = useState<
    Pick<Checking, 'state' | 'error'> & { reported?: Diagnostic[] }
  >({
    state: 'unchecked',
  });
  const show = (reported: Diagnostic[]) => setStatus({ state: 'checked', reported });

  async function run(): Promise<void> {
    setStatus({ state: 'running' });
    try {
      const report = await runJob('check', { fields: { base: bundle } });
      rememberReport(bundle, report);
      show(await reportIn(report));
    } catch (error) {
      setStatus({ state: 'unchecked', error });
    }
  }

  useEffect(() => {
    const report = recentEntry(bundle)?.report;
    const runIfUploaded = () => (uploaded.has(bundle) ? run() : undefined);
    // The report may have expired.
    if (report) reportIn(report).then(show, runIfUploaded);
    else runIfUploaded();
  }, []);

  const findings = useMemo(() => new Findings([...manifest.diagnostics, ...(reported ?? [])]), [reported]);
  return { ...status, findings, run };
}

export function FindingsButton({
  checking,
  catalogue,
  here,
}: {
  checking: Checking;
  catalogue: Catalogue;
  here: Place;
}) {
  const { findings, state, error, run } = checking;
  // Following a finding's link leaves the place, and so closes the list.
  const [openAt, setOpenAt] = useState<Place>();
  const count = findings.all.length;
  const isClean = state === 'checked' && count === 0;
  const summary = count > 0 ? counted(count, 'finding') : isClean ? 'No findings' : 'Check';
  const label = state === 'running' ? 'Checking…' : summary;
  return (
    <>
      <button
        type="button"
        class={`button quiet ${findings.all[0]?.severity ?? ''}`}
        aria-label={label}
        onClick={() => setOpenAt(here)}
      >
        <Icon name={isClean ? 'tick' : 'finding'} />
        <span class="wide-only">{label}</span>
        {count > 0 && <span class="narrow-only">{number(count)}</span>}
      </button>
      {openAt === here && (
        <Dialog title="Findings" onClose={() => setOpenAt(undefined)}>
          {error !== undefined && <Failure error={error} />}
          {state === 'running' && <p class="waiting">Checking…</p>}
          {state === 'unchecked' && (
            <div class="actions spread">
              <p class="faint">The rules that find what would break the game have not been run.</p>
              <button type="button" class="button primary" onClick={run}>
                Run the checks
              </button>
            </div>
          )}
          {isClean && <p>These files break none of the rules.</p>}
          <FindingList
            findings={findings.all}
            linkTo={(asset) => catalogue.asset(asset) && linkTo({ ...here, asset, view: undefined })}
          />
        </Dialog>
      )}
    </>
  );
}
