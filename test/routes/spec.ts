import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import { parse } from 'yaml';

export const SPEC = parse(readFileSync('openapi.yaml', 'utf8'));

const ajv = addFormats(new Ajv2020({ strict: false })).addSchema(SPEC, 'spec');

/** What is wrong with a value, by the schema that `steps` lead to in the spec. */
export function faultsBy(steps, value) {
  const pointer = steps.map((step) => encodeURIComponent(String(step).replaceAll('/', '~1'))).join('/');
  const validate = ajv.getSchema(`spec#/${pointer}`);
  return validate(value) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

const patternOf = (route) => new RegExp(`^${route.replace('{path}', '.+').replace(/\{\w+\}/g, '[^/]+')}(\\?|$)`);

/** The spec must list the status and media type of a response to one of its routes, and describe its JSON. */
export async function expectToFitSpec(method, path, reply) {
  const verb = method.toLowerCase();
  const route = Object.keys(SPEC.paths).find((each) => patternOf(each).test(path) && SPEC.paths[each][verb]);
  if (!route) return;
  const { responses } = SPEC.paths[route][verb];
  const status = reply.status in responses ? String(reply.status) : `${String(reply.status)[0]}XX`;
  expect(Object.keys(responses), `${method} ${route}`).toContain(status);
  const { content } = responses[status];
  if (!content || content['*/*']) return;
  const [type] = reply.headers.get('content-type').split(';');
  expect(Object.keys(content), `${method} ${route} ${status}`).toContain(type);
  if (!type.endsWith('json')) return;
  const schema = ['paths', route, verb, 'responses', status, 'content', type, 'schema'];
  expect(faultsBy(schema, await reply.clone().json()), `${method} ${route} ${status}`).toEqual([]);
}
