import { OPERATIONS } from '../src/service/operations/index.js';
import { noSuchBundle } from '../src/service/problem.js';
import { writeBundle } from '../src/service/store/bundle.js';
import type { Store } from '../src/service/store/index.js';
import { unpackInputs } from '../src/tree/inputs.js';
import type { CommonOptions } from '../src/tree/limits.js';
import type { Made, Task } from './thread-messages.js';

const INPUTS_NAMED = 5;

/** Runs a job's operation, and writes its bundle under the task's temporary name. */
export async function carryOut(
  { order, output }: Task,
  store: Store,
  common: CommonOptions,
  checkMemory: () => void,
): Promise<Made> {
  const { operation, owner, options, parts } = order;
  const contents = await store.jobs.readParts(order);
  const given = (field: string) =>
    parts.flatMap((part, at) => (part.field === field ? [[part.name, contents[at]] as const] : []));
  const product = await OPERATIONS[operation].run({
    options,
    common,
    async files(field) {
      const files = await unpackInputs(given(field), common);
      checkMemory();
      return files;
    },
    file: (field) => given(field).map(([name, bytes]) => ({ name, bytes }))[0],
    async base() {
      const bundle = await store.bundles.open(String(options.base));
      if (!bundle) throw noSuchBundle(String(options.base));
      return bundle.readAll().finally(() => bundle.close());
    },
  });
  checkMemory();
  const inputs = parts.slice(0, INPUTS_NAMED).map(({ name }) => name);
  return { bytes: await writeBundle(output, { owner, operation, inputs }, product), format: product.format };
}
