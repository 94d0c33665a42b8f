// Where the user is. It is all in the address's fragment, so every asset and every search has a link.
import { queryText } from './api/links.js';
import { Watched } from './stored.js';

export type Place = Partial<Record<'bundle' | 'kind' | 'in' | 'q' | 'asset' | 'view', string>>;

const read = (): Place => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const place = new Watched(read());

addEventListener('hashchange', () => place.set(read()));

export const linkTo = (target: Place) => `#${queryText(target)}`;

/** With "replace", the Back button passes over the place that is left. */
export function go(target: Place, how: 'push' | 'replace' = 'push'): void {
  place.set(target);
  history[`${how}State`](null, '', linkTo(target));
}
