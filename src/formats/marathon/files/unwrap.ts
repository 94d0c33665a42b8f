import { attempt } from '../../../binary/index.js';
import { forksOf, isAppleSingle, readAppleFile, writeAppleFile } from './apple-layout.js';
import { judgeMacBinary } from './mac-binary.js';
import { readMacBinary, writeMacBinary } from './mac-binary-layout.js';

export interface Unwrapped {
  data: Uint8Array;
  /** The same file with another data fork. */
  rewrap(data: Uint8Array): Uint8Array;
}

/** A download may have wrapped a file that was wrapped already. */
const MOST_WRAPPERS = 4;

function unwrapOnce(bytes: Uint8Array): Unwrapped | undefined {
  if (isAppleSingle(bytes)) {
    const file = readAppleFile(bytes);
    const fork = file.parts.find(({ kind }) => kind === 'dataFork');
    const rewrap = (data: Uint8Array) =>
      writeAppleFile({ ...file, parts: file.parts.map((part) => (part === fork ? { ...part, bytes: data } : part)) });
    return { data: forksOf(file).data, rewrap };
  }
  if (!attempt(() => judgeMacBinary(bytes))) return undefined;
  const file = readMacBinary(bytes);
  return { data: file.data, rewrap: (data) => writeMacBinary({ ...file, data }) };
}

/** The data fork of a file in MacBinary or AppleSingle. Any other file is its own. */
export function unwrap(bytes: Uint8Array, depth = 0): Unwrapped {
  const outer = depth < MOST_WRAPPERS ? unwrapOnce(bytes) : undefined;
  if (!outer) return { data: bytes, rewrap: (data) => data };
  const inner = unwrap(outer.data, depth + 1);
  return { data: inner.data, rewrap: (data) => outer.rewrap(inner.rewrap(data)) };
}
