import { expect, test } from 'vitest';
import { sharedService } from '../support/service.js';
import { faultsBy, SPEC } from './spec.js';

const service = sharedService();

test('openapi.yaml is what the routes generate; `npm run docs` renews it', async () => {
  await expect(String(await service.bytes('/openapi.yaml'))).toMatchFileSnapshot('../../openapi.yaml');
});

test("the spec's examples fit their schemas", () => {
  const examples = Object.entries(SPEC.components.schemas).flatMap(([name, { examples = [] }]) =>
    examples.map((example) => [name, faultsBy(['components', 'schemas', name], example)]),
  );
  expect(examples).toEqual([
    ['Job', []],
    ['Problem', []],
    ['BundleInfo', []],
  ]);
});

test('the spec tells a wrong response from a right one', () => {
  const job = { ...SPEC.components.schemas.Job.examples[0], error: { code: 7 } };
  expect(faultsBy(['components', 'schemas', 'Job'], job)).toContain("/error must have required property 'title'");
});

test('/docs is a page whose files all come from the service', async () => {
  const page = String(await service.bytes('/docs'));
  const links = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, link]) => link);
  expect(links).toContain('/docs/static/swagger-ui-bundle.js');
  for (const link of links)
    expect([link, (await service.request(link)).status]).toEqual([expect.stringMatching(/^\/docs/), 200]);
});
