import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import type { Random } from '../fuzz/random.js';
import type { Arrangement, Queue } from './arrangement.js';
import type { Load } from './load.js';

export interface Scene extends Arrangement {
  load: Load;
  random: Random;
  /** Throws unless every API that listens serves, rightly, a bundle from before all faults. */
  checkOldBundle(): Promise<void>;
  /** Starts the clock of recovery, once the fault's cause is gone. */
  markEnd(): void;
}

export interface Fault {
  id: string;
  title: string;
  queues: Queue[];
  /** The codes that clients may meet. Any other is a failure. */
  mayRefuse?: string[];
  /** A killed writer's file stays in partial/ until it expires. */
  leavesScraps?: boolean;
  /** DATA_DIR is a small tmpfs, and a job may fail with `disk-full`, as long as it works when it is sent again. */
  fillsDisk?: boolean;
  /** Causes the fault, checks what must hold meanwhile, and starts again whatever it ended. */
  strike(scene: Scene): Promise<void>;
}

export const PATIENCE_MS = 45_000;

export async function until(wanted: string, isSo: () => boolean | Promise<boolean>): Promise<void> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  while (!(await isSo())) {
    assert(performance.now() < giveUpAt, `waited in vain until ${wanted}`);
    await setTimeout(20);
  }
}
