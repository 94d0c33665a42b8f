// A mod may ship ACTORS.MNI or AUDIOT.MNI without the file that indexes it, which the game then takes from NUKEM2.CMP.
import { described, doesNotFit, optional, sha256, string } from '../../binary/index.js';

export const borrowedIndex = (name: string) =>
  optional(
    described(
      `${name} was not beside this file, so it is not written, and edits must leave it as it is. This is its hash.`,
      string({ pattern: '^[0-9a-f]{16}$' }),
    ),
  );

export const indexHash = (index: Uint8Array) => sha256(index).slice(0, 16);

/** The files of the asset. `fixed` says what the index holds. */
export function withIndex(data: Uint8Array, index: Uint8Array, hash: string | undefined, name: string, fixed: string) {
  if (hash === undefined) return [data, index];
  if (hash === indexHash(index)) return [data];
  throw doesNotFit(`${fixed} cannot change without ${name}: put a copy of that beside this file and decode both`, {
    path: ['borrowedIndex'],
  });
}
