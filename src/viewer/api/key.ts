import { stored, Watched } from '../stored.js';

/** Kept for as long as the tab is open. */
export const apiKey = stored<string | undefined>('key', undefined, 'sessionStorage');

export interface KeyQuestion {
  /** The service has refused the key that was given before. */
  wasRefused: boolean;
  answer(key: string | undefined): void;
}

export const keyQuestion = new Watched<KeyQuestion | undefined>(undefined);

let asking: Promise<boolean> | undefined;

/** Says whether a key was given. Requests that are refused together share one question. */
export function askForKey(): Promise<boolean> {
  asking ??= new Promise((resolve) => {
    keyQuestion.set({
      wasRefused: apiKey.value !== undefined,
      answer(key) {
        asking = undefined;
        keyQuestion.set(undefined);
        apiKey.set(key);
        resolve(key !== undefined);
      },
    });
  });
  return asking;
}
