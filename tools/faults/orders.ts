// The jobs of the load. Each is made from examples/sample and its number, so that no two have the same result.
import { readFileSync } from 'node:fs';
import { decode, encode, type FileSet, type ReadonlyFileSet, unpackInputs } from '../../src/index.js';

export interface Order {
  operation: 'decode' | 'encode';
  files: FileSet;
}

const [scene, sounds] = ['SHRINE.BK', 'SOUNDS.DAT'].map((name) => readFileSync(`examples/sample/${name}`));
const SCENES_OF_A_LONG_JOB = 8;
const SOUND = 'SOUNDS.DAT/001.wav';

const sampleOf = (soundFile: Uint8Array): FileSet =>
  new Map([
    ['SHRINE.BK', scene],
    ['SOUNDS.DAT', soundFile],
  ]);
const tree = (await decode(sampleOf(sounds), { previews: false })).files;

/** A sound with the number in its last samples. */
function stamped(bytes: Uint8Array, number: number): Buffer {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(number, copy.length - 8);
  return copy;
}

/** Of every four, two are short decodes, one is a long decode and one is an encode. */
export function orderNumbered(number: number): Order {
  if (number % 4 === 3)
    return { operation: 'encode', files: new Map(tree).set(SOUND, stamped(tree.get(SOUND) as Uint8Array, number)) };
  const files = sampleOf(stamped(sounds, number));
  if (number % 4 === 1) for (let at = 1; at < SCENES_OF_A_LONG_JOB; at++) files.set(`SHRINE${at}.BK`, scene);
  return { operation: 'decode', files };
}

export function submit(url: string, { operation, files }: Order, init: RequestInit = {}): Promise<Response> {
  const body = new FormData();
  for (const [name, bytes] of files) body.append('file', new Blob([bytes]), name);
  return fetch(`${url}/v1/${operation}`, { method: 'POST', body, ...init });
}

export async function filesIn(archive: Response): Promise<FileSet> {
  if (!archive.ok) throw new Error(`it answers ${await archive.text()}`);
  return unpackInputs([['archive.zip', new Uint8Array(await archive.arrayBuffer())]]);
}

/** Throws unless the archive holds exactly what the core makes of the order in this process. */
export async function checkResult({ operation, files }: Order, archive: Response): Promise<void> {
  const actual = await filesIn(archive);
  const expected: ReadonlyFileSet = (await { decode, encode }[operation](files)).files;
  for (const name of new Set([...expected.keys(), ...actual.keys()])) {
    const [ours, theirs] = [expected.get(name), actual.get(name)];
    if (!ours || !theirs || Buffer.compare(ours, theirs) !== 0) throw new Error(`${name} is not what the core makes`);
  }
}
