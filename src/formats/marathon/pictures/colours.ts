import { i16, u16, u32 } from '../../../binary/big-endian.js';
import {
  array,
  asBuffer,
  type Codec,
  convert,
  described,
  integer,
  listOf,
  object,
  record,
  string,
  union,
  usually,
  type Value,
  within,
} from '../../../binary/index.js';
import { colourAt, colourCount, type Palette } from '../../../media/index.js';

/** Three 16-bit channels. */
export const macColour: Codec<string> = {
  ...described(
    '"#rrggbb", or "#rrrrggggbbbb" where the lower byte of a channel is not its upper.',
    string({ pattern: '^#([0-9a-fA-F]{6}){1,2}$' }),
  ),
  size: 6,
  read(reader) {
    const digits = asBuffer(reader.take(6)).toString('hex');
    return `#${digits.replace(/^(..)\1(..)\2(..)\3$/, '$1$2$3')}`;
  },
  write(writer, colour) {
    const digits = colour.slice(1);
    writer.put(Buffer.from(digits.length === 6 ? digits.replace(/../g, '$&$&') : digits, 'hex'));
  },
};

/** From pixel values and their colours. A value with none is black. */
export function paletteOfMac(entries: Iterable<readonly [number, string]>, count = 256): Palette {
  const palette = new Uint8Array(count * 4);
  for (let at = 3; at < palette.length; at += 4) palette[at] = 255;
  for (const [value, colour] of entries) {
    const channels = Buffer.from(colour.slice(1), 'hex');
    const step = channels.length / 3;
    if (value < count) palette.set([channels[0], channels[step], channels[2 * step]], value * 4);
  }
  return palette;
}

/** In a device's table, an entry colours its own position and its value is junk. */
export const DEVICE_TABLE = 0x8000;

const entry = record({ value: u16, colour: macColour });
const tableHeader = record({
  seed: usually(0, u32),
  flags: usually(0, described(`With ${DEVICE_TABLE}, each entry colours its position, whatever its value.`, u16)),
});
const entryCount = convert(
  i16,
  integer(),
  (last) => last + 1,
  (count) => count - 1,
);

const table = object({
  ...tableHeader.fields,
  colours: described('A bare colour has its position as its value.', listOf(union(macColour, entry))),
});

export type QuickDrawTable = Value<typeof table>;

/** QuickDraw's colour table, as in a `clut` resource and an indexed PICT. */
export const quickDrawTable: Codec<QuickDrawTable> & Pick<typeof table, 'fields'> = {
  ...table,
  size: 8,
  read: (reader) => ({
    ...reader.read(tableHeader),
    colours: reader
      .read(array(entry, reader.read(entryCount, 'colours')), 'colours')
      .map((each, at) => (each.value === at ? each.colour : each)),
  }),
  write(writer, model) {
    const entries = model.colours.map((colour, value) => (typeof colour === 'string' ? { value, colour } : colour));
    writer.write(tableHeader, model);
    within(['colours'], () => writer.write(entryCount, entries.length).write(array(entry, entries.length), entries));
  },
};

/** Each pixel value that a table colours, with its colour. */
export const coloursByValue = ({ flags = 0, colours }: QuickDrawTable) =>
  new Map(
    colours.map((each, at) =>
      typeof each === 'string' ? [at, each] : [flags & DEVICE_TABLE ? at : each.value, each.colour],
    ),
  );

export const tableOfPalette = (palette: Palette): QuickDrawTable => ({
  colours: Array.from({ length: colourCount(palette) }, (_, index) => colourAt(palette, index)),
});
