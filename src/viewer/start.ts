import { type ComponentChild, render } from 'preact';

/** Fills the document that routes/http/viewer-page.ts sent, given the data that came with it. */
export function start<Data>(draw: (data: Data) => ComponentChild): void {
  const root = document.body.appendChild(Object.assign(document.createElement('div'), { className: 'app' }));
  render(draw(JSON.parse(document.body.dataset.json ?? 'null')), root);
}
