/** A signal that aborts with `closing`, after `milliseconds`, or on `giveUp`, which must be called in the end. */
export function patience(closing: AbortSignal, milliseconds?: number): { signal: AbortSignal; giveUp(): void } {
  // On Node 20, AbortSignal.any leaks with a signal that lives as long as `closing`.
  const patient = new AbortController();
  const timer = milliseconds === undefined ? undefined : setTimeout(giveUp, milliseconds);
  function giveUp() {
    clearTimeout(timer);
    closing.removeEventListener('abort', giveUp);
    patient.abort();
  }
  closing.addEventListener('abort', giveUp);
  if (closing.aborted) giveUp();
  return { signal: patient.signal, giveUp };
}
