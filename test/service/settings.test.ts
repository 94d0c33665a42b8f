import { expect, test } from 'vitest';
import { readSettings } from '../../src/service/settings.js';
import { startService } from '../support/service.js';

const KEY = 'a-key-of-16-chars';

test('the defaults are those of the contract', () => {
  expect(readSettings({}, 'serve')).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    bundleLifeMs: 7 * 86_400_000,
    maxUploadBytes: 256 * 2 ** 20,
    maxUnpackedBytes: 2 * 2 ** 30,
    maxZipEntries: 50_000,
  });
});

test('sizes, times and lists are read as people write them', () => {
  const environment = {
    MAX_UPLOAD_BYTES: '1.5 MB',
    JOB_TIMEOUT: ' 90s',
    PORT: '',
    HOST: '::',
    API_KEYS: `${KEY}, ${KEY}2`,
    TRUSTED_PROXIES: '10.0.0.0/8, ::1',
  };
  expect(readSettings(environment, 'serve')).toMatchObject({
    maxUploadBytes: 1_500_000,
    jobMs: 90_000,
    port: 3000,
    apiKeys: [KEY, `${KEY}2`],
    trustedProxies: ['10.0.0.0/8', '::1'],
  });
});

test.each([
  [{ PORT: '70000' }, /^PORT must be a whole number from 0 to 65535, not "70000"$/],
  [{ BUNDLE_TTL: '7' }, /^BUNDLE_TTL must be a time/],
  [{ MAX_UPLOAD_BYTES: '5 constructor' }, /^MAX_UPLOAD_BYTES must be a size/],
  [{ TRUSTED_PROXIES: '10.0.0.0/33' }, /^TRUSTED_PROXIES must be addresses/],
  [{ API_KEYS: `${KEY},hush` }, /^API_KEYS(?!.*hush).*key 2/],
  [{ REDIS_URL: 'http://:hush@redis' }, /^REDIS_URL(?!.*hush)/],
  [{ HOST: '0.0.0.0' }, /^HOST.*API_KEYS, or ALLOW_ANONYMOUS/],
  [{ PUBLIC_READS: 'false' }, /^PUBLIC_READS.*API_KEYS/],
  [{ WORKER_THREADS: '0' }, /^WORKER_THREADS.*REDIS_URL/],
])('%j is refused by name', (environment, message) => {
  expect(() => readSettings(environment, 'serve')).toThrow(message);
});

test('anonymous service beyond loopback can be allowed, and a worker needs Redis', () => {
  expect(readSettings({ HOST: '0.0.0.0', ALLOW_ANONYMOUS: 'true' }, 'serve').host).toBe('0.0.0.0');
  expect(() => readSettings({}, 'worker')).toThrow(/^REDIS_URL/);
});

test('the command names every wrong setting, and ends with status 2', async () => {
  await expect(startService({ PORT: 'x', LOG_LEVEL: 'loud' })).rejects.toMatchObject({
    status: 2,
    message: expect.stringMatching(/PORT.*\n.*LOG_LEVEL.*\n$/),
  });
});
