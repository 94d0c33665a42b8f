// How Marathon's containers name their members, so that a format can claim one without knowing the container.
import { defineKey } from '../kit.js';

interface Member {
  readonly name: string;
  readonly container?: string;
}

/** A chunk of a wad's entry is named by its tag. */
export const isChunk = ({ name, container }: Member, ...tags: string[]) =>
  container?.startsWith('marathon/') === true && tags.includes(name);

/** "PICT 1100". A chunk that stands in for a resource, in a wad of pictures, is named so too, by its entry's index. */
export const resourceName = (type: string, id: number) => `${type} ${id}`;

/** The id of a resource of one of these four-letter types. */
export function resourceId({ name, container }: Member, ...types: string[]): number | undefined {
  const isOfType = container?.startsWith('marathon/') && types.includes(name.slice(0, 4));
  return isOfType && /^ -?\d+$/.test(name.slice(4)) ? Number(name.slice(5)) : undefined;
}

/** Whose record layouts a wad's chunks have. Infinity's are Marathon 2's. */
export const engineKey = defineKey<'marathon1' | 'marathon2'>('engine');

/** While decoding: the chunks of the same entry, by tag. A `pict` chunk takes its colours from the `clut` beside it. */
export const entryChunksKey = defineKey<ReadonlyMap<string, Uint8Array>>('entry chunks');
