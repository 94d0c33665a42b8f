import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import { mkdir, readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { SettingsError } from '../settings.js';
import { readJson, writeIfFirst } from './disk.js';

/** Raise it when an older release would misread the folder. Every earlier version must still open. */
const STORE_VERSION = 1;

const FOLDERS = ['partial', 'uploads', 'starts', 'jobs', 'bundles', 'pins', 'cache', 'queue'] as const;

export type Folder = (typeof FOLDERS)[number];

interface Identity {
  version: number;
  secret: string;
}

/** The folder that every process of one service shares. Its layout is in docs/running.md. */
export class DataDir {
  constructor(
    readonly root: string,
    readonly secret: string,
  ) {}

  static async open(path: string): Promise<DataDir> {
    const root = resolve(path);
    try {
      const { secret } = (await readIdentity(root)) ?? (await createIdentity(root));
      for (const folder of FOLDERS) await mkdir(join(root, folder), { recursive: true });
      return new DataDir(root, secret);
    } catch (error) {
      throw new SettingsError([`DATA_DIR ${root} cannot be used: ${(error as Error).message}`]);
    }
  }

  path(folder: Folder, ...names: string[]): string {
    return join(this.root, folder, ...names);
  }

  list(folder: Folder): Promise<string[]> {
    return readdir(this.path(folder));
  }

  /** A name to write under until the file is whole. */
  temporary(): string {
    return this.path('partial', randomUUID());
  }

  /** 32 hex digits that nobody can work out without the store's secret. */
  keyedHash(...values: unknown[]): string {
    return createHmac('sha256', this.secret).update(JSON.stringify(values)).digest('hex').slice(0, 32);
  }
}

/** Ids become file names, so nothing else may pass for one. */
export const isId = (text: string) => /^[0-9a-f]{32}$/.test(text);

async function readIdentity(root: string): Promise<Identity | undefined> {
  const damaged = new Error('its store.json is damaged; restore it from a backup');
  // The parser's own message would quote the secret.
  const identity = await readJson<Identity>(join(root, 'store.json')).catch((error) =>
    Promise.reject(error instanceof SyntaxError ? damaged : error),
  );
  if (identity === undefined) return undefined;
  if (identity?.version > STORE_VERSION)
    throw new Error(
      `it is of version ${identity.version}, and this Reliquary reads up to ${STORE_VERSION}; upgrade it`,
    );
  if (!Number.isInteger(identity?.version) || typeof identity.secret !== 'string') throw damaged;
  return identity;
}

async function createIdentity(root: string): Promise<Identity> {
  await mkdir(root, { recursive: true, mode: 0o700 });
  // Expiry deletes from our folders, so we must not adopt someone else's that has the same name.
  const taken = (await readdir(root)).find((name) => FOLDERS.some((folder) => folder === name));
  if (taken === undefined) {
    const identity: Identity = { version: STORE_VERSION, secret: randomBytes(32).toString('hex') };
    await writeIfFirst(join(root, `.${randomUUID()}`), join(root, 'store.json'), `${JSON.stringify(identity)}\n`);
  }
  const identity = await readIdentity(root);
  if (!identity) throw new Error(`it has "${taken}" but no store.json, so it is not ours; choose an empty folder`);
  return identity;
}
