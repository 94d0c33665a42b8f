import { attempt, ByteReader, listOf, object, optional } from '../../../binary/index.js';
import { certain, defineFormat, defineRule, likely, memberRef, type NamedBytes } from '../../kit.js';
import { resourceName } from '../members.js';
import { adoptersOf } from './adopters.js';
import {
  DATA_OFFSET,
  forkDetails,
  forkHeader,
  type Resource,
  readFork,
  resourceDetails,
  writeFork,
} from './resource-layout.js';

const repeatedResource = defineRule(
  'marathon/repeated-resource',
  'warning',
  'Two resources have one type and id, so the game finds only one of them.',
  'Give one of them a free id.',
);

const { type, id, ...otherDetails } = resourceDetails.fields;

/** Nothing, if the fork is damaged. */
export const resourcesIn = (fork: Uint8Array): NamedBytes[] =>
  attempt(() => readFork(fork))?.resources.map(({ type, id, bytes }) => ({ name: resourceName(type, id), bytes })) ??
  [];

export const resourceFork = defineFormat({
  id: 'marathon/resource-fork',
  title: 'Macintosh resource fork',
  kind: 'archive',
  model: object({
    members: listOf(object({ type, id, file: optional(memberRef.fields.file), ...otherDetails })),
    ...forkDetails.fields,
  }),

  identify({ bytes }) {
    if (bytes.length < forkHeader.size || bytes[2] !== 1) return undefined;
    const { dataOffset, mapOffset, dataLength, mapLength } = new ByteReader(bytes).read(forkHeader);
    if (dataOffset !== DATA_OFFSET || mapLength < 28) return undefined;
    if (attempt(() => readFork(bytes))) return certain('its header leads to a map of resources');
    return mapOffset === dataOffset + dataLength ? likely('it starts as a resource fork does') : undefined;
  },

  list: resourcesIn,

  async decode(bytes, context) {
    const { resources, ...details } = readFork(bytes);
    const members = [];
    for (const { type, id, bytes, ...rest } of resources) {
      // A path neither starts with a dot, as ".256" does, nor wants the space of "snd ".
      const label = resourceName(type.replace(/^\.| +$/g, ''), id);
      const ref = bytes.length > 0 && (await context.member(resourceName(type, id), bytes, { label }));
      members.push({ type, id, ...ref, ...rest });
    }
    return { members, ...details };
  },

  async encode({ members, ...details }, context) {
    const resources: Resource[] = [];
    for (const { file, ...resource } of members) {
      const bytes =
        file === undefined ? new Uint8Array() : await context.member({ file }, ...adoptersOf(resource.type));
      resources.push({ ...resource, bytes });
    }
    return writeFork({ ...details, resources });
  },

  check({ members }, context) {
    const seen = new Set<string>();
    for (const [at, name] of members.map(({ type, id }) => resourceName(type, id)).entries()) {
      if (seen.has(name)) context.report(repeatedResource, `${name} is listed twice`, { path: ['members', at, 'id'] });
      seen.add(name);
    }
  },
});
