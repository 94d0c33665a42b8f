import type { Manifest } from '../../tree/manifest.js';
import { Catalogue, type FormatFacts } from '../catalogue/catalogue.js';
import { bundleUrl } from './links.js';
import { findWhetherReadsNeedKey } from './media.js';
import { getJson, request, serviceUrl } from './request.js';

export interface BundleInfo {
  operation: string;
  size: number;
  pinned: boolean;
  expiresAt: string | null;
}

export const getFormats = async (signal: AbortSignal) =>
  (await getJson<{ formats: FormatFacts[] }>(serviceUrl('v1/formats'), signal)).formats;

export async function openBundle(
  bundle: string,
  signal: AbortSignal,
): Promise<{ catalogue: Catalogue; info: BundleInfo }> {
  // The manifest may come from the browser's cache, so only the info tells that the bundle is still there.
  const [info, manifest, formats] = await Promise.all([
    getJson<BundleInfo>(bundleUrl(bundle, '/info'), signal),
    getJson<Manifest>(bundleUrl(bundle), signal),
    getFormats(signal),
    findWhetherReadsNeedKey(bundleUrl(bundle, '/info')),
  ]);
  if (info.operation !== 'decode')
    throw new Error(`this bundle is the result of "${info.operation}", and has no assets`);
  return { catalogue: new Catalogue(bundle, manifest, formats), info };
}

export const setPinned = async (bundle: string, isPinned: boolean): Promise<BundleInfo> =>
  (await request(bundleUrl(bundle, '/pin'), { method: isPinned ? 'PUT' : 'DELETE' })).json();

export const deleteBundle = (bundle: string) => request(bundleUrl(bundle), { method: 'DELETE' });
