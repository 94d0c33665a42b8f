import { attempt, doesNotFit, isZero, within } from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { raw } from '../common/raw.js';
import {
  byNameAndStructure,
  type DecodeContext,
  defineFormat,
  type EncodeContext,
  likely,
  missingSibling,
  wrongChecksum,
} from '../kit.js';
import { checksumOf, header, isSequel, readIndex, type StoredResource } from './archive-index.js';
import { archiveModel, dataHashOf, LONGEST_EMPTY_SLOT, layOut, type Member, withLayout } from './archive-layout.js';
import { checkArchive, resourceOutsideFile, unknownResource } from './archive-rules.js';
import { digitisedSound } from './digitised-sound.js';
import { level } from './level.js';
import { music } from './music.js';
import { PaletteOwners } from './palette-owners.js';
import { picture, pictureColours } from './picture.js';
import { labelOf, levelNumberOf } from './resource-names.js';
import { formatOf } from './resource-types.js';
import { tileFileFor } from './tile-set.js';

const USUAL_NAME =
  /^(levels|prince|kid|guard[12]?|fat|skel|vizier|shadow|title|pv|[cev](dungeon|palace)|(digi|midi|ibm_|mt32)snd[1-3])\.dat$/i;

/** Other games have files of these names too. */
const COMMON_NAME = /^(levels|kid|guard[12]?|fat|skel|shadow|title|pv)\.dat$/i;

function holdsTogether(bytes: Uint8Array): boolean {
  const { resources } = readIndex(bytes);
  return resources.length > 0 && resources.every(({ offset, end }) => offset >= header.size && end <= bytes.length);
}

/** What still shows in an archive that was cut short: an index under 16 MB into the file, of a size that an index has. */
const startsAsArchive = (bytes: Uint8Array) => bytes[3] === 0 && bytes[4] % 8 === 2;

/** Decodes the resources of one archive, and learns which other files they want. */
class ResourceDecoder {
  readonly wanted = new Map<string, string>();
  private readonly owners: PaletteOwners;

  constructor(
    private readonly bytes: Uint8Array,
    resources: readonly StoredResource[],
    private readonly context: DecodeContext,
  ) {
    this.owners = new PaletteOwners(resources);
  }

  async decode(resource: StoredResource, at: number): Promise<Member> {
    const { id, bytes, offset, end } = resource;
    const { context } = this;
    const place = { offset, path: ['members', at] };
    if (end > this.bytes.length) {
      const message = `resource ${id} ends at ${end}, past the ${this.bytes.length} bytes there are`;
      context.report(resourceOutsideFile, message, place);
      return { id, ...(await context.member(`${id}`, bytes, { format: raw })) };
    }
    const isEmpty = bytes.length <= LONGEST_EMPTY_SLOT && isZero(bytes);
    const member = { id, ...(isEmpty ? { emptySlot: bytes.length } : await this.decodeContent(resource, at)) };
    const [stored, right] = [this.bytes[offset], checksumOf(bytes)];
    if (stored === right) return member;
    context.report(wrongChecksum, `resource ${id} has the checksum ${stored}; its data gives ${right}`, place);
    return { ...member, wrongChecksum: { stored, dataHash: dataHashOf(bytes) } };
  }

  private decodeContent(resource: StoredResource, at: number) {
    const { id, bytes, offset } = resource;
    const { context, owners, wanted } = this;
    const format = formatOf(resource, owners.expectsPicture(id));
    if (format === raw) {
      context.report(unknownResource, `resource ${id} is of no known type`, { offset, path: ['members', at] });
    } else if (format === picture) {
      const { colours, lacks } = owners.forDecoding(id, context.siblings);
      if (lacks) wanted.set(...lacks);
      context.provide(pictureColours, { own: colours });
    } else if (format === level) {
      const file = tileFileFor(levelNumberOf(`${id}`));
      if (!context.siblings.find(file)) wanted.set(file, 'the maps that need its tiles are schematics');
    }
    return context.member(`${id}`, bytes, { format, label: labelOf(id, format.id), harmless: format === picture });
  }
}

async function contentOf({ id, file, emptySlot }: Member, context: EncodeContext): Promise<Uint8Array> {
  if ((file === undefined) === (emptySlot === undefined)) {
    throw doesNotFit(`resource ${id} needs either "file" or "emptySlot", and not both`);
  }
  if (file === undefined) return new Uint8Array(emptySlot ?? 0);
  const bytes = await context.member({ file }, picture, digitisedSound, music);
  if (bytes.length <= u16.max) return bytes;
  throw doesNotFit(`resource ${id} (${file}) takes ${bytes.length} bytes; the limit is ${u16.max}`);
}

export const archive = defineFormat({
  id: 'pop/dat',
  title: 'Archive (DAT)',
  kind: 'archive',
  model: archiveModel,
  unverified: 'how an archive of Prince of Persia 2 is told, to be refused',

  identify(candidate) {
    const { name, bytes } = candidate;
    if (isSequel(bytes)) return likely('it is laid out as an archive of Prince of Persia 2, which is not supported');
    const isWhole = attempt(() => holdsTogether(bytes)) === true;
    if (!isWhole && COMMON_NAME.test(name) && !startsAsArchive(bytes)) return undefined;
    return byNameAndStructure(candidate, USUAL_NAME, 'an archive of Prince of Persia', () => isWhole);
  },

  async decode(bytes, context) {
    const index = readIndex(bytes);
    const decoder = new ResourceDecoder(bytes, index.resources, context);
    const members: Member[] = [];
    for (const [at, resource] of index.resources.entries()) members.push(await decoder.decode(resource, at));
    for (const [file, effect] of decoder.wanted) context.report(missingSibling, `${file} was not given, so ${effect}`);
    return withLayout(members, index, bytes);
  },

  async encode(model, context) {
    const { members } = model;
    const contents: Uint8Array[] = members.map(() => new Uint8Array());
    const owners = new PaletteOwners([]);
    // A palette has a lower id than its pictures, so in this order they see it as edited.
    for (const at of [...members.keys()].sort((a, b) => members[a].id - members[b].id)) {
      const { id } = members[at];
      context.provide(pictureColours, owners.forEncoding(id));
      contents[at] = await within(['members', at], () => contentOf(members[at], context));
      owners.add({ id, bytes: contents[at] });
    }
    return layOut(model, contents);
  },

  check: checkArchive,
});
