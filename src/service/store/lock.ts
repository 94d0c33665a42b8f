import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '../problem.js';
import { SettingsError } from '../settings.js';
import type { DataDir } from './data-dir.js';
import { removeFile } from './disk.js';

const LONGEST_SOCKET_PATH = 100;

/**
 * Claims the folder for this process, and returns what gives it up. The claim is a listening socket, which ends with
 * its process however that ends; a process id in a file means nothing in another container.
 */
export async function lockDataDir(data: DataDir): Promise<() => void> {
  const name = `reliquary-${createHash('sha256')
    .update(await realpath(data.root))
    .digest('hex')
    .slice(0, 24)}`;
  const held = [await claim(machineWideAddress(name))];
  const inFolder = data.path('queue', 'lock');
  // This one is seen from other containers, but not every file system can hold a socket.
  if (held[0] && process.platform !== 'win32' && Buffer.byteLength(inFolder) <= LONGEST_SOCKET_PATH)
    await claim(inFolder).then(
      (server) => held.push(server),
      () => {},
    );
  const release = () => {
    for (const server of held) server?.close();
  };
  if (!held.includes(undefined)) return release;
  release();
  throw new SettingsError([
    `DATA_DIR ${data.root} is in use by another Reliquary; stop that one, choose another folder, or set REDIS_URL for both`,
  ]);
}

function machineWideAddress(name: string): string {
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  return process.platform === 'linux' ? `\0${name}` : join(tmpdir(), name);
}

/** Undefined if a living process has it. */
async function claim(address: string): Promise<Server | undefined> {
  try {
    return await listen(address);
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE') throw error;
    if (address.startsWith('\0') || (await answers(address))) return undefined;
    await removeFile(address);
    return listen(address);
  }
}

async function listen(address: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).listen(address);
  await once(server, 'listening');
  return server.unref();
}

function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
