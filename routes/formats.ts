import { Type } from '@sinclair/typebox';
import { didYouMean } from '../src/binary/index.js';
import { Problem } from '../src/service/problem.js';
import { listFormats, schemaOf } from '../src/tree/catalogue.js';
import { OPERATIONS_SCHEMA } from '../src/tree/edit.js';
import { WORLD_SCHEMA } from '../src/tree/run-script.js';
import type { Routes } from './api.js';
import { json, operation, ref } from './schemas/kit.js';

const aSchema = { 200: json('The schema.', Type.Object({}, { additionalProperties: true })) };

const FIELD_SCHEMAS = [
  ['/v1/edit/schema', 'getOpsSchema', "The JSON Schema of edit's `ops`", OPERATIONS_SCHEMA],
  ['/v1/run/schema', 'getWorldSchema', "The JSON Schema of run's `world`", WORLD_SCHEMA],
] as const;

export const formatRoutes: Routes = async (app) => {
  const formats = listFormats();

  app.get(
    '/v1/formats',
    operation(
      'listFormats',
      'formats',
      undefined,
      { summary: 'What is supported' },
      { 200: json('Every format.', Type.Object({ formats: Type.Array(ref('Format')) })) },
    ),
    async () => ({ formats }),
  );

  app.get(
    '/v1/formats/:game/:name/schema',
    operation(
      'getSchema',
      'formats',
      undefined,
      {
        summary: "The JSON Schema of a format's model",
        params: Type.Object({ game: Type.String({ examples: ['omf'] }), name: Type.String({ examples: ['bk'] }) }),
      },
      aSchema,
    ),
    async ({ params: { game, name } }) => {
      const id = `${game}/${name}`.toLowerCase();
      const schema = schemaOf(id);
      if (schema) return schema;
      const advice = didYouMean(
        id,
        formats.map((format) => format.id),
      );
      throw new Problem(404, 'no-such-format', `there is no format ${JSON.stringify(id)}${advice}`);
    },
  );

  for (const [url, name, summary, schema] of FIELD_SCHEMAS)
    app.get(url, operation(name, 'formats', undefined, { summary }, aSchema), async () => schema);
};
