// Shapes and Sounds find their records by offsets, so editors have left them in any order, with gaps, and shared.
import {
  described,
  dictionaryOf,
  fromHex,
  type Hex,
  hex,
  integer,
  isZero,
  listOf,
  object,
  optional,
  sameBytes,
  string,
  toHex,
  type Value,
} from '../../binary/index.js';

export const pieceLayout = optional(
  described(
    'Where the file departs from the usual layout. It can be deleted.',
    object({
      order: optional(listOf(string())),
      shared: optional(described('Pieces stored once, for as long as they are equal.', dictionaryOf(string()))),
      junkAfter: optional(dictionaryOf(hex)),
      emptyAt: optional(described('The offsets stored for empty pieces.', dictionaryOf(integer()))),
    }),
  ),
);

export type PieceLayout = Value<typeof pieceLayout>;

export interface Piece {
  name: string;
  bytes: Uint8Array;
  /** The zeros that usually follow it. */
  padding?: number;
}

export interface FoundPiece extends Piece {
  offset: number;
}

const HEADER = 'header';

const unlessEmpty = <T>(entries: Record<string, T>) => (Object.keys(entries).length > 0 ? entries : undefined);

/** An empty piece usually has the offset of the piece that follows it. */
function fillEmptyOffsets(offsets: (number | undefined)[], size: number): number[] {
  for (let at = offsets.length - 1; at >= 0; at--) offsets[at] ??= offsets[at + 1] ?? size;
  return offsets as number[];
}

/** `pieces` are in their usual order. Pieces that overlap in part are laid out one after the other. */
export function describeLayout(bytes: Uint8Array, headerSize: number, pieces: readonly FoundPiece[]): PieceLayout {
  const shared: Record<string, string> = {};
  const owners = new Map<string, FoundPiece>();
  for (const piece of pieces.filter(({ bytes }) => bytes.length > 0)) {
    const extent = `${piece.offset}+${piece.bytes.length}`;
    const owner = owners.get(extent);
    if (owner) shared[piece.name] = owner.name;
    else owners.set(extent, piece);
  }
  const usual = [...owners.values()];
  const stored = usual.toSorted((a, b) => a.offset - b.offset);

  const junkAfter: Record<string, Hex> = {};
  const header: FoundPiece = { name: HEADER, offset: 0, bytes: bytes.subarray(0, headerSize) };
  let end = 0;
  for (const [at, piece] of [header, ...stored].entries()) {
    end = Math.max(end, piece.offset + piece.bytes.length);
    const gap = bytes.subarray(end, stored[at]?.offset);
    if (gap.length !== (piece.padding ?? 0) || !isZero(gap)) junkAfter[piece.name] = toHex(gap);
  }

  const expected = fillEmptyOffsets(
    pieces.map((piece) => (piece.bytes.length > 0 ? piece.offset : undefined)),
    bytes.length,
  );
  const strays = pieces.filter(({ offset }, at) => offset !== expected[at]);
  const layout = {
    order: stored.some((piece, at) => piece !== usual[at]) ? stored.map(({ name }) => name) : undefined,
    shared: unlessEmpty(shared),
    junkAfter: unlessEmpty(junkAfter),
    emptyAt: unlessEmpty(Object.fromEntries(strays.map(({ name, offset }) => [name, offset]))),
  };
  return Object.values(layout).some(Boolean) ? layout : undefined;
}

/** The pieces behind room for a header, and the offset of each. Those that the layout does not name come last. */
export function arrangePieces(headerSize: number, pieces: readonly Piece[], layout: PieceLayout = {}) {
  const byName = new Map(pieces.map((piece) => [piece.name, piece]));
  const ownerOf = (piece: Piece) => {
    const owner = byName.get(layout.shared?.[piece.name] ?? '');
    return owner && layout.shared?.[owner.name] === undefined && sameBytes(owner.bytes, piece.bytes) ? owner : piece;
  };
  const owners = pieces.map(ownerOf);
  const rank = new Map(layout.order?.map((name, at) => [name, at]));
  const rankOf = ({ name }: Piece) => rank.get(name) ?? Number.MAX_SAFE_INTEGER;
  const stored = pieces
    .filter((piece, at) => piece.bytes.length > 0 && owners[at] === piece)
    .sort((a, b) => rankOf(a) - rankOf(b));

  const parts: Uint8Array[] = [];
  const places = new Map<Piece, number>();
  let size = 0;
  for (const piece of [{ name: HEADER, bytes: new Uint8Array(headerSize) } as Piece, ...stored]) {
    const junk = layout.junkAfter?.[piece.name];
    const gap = junk === undefined ? new Uint8Array(piece.padding ?? 0) : fromHex(junk);
    places.set(piece, size);
    parts.push(piece.bytes, gap);
    size += piece.bytes.length + gap.length;
  }
  const offsets = fillEmptyOffsets(
    owners.map((owner) => places.get(owner)),
    size,
  ).map((offset, at) => (pieces[at].bytes.length === 0 ? (layout.emptyAt?.[pieces[at].name] ?? offset) : offset));
  return { bytes: Buffer.concat(parts, size), offsets };
}
