import { ApiProblem } from '../api/request.js';
import type { Loading } from '../hooks.js';
import { useWatched, Watched } from '../stored.js';
import { Dialog } from './dialog.js';
import { FindingList } from './finding-list.js';
import { Icon } from './icon.js';

/** A message may start with a file's name, so its letter case is left alone. */
export function Failure({ error }: { error: unknown }) {
  const message = error instanceof Error ? error.message : String(error);
  const diagnostics = (error instanceof ApiProblem && error.details.diagnostics) || [];
  const isRepeated = diagnostics.some((diagnostic) => message.includes(diagnostic.message));
  return (
    <div class="failure" role="alert">
      {!isRepeated && (
        <p>
          <Icon name="finding" />
          {message}
        </p>
      )}
      <FindingList findings={diagnostics} linkTo={() => undefined} />
    </div>
  );
}

/** Stands in for something that has not loaded. */
export const Pending = ({ of, label = 'Loading…' }: { of: Loading<unknown>; label?: string }) => (
  <div class="pending">
    {of.error ? (
      <Failure error={of.error} />
    ) : (
      <p class="waiting" role="status">
        {label}
      </p>
    )}
  </div>
);

const announced = new Watched<unknown>(undefined);

/** For an action that has no place of its own to fail in. */
export const announceFailure = (error: unknown) => announced.set(error);

export function AnnouncedFailure() {
  const error = useWatched(announced);
  if (!error) return null;
  return (
    <Dialog title="That did not work" onClose={() => announced.set(undefined)}>
      <Failure error={error} />
    </Dialog>
  );
}
