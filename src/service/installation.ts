import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { VERSION } from '../version.js';

/** A digest of the core's source, which scripts/build.mjs puts here. */
declare const CORE_DIGEST: string | undefined;

/** Differs whenever a conversion's result may, even between two builds of one release. */
export const CORE_VERSION = typeof CORE_DIGEST === 'string' ? `${VERSION}+${CORE_DIGEST}` : VERSION;

const root = dirname(createRequire(import.meta.url).resolve('reliquary/package.json'));

/** A file of our own package, wherever that is installed and whichever chunk asks. */
export const packageFile = (path: string) => join(root, path);
