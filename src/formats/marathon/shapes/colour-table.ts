import { u8 } from '../../../binary/big-endian.js';
import {
  array,
  type Codec,
  convert,
  described,
  flags,
  listOf,
  memoize,
  object,
  optional,
  record,
  union,
  type Value,
} from '../../../binary/index.js';
import { greyPalette, type Palette, withTransparent } from '../../../media/index.js';
import { macColour, paletteOfMac } from '../pictures/colours.js';

const storedEntry = record({ flags: flags(u8, { selfLit: 0x80 }), value: u8, colour: macColour }, 8);

export const colourTable = listOf(
  union(
    macColour,
    object({
      colour: macColour,
      flags: optional(storedEntry.fields.flags),
      value: optional(described('The pixel value that it colours, if that is not its position.', u8)),
    }),
  ),
  { maxItems: 0x7fff },
);

export type ColourTable = Value<typeof colourTable>;

const storedEntries = (table: ColourTable) =>
  table.map((entry, at) => {
    const { colour, flags = [], value = at & 0xff } = typeof entry === 'string' ? { colour: entry } : entry;
    return { colour, flags, value };
  });

export const colourTableOf = (colourCount: number): Codec<ColourTable> =>
  convert(
    array(storedEntry, colourCount),
    colourTable,
    (entries) =>
      entries.map(({ colour, flags, value }, at) =>
        flags.length === 0 && value === at
          ? colour
          : { colour, flags: flags.length > 0 ? flags : undefined, value: value === at ? undefined : value },
      ),
    storedEntries,
  );

/** The game turns these pixel values into 0, and passes over the entries at these positions. */
const RESERVED = [0, 1, 2];

/** How one colour table shows a collection's bitmaps. */
export interface Colouring {
  opaque: Palette;
  transparent: Palette;
  hasColour: (value: number) => boolean;
}

const colouringWith = (opaque: Palette, hasColour: Colouring['hasColour']): Colouring => ({
  opaque,
  transparent: withTransparent(opaque, ...RESERVED),
  hasColour,
});

const colouringOfTable = memoize((table: ColourTable) => {
  const colours = new Map(
    storedEntries(table).map(({ value, colour }, at) => [at < RESERVED.length ? at : value, colour]),
  );
  return colouringWith(paletteOfMac(colours), (value) => value < RESERVED.length || colours.has(value));
});

let greys: Colouring | undefined;

/** Without a table, every value is another grey. */
export function colouringOf(table: ColourTable | undefined): Colouring {
  if (table?.length) return colouringOfTable(table);
  greys ??= colouringWith(greyPalette(), () => true);
  return greys;
}
