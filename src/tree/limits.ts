import { ConversionError } from './diagnostics.js';

export interface Limits {
  /** What the zips of one call may unpack to, in all. */
  maxUnpackedBytes: number;
  maxZipEntries: number;
  /** In one picture. */
  maxPixels: number;
  /** What one call may produce. Many members can point at the same bytes, so input size does not bound it. */
  maxOutputBytes: number;
  maxOutputFiles: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  maxUnpackedBytes: 2 ** 31,
  maxZipEntries: 50_000,
  maxPixels: 2 ** 25,
  maxOutputBytes: 2 ** 30,
  maxOutputFiles: 200_000,
};

/** Archives in wrappers in archives: real files reach five. */
export const MOST_NESTING = 16;

export const limitExceeded = (message: string) => new ConversionError('limit-exceeded', message);

export interface CommonOptions {
  limits?: Partial<Limits>;
  /** Called with a rising fraction from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export const limitsOf = ({ limits }: CommonOptions): Limits => ({ ...DEFAULT_LIMITS, ...limits });
