import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { type Role, readSettings, SETTINGS } from '../../src/service/settings.js';
import type { Stage } from './stage.js';

export interface ComposeService {
  build?: string;
  command?: string[];
  environment?: Record<string, string>;
  volumes?: string[];
  ports?: string[];
  stop_grace_period?: string;
  deploy?: { replicas?: number };
}

export function readCompose(variables: Record<string, string>): Record<string, ComposeService> {
  const text = readFileSync('docker-compose.yml', 'utf8').replace(/\$\{(\w+)[^}]*\}/g, (_, name) => {
    assert(name in variables, `docker-compose.yml wants the variable ${name}`);
    return variables[name];
  });
  return parse(text, { merge: true }).services;
}

const NAMES = ['NODE_ENV', ...Object.values(SETTINGS).map(({ name }) => name)];

/** What no schema knows: whether the file suits our image and our settings. */
export function checkCompose(services: Record<string, ComposeService>, image: Stage): void {
  const stores = new Set<string | undefined>();
  for (const [name, service] of Object.entries(services).filter(([, { build }]) => build)) {
    const must = (isSo: unknown, fault: string) => assert(isSo, `docker-compose.yml: ${name} ${fault}`);
    const environment = image.environment(service.environment);
    for (const setting of Object.keys(environment))
      must(NAMES.includes(setting), `has ${setting}, which is no setting`);
    const { dataDir, drainMs, port } = readSettings(environment, (service.command ?? image.command)[0] as Role);
    stores.add(service.volumes?.find((volume) => volume.endsWith(`:${dataDir}`)));
    must(!stores.has(undefined) && stores.size === 1, 'does not have the shared volume at DATA_DIR');
    must(Number.parseInt(service.stop_grace_period ?? '10s', 10) * 1000 > drainMs, 'is killed before DRAIN_TIMEOUT');
    for (const mapping of service.ports ?? []) must(mapping.endsWith(`:${port}`), `does not listen on ${mapping}`);
  }
}
