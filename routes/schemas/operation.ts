import { Type } from '@sinclair/typebox';
import type { Operation } from '../../src/service/operation.js';
import { about, binary, content, json, operation, problem, ref } from './kit.js';

const PREFER = Type.Object({
  Prefer: Type.Optional(Type.String({ description: 'Wait this many seconds for the end.', examples: ['wait=30'] })),
});

const headers = { Location: about('The job.') };

export function operationRoute(name: string, { summary, description, files, options }: Operation) {
  const fileFields = Object.entries(files).map(([field, { description, optional, textName }]) => {
    const schema = textName ? about(`${description} Text, or a file.`) : Type.Array(binary, { description });
    return [field, optional ? Type.Optional(schema) : schema];
  });
  const body = Type.Object({ ...Object.fromEntries(fileFields), ...options });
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
