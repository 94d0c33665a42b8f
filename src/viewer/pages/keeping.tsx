import { useState } from 'preact/hooks';
import { type BundleInfo, deleteBundle, setPinned } from '../api/bundles.js';
import { Dialog } from '../controls/dialog.js';
import { Icon } from '../controls/icon.js';
import { announceFailure } from '../controls/notices.js';
import { go } from '../place.js';
import { forget } from './recent.js';

/** A bundle's expiry, and the way to change it. */
export interface Keeping {
  bundle: string;
  info: BundleInfo;
  onChange(info: BundleInfo): void;
}

const dateOf = (time: string) => new Date(time).toLocaleString(undefined, { dateStyle: 'long', timeStyle: 'short' });

export function Expiry({ bundle, info: { pinned, expiresAt }, onChange }: Keeping) {
  return (
    <div class="actions spread">
      <p class="faint">
        {expiresAt
          ? `Links stop working after ${dateOf(expiresAt)}, unless the files are pinned.`
          : 'These files are pinned, so their links keep working.'}
      </p>
      <button type="button" class="button" onClick={() => setPinned(bundle, !pinned).then(onChange, announceFailure)}>
        <Icon name="pin" /> {pinned ? 'Unpin' : 'Pin'}
      </button>
    </div>
  );
}

export function KeepingButton(keeping: Keeping) {
  const [step, setStep] = useState<'closed' | 'open' | 'confirming'>('closed');
  const { bundle, info } = keeping;
  const label = info.pinned ? 'Pinned' : 'Keep';

  async function remove(): Promise<void> {
    await deleteBundle(bundle);
    forget(bundle);
    go({}, 'replace');
  }

  return (
    <>
      <button
        type="button"
        class={`button quiet${info.pinned ? ' marked' : ''}`}
        aria-label={label}
        onClick={() => setStep('open')}
      >
        <Icon name="pin" />
        <span class="wide-only">{label}</span>
      </button>
      {step !== 'closed' && (
        <Dialog title="Keep or delete" onClose={() => setStep('closed')}>
          <Expiry {...keeping} />
          <div class="actions spread">
            <p class="faint">Deleting takes the files off the service now, and breaks every link to them.</p>
            <button
              type="button"
              class="button error"
              onClick={() => (step === 'open' ? setStep('confirming') : remove().catch(announceFailure))}
            >
              <Icon name="bin" /> {step === 'open' ? 'Delete' : 'Really delete'}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
