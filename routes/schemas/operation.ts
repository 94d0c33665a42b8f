import { type TSchema, Type } from '@sinclair/typebox';
import type { Operation } from '../../src/service/operation.js';
import { about, binary, content, json, operation, problem, ref } from './kit.js';

const PREFER = Type.Object({
  Prefer: Type.Optional(Type.String({ description: 'Wait this many seconds for the end.', examples: ['wait=30'] })),
});

const headers = { Location: about('The job.') };

/** A blank field counts as left out. Without this, /docs would fill in the word "string" and send it. */
const blankAtFirst = (schema: TSchema) => (schema.type === 'string' ? { default: '', ...schema } : schema);

export function operationRoute(name: string, { summary, description, files, options }: Operation) {
  const fileFields = Object.entries(files).map(([field, { description, optional, textName }]) => {
    const schema = textName ? about(`${description} Text, or a file.`) : Type.Array(binary, { description });
    return [field, optional ? Type.Optional(schema) : schema] as const;
  });
  const fields = [...fileFields, ...Object.entries(options)];
  const body = Type.Object(Object.fromEntries(fields.map(([field, schema]) => [field, blankAtFirst(schema)])));
  const finished = content('The job is done. With `Accept: application/zip`, its files.', {
    'application/json': ref('Job'),
    'application/zip': binary,
  });
  return operation(
    name,
    'operations',
    'owner',
    { summary, description, consumes: ['multipart/form-data'], headers: PREFER, body },
    {
      200: { ...finished, headers },
      202: { ...json('The job is stored, and will end.', ref('Job')), headers },
      413: problem('The upload is too large.'),
      422: problem('The job that was waited for has no result.'),
      503: problem('The queue is full or away. Try again after `Retry-After`.'),
      507: problem('The disk is full.'),
    },
  );
}
