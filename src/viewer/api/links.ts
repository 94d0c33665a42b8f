import { serviceUrl } from './request.js';

export type Query = Record<string, string | number | undefined>;

/** Also escapes what would end a link in Markdown or wikitext. */
const escaped = (text: string) =>
  encodeURIComponent(text).replace(/[()'*!~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

const escapedPath = (path: string) => path.split('/').map(escaped).join('/');

export function queryText(query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  return given.map(([name, value]) => `${name}=${escapedPath(String(value))}`).join('&');
}

const withQuery = (url: string, query: Query) => [url, queryText(query)].filter(Boolean).join('?');

export const bundleUrl = (bundle: string, rest = '') => serviceUrl(`v1/bundles/${escaped(bundle)}${rest}`);

export const fileUrl = (bundle: string, path: string, query: Query = {}) =>
  withQuery(bundleUrl(bundle, `/files/${escapedPath(path)}`), query);

export const embedUrl = (bundle: string, asset: string, query: Query = {}) =>
  withQuery(serviceUrl(`embed/${escaped(bundle)}/${escapedPath(asset)}`), query);

export const assetPageUrl = (bundle: string, asset: string) => serviceUrl(`#${queryText({ bundle, asset })}`);
