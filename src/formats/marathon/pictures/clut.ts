import { u16 } from '../../../binary/big-endian.js';
import {
  array,
  ByteReader,
  ByteWriter,
  described,
  junk,
  object,
  readAll,
  record,
  trailingJunk,
} from '../../../binary/index.js';
import { encodePng, type Palette, swatch } from '../../../media/index.js';
import { type Candidate, certain, type DecodeContext, defineFormat, fromRecord } from '../../kit.js';
import { isChunk, resourceId } from '../members.js';
import { coloursByValue, DEVICE_TABLE, macColour, paletteOfMac, quickDrawTable } from './colours.js';

const chunkTable = record(
  {
    count: described('Often 0, though all 256 colours are there.', u16),
    junk: junk(4),
    colours: array(macColour, 256),
  },
  1542,
);

const isClut = (candidate: Candidate) => resourceId(candidate, 'clut') !== undefined || isChunk(candidate, 'clut');

/** No resource has the chunk's length: a resource's is a multiple of 8. */
const isChunkTable = (bytes: Uint8Array) => bytes.length === chunkTable.size;

const previewSwatch = (palette: Palette, context: DecodeContext) =>
  context.preview('.png', () => (palette.length > 0 ? encodePng(swatch(palette)) : undefined));

export const chunkPalette = (bytes: Uint8Array) =>
  isChunkTable(bytes) ? paletteOfMac(readAll(chunkTable, bytes).colours.entries()) : undefined;

export const clutResource = defineFormat({
  id: 'marathon/clut',
  title: 'Colour table (clut resource)',
  kind: 'palette',
  previews: 'a swatch',
  model: object({ ...quickDrawTable.fields, trailingJunk }),

  identify: (candidate) =>
    isClut(candidate) && !isChunkTable(candidate.bytes) ? certain('it is a clut resource') : undefined,

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const table = reader.read(quickDrawTable);
    const colours = [...coloursByValue({ ...table, flags: DEVICE_TABLE })];
    previewSwatch(paletteOfMac(colours, Math.min(colours.length, 256)), context);
    return { ...table, trailingJunk: reader.read(trailingJunk) };
  },

  encode: (model) => new ByteWriter().write(quickDrawTable, model).write(trailingJunk, model.trailingJunk).finish(),
});

export const clutChunk = defineFormat({
  id: 'marathon/clut-chunk',
  title: 'Colour table (clut chunk)',
  kind: 'palette',
  previews: 'a swatch',
  ...fromRecord(chunkTable),

  identify: (candidate) =>
    isClut(candidate) && isChunkTable(candidate.bytes) ? certain('it is a clut chunk of 1542 bytes') : undefined,

  decode(bytes, context) {
    const table = readAll(chunkTable, bytes);
    previewSwatch(paletteOfMac(table.colours.entries()), context);
    return table;
  },
});
