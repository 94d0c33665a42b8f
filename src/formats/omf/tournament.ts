import {
  array,
  ByteReader,
  ByteWriter,
  cp437,
  damaged,
  described,
  exactly,
  fromHex,
  hex,
  isZero,
  junk,
  listOf,
  object,
  optional,
  paddedText,
  record,
  toHex,
  trailingJunk,
  within,
} from '../../binary/index.js';
import { f32, u16, u32 } from '../../binary/little-endian.js';
import { type Palette, paletteOfVga, type VgaColour, vgaColour } from '../../media/index.js';
import { type AssetType, byNameAndStructure, defineFormat } from '../kit.js';
import { STOCK_PALETTE } from './palettes.js';
import { pilot } from './pilot.js';
import { ROBOTS } from './robots.js';
import { readSprite, SpriteExporter, SpriteImporter, sprite } from './sprite.js';
import { sizedText } from './strings.js';

const logoType: AssetType = { id: 'omf/logo', title: 'Logo of a tournament', kind: 'image', sources: 'PNG' };

const LANGUAGES = 10;
const PAGES = 10;
const FIRST_OPPONENT = 1100;
const FIRST_LOGO_COLOUR = 128;

const counts = record({ opponents: u16, junk: junk(2), endingsOffset: u32 });

const terms = record({
  ...paddedText('endingScene', 14, cp437),
  prizeMultiplier: f32,
  unknown: u32,
  entryFee: u32,
  assumedValue: described('What an entrant is taken to be worth.', u32),
  id: u32,
  headerJunk: junk(258),
});

const TABLE = counts.size + terms.size;
const MOST_OPPONENTS = (FIRST_OPPONENT - TABLE) / u32.size - 1;

const opponent = record({
  pilot,
  taunts: described('One a language: English, then German.', array(sizedText, LANGUAGES)),
});

const presentation = record({
  logoColours: described(`Indices ${FIRST_LOGO_COLOUR} to 167.`, array(vgaColour, 40)),
  portraitFile: sizedText,
  descriptions: array(record({ title: sizedText, description: sizedText }), LANGUAGES),
});

const closing = record({
  endings: described(
    'By language, then robot, then page.',
    array(array(array(sizedText, PAGES), ROBOTS.length), LANGUAGES),
  ),
  trailingJunk,
});

function logoPalette(colours: readonly VgaColour[]): Palette {
  const palette = Uint8Array.from(STOCK_PALETTE);
  palette.set(paletteOfVga(colours), FIRST_LOGO_COLOUR * 4);
  return palette;
}

export const tournament = defineFormat({
  id: 'omf/trn',
  title: 'Tournament (TRN)',
  kind: 'data',
  model: object({
    ...terms.fields,
    opponents: listOf(opponent, { maxItems: MOST_OPPONENTS }),
    logos: described('One a language.', exactly(LANGUAGES, sprite)),
    ...presentation.fields,
    ...closing.fields,
    junk: counts.fields.junk,
    tableJunk: optional(hex),
  }),
  parts: [logoType],

  identify: (candidate) =>
    byNameAndStructure(candidate, /\.trn$/i, 'a tournament', () => {
      const reader = new ByteReader(candidate.bytes);
      const { opponents, endingsOffset } = reader.read(counts);
      return (
        opponents <= MOST_OPPONENTS &&
        endingsOffset < reader.end &&
        reader.seek(TABLE).read(u32) === FIRST_OPPONENT &&
        endingsOffset > FIRST_OPPONENT
      );
    }),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { opponents: count, junk } = reader.read(counts);
    if (count > MOST_OPPONENTS)
      throw damaged(`there are ${count} opponents; the table holds ${MOST_OPPONENTS}`, 0, ['opponents']);
    const header = reader.read(terms);
    const offsets = reader.read(array(u32, count + 1), 'opponents');
    const gap = within(['tableJunk'], () =>
      reader.take(Math.max(0, Math.min(offsets[0], FIRST_OPPONENT) - reader.offset)),
    );
    const opponents = offsets
      .slice(0, -1)
      .map((offset, at) => within(['opponents', at], () => reader.seek(offset).read(opponent)));
    const logos = within(['logos'], () => {
      reader.seek(offsets[count]);
      return Array.from({ length: LANGUAGES }, (_, at) => within([at], () => readSprite(reader)));
    });
    const shown = reader.read(presentation);
    const sprites = new SpriteExporter(logoPalette(shown.logoColours));
    return {
      ...header,
      opponents,
      logos: logos.map((logo, at) =>
        within(['logos', at], () => sprites.export(logo, () => context.part(logoType, `logo-${at}`)).model),
      ),
      ...shown,
      ...reader.read(closing),
      junk,
      tableJunk: isZero(gap) ? undefined : toHex(gap),
    };
  },

  async encode(model, context) {
    const writer = new ByteWriter();
    writer.reserve(FIRST_OPPONENT);
    // The junk keeps its place before the first opponent; a longer table writes over it.
    const stale = fromHex(model.tableJunk).subarray(TABLE - FIRST_OPPONENT);
    writer.bytes.set(stale, FIRST_OPPONENT - stale.length);
    const listNext = (at: number) => writer.patch(TABLE + at * u32.size, u32, writer.offset);
    for (const [at, each] of model.opponents.entries()) listNext(at).write(opponent, each, 'opponents', at);
    listNext(model.opponents.length);
    const sprites = new SpriteImporter(context, {
      palette: logoPalette(model.logoColours),
      legal: (index) => index >= FIRST_LOGO_COLOUR,
    });
    for (const [at, logo] of model.logos.entries()) await within(['logos', at], () => sprites.write(writer, logo));
    writer.write(presentation, model);
    writer.patch(0, counts, { opponents: model.opponents.length, junk: model.junk, endingsOffset: writer.offset });
    return writer.patch(counts.size, terms, model).write(closing, model).finish();
  },
});
