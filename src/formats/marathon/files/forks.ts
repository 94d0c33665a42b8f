// What the wrappers share: a Macintosh file's two forks as members.
import type { DecodeContext, EncodeContext, NamedBytes } from '../../kit.js';
import { resourceFork, resourcesIn } from './resource-fork.js';

export interface Forks {
  name: string;
  data: Uint8Array;
  resources: Uint8Array;
}

export async function decodeDataFork({ name, data }: Forks, context: DecodeContext): Promise<string | undefined> {
  return data.length > 0 ? (await context.member(name || context.name, data, { label: 'data' })).file : undefined;
}

export async function decodeResourceFork(
  { data, resources }: Forks,
  context: DecodeContext,
): Promise<string | undefined> {
  if (resources.length === 0) return undefined;
  // A file that has a data fork plays without its resources.
  return (await context.member('resources', resources, { format: resourceFork, harmless: data.length > 0 })).file;
}

export const encodeFork = async (file: string | undefined, context: EncodeContext) =>
  file === undefined ? new Uint8Array() : context.member({ file });

/** The data fork under the file's own name, the resource fork, and each resource. */
export const listForks = ({ name, data, resources }: Forks): NamedBytes[] =>
  [{ name: name || 'data', bytes: data }, { name: 'resources', bytes: resources }, ...resourcesIn(resources)].filter(
    ({ bytes }) => bytes.length > 0,
  );
