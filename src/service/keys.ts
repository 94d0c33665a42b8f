import { timingSafeEqual } from 'node:crypto';
import type { DataDir } from './store/data-dir.js';

/** The owner of everything in a service without keys. */
const ANYONE = 'anyone';

/** The API keys. Only their keyed hashes are kept, and those are the owners of jobs and bundles. */
export class Keys {
  private readonly owners: Buffer[];

  constructor(
    keys: readonly string[],
    private readonly data: DataDir,
  ) {
    this.owners = keys.map((key) => this.hashOf(key));
  }

  get areRequired(): boolean {
    return this.owners.length > 0;
  }

  /** Undefined unless the header has one of the keys. The time taken tells nothing about them. */
  ownerOf(authorization: string | undefined): string | undefined {
    if (!this.areRequired) return ANYONE;
    const key = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (key === undefined) return undefined;
    const given = this.hashOf(key);
    return this.owners.filter((owner) => timingSafeEqual(owner, given))[0]?.toString();
  }

  private hashOf(key: string): Buffer {
    return Buffer.from(this.data.keyedHash('owner', key));
  }
}
