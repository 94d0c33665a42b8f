import { FormatError, memoize, sameBytes } from '../../binary/index.js';
import { type DecodeContext, defineRule, type Format, type TiledMapping } from '../../formats/kit.js';
import { encodePng } from '../../media/index.js';
import { baseNameOf } from '../paths.js';
import { lengthened, writeMap } from './map-writer.js';
import { TiledLevel } from './tiled-level.js';

const notForTiled = defineRule(
  'not-for-tiled',
  'warning',
  'A level holds something that its Tiled map would lose, so it is written as a plain model.',
  'Edit the model. Once the cause is mended, decode the built file again.',
);

export interface LevelWriter extends DecodeContext {
  /** A file that encoding ignores, but that is written even when previews are off. */
  aid(suffix: string, bytes: Uint8Array, label: string): string;
}

const pngOf = memoize(encodePng);

/**
 * Writes a level's map and sheets, and returns what is left of its model. The map is first read back, and given up if
 * `encode` would then give other bytes.
 */
export async function exportLevel(
  format: Format & { tiled: TiledMapping },
  model: unknown,
  writer: LevelWriter,
  encode: (model: unknown) => Promise<Uint8Array[]>,
): Promise<{ $map: string } | undefined> {
  const mapping = format.tiled;
  try {
    const level = mapping.split(model);
    const sheets = lengthened(mapping, level, mapping.draw(model, writer));
    const draft = Buffer.from(
      writeMap(
        mapping,
        level,
        sheets.map((sheet) => ({ ...sheet, file: '' })),
      ),
    );
    const [[wanted], [given]] = [
      await encode(model),
      await encode(new TiledLevel(format, mapping, '', draft).join(level.rest, writer)),
    ];
    if (!sameBytes(wanted, given)) throw new FormatError(notForTiled.code, 'the map would encode to other bytes');
    const written = sheets.map((sheet, at) => {
      const { name } = mapping.sheets[at];
      return {
        ...sheet,
        file: baseNameOf(writer.aid(`.sheet-${name}.png`, pngOf(sheet.image), `Tiled sheet: ${name}`)),
      };
    });
    return { $map: writer.text('.tmj', writeMap(mapping, level, written)), ...(level.rest as object) };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    writer.report(notForTiled, error.message);
    return undefined;
  }
}
