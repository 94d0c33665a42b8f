import { didYouMean, type JsonSchema, memoize } from '../binary/index.js';
import { type AssetType, type Format, fileRef, type Game, type Kind, pictureRef } from '../formats/kit.js';
import { FORMATS, GAMES } from '../formats/registry.js';
import { ConversionError } from './diagnostics.js';

export interface FormatInfo {
  id: string;
  game: string;
  gameTitle: string;
  aspect: Game['aspect'];
  title: string;
  kind: Kind;
  /** What a user edits beside the model. */
  sources?: string;
  previews?: string;
  /** What no real file has confirmed. */
  unverified?: string;
  /** The formats whose models describe assets of this type, if it has no model of its own. */
  partOf?: string[];
  /** Set when its assets can be rendered as WAV, by `renderMusic`. */
  renderable?: boolean;
}

export function listFormats(): FormatInfo[] {
  const listed = new Map<string, FormatInfo>();
  for (const game of GAMES) {
    const describe = ({ id, title, kind, sources, previews, unverified, play }: AssetType): FormatInfo => ({
      id,
      game: game.id,
      gameTitle: game.title,
      aspect: game.aspect,
      title,
      kind,
      sources,
      previews,
      unverified,
      renderable: play && true,
    });
    for (const format of game.formats) {
      listed.set(format.id, describe(format));
      for (const part of format.parts ?? []) {
        listed.set(part.id, { ...describe(part), partOf: [...(listed.get(part.id)?.partOf ?? []), format.id] });
      }
    }
  }
  return [...listed.values()];
}

export function formatNamed(id: string): Format {
  const format = FORMATS.get(id.toLowerCase());
  if (format) return format;
  throw new ConversionError(
    'no-such-format',
    `there is no format ${JSON.stringify(id)}${didYouMean(id, FORMATS.keys())}`,
  );
}

const withFileKeys = (schema: JsonSchema, id: string, more: Record<string, JsonSchema> = {}): JsonSchema => ({
  ...schema,
  properties: { $schema: { type: 'string' }, $format: { enum: [id] }, ...more, ...schema.properties },
  required: ['$format', ...Object.keys(more), ...(schema.required ?? [])],
});

/** The schema of a model's file: the format's model, and the two keys that every such file has. */
export const fileSchema = memoize(({ id, model }: Format) => withFileKeys(model.schema, id));

/** Likewise, for what is left of a level's model beside its Tiled map. */
export const tiledFileSchema = memoize(({ id, model, tiled }: Format) =>
  withFileKeys((tiled?.rest ?? model).schema, id, { $map: fileRef.schema }),
);

const DIALECT = 'http://json-schema.org/draft-07/schema#';

export const published = (title: string, schema: JsonSchema) => ({ $schema: DIALECT, title, ...schema });

/** The JSON Schema of a format's model; for a part, of the reference to its files in its container's model. */
export function schemaOf(id: string): object | undefined {
  const format = FORMATS.get(id);
  if (format) return published(format.title, fileSchema(format));
  const part = listFormats().find((each) => each.id === id);
  if (!part) return undefined;
  const description = `Described in the model of ${part.partOf?.join(' or ')}.`;
  return published(part.title, { description, ...(part.kind === 'image' && pictureRef.schema) });
}
