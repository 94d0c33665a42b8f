import { i16, i32, u16 } from '../../../binary/big-endian.js';
import {
  array,
  ByteReader,
  described,
  junk,
  listOf,
  memoize,
  nullable,
  object,
  record,
  toBytes,
  union,
  usually,
  type Value,
} from '../../../binary/index.js';
import { byNameAndStructure, defineFormat, type MemberRef, memberRef } from '../../kit.js';
import { arrangePieces, describeLayout, type FoundPiece, type Piece, pieceLayout } from '../piece-layout.js';
import { collection } from './collection.js';
import { COLLECTION_COUNT, collectionLabel } from './collection-names.js';
import { VERSION } from './collection-reader.js';

const extent = record({ offset: i32, length: i32 });
const header = record(
  { status: usually(0, i16), flags: usually(0, u16), standard: extent, trueColour: extent, junk: junk(12) },
  32,
);

type Extent = Value<typeof extent>;

const ABSENT: Extent = { offset: -1, length: 0 };
const VERSIONS = ['standard', 'trueColour'] as const;

const isPresent = ({ offset, length }: Extent) => offset > 0 && length > 0;
const leadsToCollection = (bytes: Uint8Array, { offset }: Extent) =>
  bytes[offset] === 0 && bytes[offset + 1] === VERSION;
const extentsIn = (headers: Value<typeof header>[]) => headers.flatMap((each) => VERSIONS.map((key) => each[key]));
const bytesAt = (bytes: Uint8Array, { offset, length }: Extent) => bytes.subarray(offset, offset + length);

/** Some games on this engine have more than 32 headers, which then run up to the first collection. */
function readHeaders(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  const headers = reader.read(array(header, COLLECTION_COUNT), 'collections');
  const lowest = (extents: Extent[]) => Math.min(...extents.filter(isPresent).map(({ offset }) => offset));
  for (let end = Math.min(bytes.length, lowest(extentsIn(headers))); reader.offset + header.size <= end; ) {
    const further = reader.read(header);
    const extents = extentsIn([further]);
    if (!extents.every((each) => each.offset === ABSENT.offset || (isPresent(each) && leadsToCollection(bytes, each))))
      break;
    headers.push(further);
    end = Math.min(end, lowest(extents));
  }
  return headers;
}

/** Most of its headers must lead to a collection: one damaged collection does not hide the others. */
const soundHeaders = memoize((bytes: Uint8Array) => {
  const headers = bytes.length < COLLECTION_COUNT * header.size ? undefined : readHeaders(bytes);
  const named = extentsIn(headers ?? []).filter(({ offset }) => offset !== ABSENT.offset && offset !== 0);
  const sound = named.filter((each) => isPresent(each) && leadsToCollection(bytes, each));
  const hasAbsent = extentsIn(headers ?? []).some(({ offset }) => offset === ABSENT.offset);
  return sound.length * 2 > named.length && (hasAbsent || sound.length === 2 * COLLECTION_COUNT) ? headers : undefined;
});

export const isShapesFile = (bytes: Uint8Array) => soundHeaders(bytes) !== undefined;

/** The collection that the game would load from a Shapes file. */
export function collectionIn(bytes: Uint8Array, index: number, isTrueColour: boolean): Uint8Array | undefined {
  const each = soundHeaders(bytes)?.[index];
  const found = each && (isTrueColour && isPresent(each.trueColour) ? each.trueColour : each.standard);
  return found && isPresent(found) ? bytesAt(bytes, found) : undefined;
}

const collectionName = (index: number, isTrueColour: boolean) =>
  `collection ${index}${isTrueColour ? ' true colour' : ''}`;

const version = nullable(union(memberRef, described('What is stored for a version that is absent.', extent)));

type Version = Value<typeof version>;

const slot = object({
  ...header.fields,
  standard: described('The version for 8-bit displays, and for the others if there is no "trueColour".', version),
  trueColour: version,
});

export const shapesFile = defineFormat({
  id: 'marathon/shapes',
  title: 'Shapes (Marathon 2 and Infinity)',
  kind: 'archive',
  unverified: 'its layout, which was tried on an assembled file',
  model: object({
    collections: described('The game finds each by its position.', listOf(slot, { minItems: COLLECTION_COUNT })),
    layout: pieceLayout,
  }),

  identify: (candidate) =>
    byNameAndStructure(candidate, /\.shp[a2]$/i, 'a Shapes file', () => isShapesFile(candidate.bytes)),

  async decode(bytes, context) {
    const headers = readHeaders(bytes);
    const pieces: FoundPiece[] = [];
    const known = new Map<string, MemberRef>();
    const decodeVersion = async (where: Extent, index: number, isTrueColour: boolean): Promise<Version> => {
      if (!isPresent(where)) return where.offset === ABSENT.offset && where.length === 0 ? null : where;
      const piece = { name: collectionName(index, isTrueColour), offset: where.offset, bytes: bytesAt(bytes, where) };
      const options = { format: collection, label: collectionLabel(index, isTrueColour) };
      const key = `${where.offset}+${where.length}`;
      const member = known.get(key) ?? (await context.member(piece.name, piece.bytes, options));
      known.set(key, member);
      pieces.push(piece);
      return member;
    };
    const collections: Value<typeof slot>[] = [];
    for (const [index, each] of headers.entries()) {
      const standard = await decodeVersion(each.standard, index, false);
      collections.push({ ...each, standard, trueColour: await decodeVersion(each.trueColour, index, true) });
    }
    return { collections, layout: describeLayout(bytes, headers.length * header.size, pieces) };
  },

  async encode({ collections, layout }, context) {
    const pieces: (Piece & { where: Extent })[] = [];
    const place = async (version: Version, index: number, isTrueColour: boolean): Promise<Extent> => {
      if (version === null || 'offset' in version) return version ?? ABSENT;
      const bytes = await context.member(version);
      const where = { offset: 0, length: bytes.length };
      pieces.push({ name: collectionName(index, isTrueColour), bytes, where });
      return where;
    };
    const headers: Value<typeof header>[] = [];
    for (const [index, each] of collections.entries()) {
      const standard = await place(each.standard, index, false);
      headers.push({ ...each, standard, trueColour: await place(each.trueColour, index, true) });
    }
    const { bytes, offsets } = arrangePieces(headers.length * header.size, pieces, layout);
    for (const [at, { where }] of pieces.entries()) where.offset = offsets[at];
    bytes.set(toBytes(record({ collections: array(header, headers.length) }), { collections: headers }));
    return bytes;
  },
});
