import type { Key } from '../formats/kit.js';

/** The values that containers have handed down. It is never changed: `with` makes another. */
export class Inheritance {
  constructor(private readonly values: ReadonlyMap<Key<unknown>, unknown> = new Map()) {}

  with<T>(key: Key<T>, value: T): Inheritance {
    return new Inheritance(new Map(this.values).set(key, value));
  }

  get<T>(key: Key<T>): T | undefined {
    return this.values.get(key) as T | undefined;
  }
}
