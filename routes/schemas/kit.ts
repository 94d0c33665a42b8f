// Words for describing routes. The descriptions check requests, and become openapi.yaml.
import { type TSchema, Type } from '@sinclair/typebox';
import type { FastifyContextConfig } from 'fastify';

export const text = Type.String();
export const binary = Type.String({ format: 'binary' });
export const about = (description: string) => Type.String({ description });
export const time = (description: string) => Type.String({ format: 'date-time', description });
export const ref = (name: string) => Type.Ref(`${name}#`);

export const EXAMPLE_BUNDLE = '5f0c1d9a7be34c68a2d4e6f8091b3c5d';

export const idParameter = (description: string) => Type.Object({ id: about(description) });

export const content = (description: string, types: Record<string, TSchema>) => ({
  description,
  content: Object.fromEntries(Object.entries(types).map(([type, schema]) => [type, { schema }])),
});

export const json = (description: string, schema: TSchema) => content(description, { 'application/json': schema });

export const nothing = (description: string) => ({ description, type: 'null' });

export const problem = (description: string) => content(description, { 'application/problem+json': ref('Problem') });

/** The responses of content that never changes. */
export const stored = (whole: ReturnType<typeof content>) => ({
  200: { ...whole, headers: { ETag: text, 'Cache-Control': text } },
  206: { ...content('The bytes that `Range` asks for.', { '*/*': binary }), headers: { 'Content-Range': text } },
  304: nothing('`If-None-Match` has its `ETag`.'),
});

type Access = FastifyContextConfig['access'];

/** A route's options. Responses are left out of the type, since handlers send stored bytes and streams too. */
export function operation<Request extends { summary: string }>(
  operationId: string,
  tag: string,
  access: Access,
  request: Request,
  responses: Record<number, object>,
): { config: { access: Access }; schema: Request } {
  const response = {
    ...responses,
    '4XX': problem('The request is at fault.'),
    '5XX': problem('The service is at fault, or busy.'),
  };
  // The empty requirement: a service without keys asks for none.
  const security = access ? [{ key: [] }, {}] : [];
  return { config: { access }, schema: { operationId, tags: [tag], security, ...request, response } };
}
