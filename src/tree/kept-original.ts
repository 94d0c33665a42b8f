import { createHash } from 'node:crypto';
import { attempt, ByteReader, ByteWriter, counted, cp437, fixedText, record } from '../binary/index.js';
import { u32 } from '../binary/little-endian.js';
import { SOURCE_FOLDER } from './manifest.js';
import { safeName } from './paths.js';

// An asset whose encoder does not give its original bytes keeps them, with a digest of what the encoder did give.
// While the encoder gives that same result, nothing has been edited and the original is written.

export const KEPT_ORIGINAL = 'original';

export const keptPath = (modelPath: string, name: string) => `${SOURCE_FOLDER}/${modelPath}.${safeName(name)}`;

const header = record({ digest: fixedText(64, cp437), lengths: counted(u32, u32) });

function digestOf(parts: readonly Uint8Array[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

export function packOriginal(original: readonly Uint8Array[], encoded: readonly Uint8Array[]): Uint8Array {
  const writer = new ByteWriter().write(header, {
    digest: digestOf(encoded),
    lengths: original.map(({ length }) => length),
  });
  for (const part of original) writer.put(part);
  return writer.finish();
}

export function originalIfUnedited(kept: Uint8Array, encoded: readonly Uint8Array[]): Uint8Array[] | undefined {
  return attempt(() => {
    const reader = new ByteReader(kept);
    const { digest, lengths } = reader.read(header);
    return digest === digestOf(encoded) ? lengths.map((length) => reader.take(length)) : undefined;
  });
}
