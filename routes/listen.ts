import { setMaxListeners } from 'node:events';
import type { AddressInfo } from 'node:net';
import { errorCode } from '../src/service/problem.js';
import type { Service } from '../src/service/service.js';
import { SettingsError } from '../src/service/settings.js';
import { buildApp } from './app.js';

export interface Listener {
  url: string;
  /** Goes on answering until `drained`, so that those who wait for a running job get its result. */
  close(drained: Promise<unknown>): Promise<void>;
}

const REAP_EVERY_MS = 50;

export async function listen(service: Service): Promise<Listener> {
  const { host, port } = service.settings;
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const app = await buildApp(service, closing.signal);
  await app.ready();
  await app.listen({ host, port }).catch((error) => {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'another program listens there' : error.message;
    throw new SettingsError([`HOST ${host} and PORT ${port} cannot be used: ${cause}`]);
  });
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    async close(drained) {
      await drained;
      closing.abort();
      // A connection that was busy when closing began would be kept alive afterwards.
      const reaper = setInterval(() => app.server.closeIdleConnections(), REAP_EVERY_MS);
      await app.close().finally(() => clearInterval(reaper));
    },
  };
}
