import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, statfsSync } from 'node:fs';
import { errorCode } from '../../src/service/problem.js';

const mounted: string[] = [];

/** Says whether it could, which takes root on Linux. */
export function mountSmallDisk(folder: string): boolean {
  mkdirSync(folder);
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=256m', 'tmpfs', folder]).status !== 0) return false;
  mounted.push(folder);
  return true;
}

export function unmountSmallDisks(): void {
  for (const folder of mounted.splice(0)) execFileSync('umount', ['--lazy', folder]);
}

/** Grows the file until its small disk has no more than `spare` bytes free. */
export function fillDisk(folder: string, filler: string, spare: number): void {
  if (!mounted.includes(folder)) throw new Error(`${folder} is not a disk of this script's`);
  const { bavail, bsize } = statfsSync(folder);
  try {
    appendFileSync(filler, Buffer.alloc(Math.max(0, bavail * bsize - spare)));
  } catch (error) {
    if (errorCode(error) !== 'ENOSPC') throw error;
  }
}
