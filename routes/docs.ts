import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { VERSION } from '../src/version.js';
import { BUNDLE_INFO } from './schemas/bundle.js';
import { FORMAT } from './schemas/format.js';
import { JOB, PROBLEM } from './schemas/job.js';
import { RESULTS } from './schemas/results.js';

const OWN_FILES_ONLY = "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'";

/** `/openapi.yaml`, made from the schemas of the routes that are added after this, and `/docs`, which shows it. */
export async function addDocs(app: FastifyInstance): Promise<void> {
  for (const schema of [JOB, PROBLEM, BUNDLE_INFO, FORMAT, ...RESULTS]) app.addSchema(schema);
  await app.register(swagger, {
    hideUntagged: true,
    convertConstToEnum: false,
    refResolver: { buildLocalReference: ({ $id }) => String($id) },
    transform: ({ schema, url }) => {
      if (!url.endsWith('/*') || !schema?.params) return { schema, url };
      const { '*': path, ...others } = (schema.params as { properties: Record<string, object> }).properties;
      const params = { type: 'object', properties: { ...others, path } };
      return { schema: { ...schema, params }, url: url.replace('*', ':path') };
    },
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Reliquary',
        version: VERSION,
        description: 'Turns the data files of classic games into JSON, PNG, WAV and GIF, and back.',
        license: { name: 'MIT', identifier: 'MIT' },
      },
      servers: [{ url: '/' }],
      tags: [
        { name: 'operations', description: 'Each takes a form and queues a job.' },
        { name: 'jobs', description: 'Work that is queued, running or ended.' },
        { name: 'bundles', description: "Jobs' results. Their content never changes." },
        { name: 'formats', description: 'What is supported.' },
        { name: 'probes', description: 'For operators.' },
      ],
      components: {
        securitySchemes: { key: { type: 'http', scheme: 'bearer', description: 'One of `API_KEYS`, if that is set.' } },
      },
    },
  });
  app.get('/openapi.yaml', (_request, reply) => reply.type('application/yaml').send(app.swagger({ yaml: true })));
  await app.register(async (pages) => {
    pages.addHook('onRequest', async (_request, reply) => void reply.header('content-security-policy', OWN_FILES_ONLY));
    await pages.register(swaggerUi, {
      routePrefix: '/docs',
      theme: { title: 'Reliquary API' },
      uiConfig: { layout: 'BaseLayout' },
    });
  });
}
