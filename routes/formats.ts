import { Type } from '@sinclair/typebox';
import { didYouMean } from '../src/binary/index.js';
import { Problem } from '../src/service/problem.js';
import { listFormats, schemaOf } from '../src/tree/catalogue.js';
import type { Routes } from './api.js';
import { content, json, operation, ref } from './schemas/kit.js';

export const formatRoutes: Routes = async (app) => {
  const formats = listFormats().map((format) => ({ ...format, rendersToWav: false }));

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
      { 200: content('The schema.', { 'application/json': Type.Object({}, { additionalProperties: true }) }) },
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
};
