import { RENDER } from '../src/service/destination.js';
import { OPERATIONS } from '../src/service/operations/index.js';
import { noSuchBundle } from '../src/service/problem.js';
import { writeBundle } from '../src/service/store/bundle.js';
import { writeSynced } from '../src/service/store/disk.js';
import type { Store } from '../src/service/store/index.js';
import type { Order } from '../src/service/store/job-files.js';
import { unpackInputs } from '../src/tree/inputs.js';
import type { CommonOptions } from '../src/tree/limits.js';
import type { FileSet } from '../src/tree/manifest.js';
import { renderMusic } from '../src/tree/render-music.js';
import type { Made, Task } from './thread-messages.js';

interface Workshop {
  store: Store;
  common: CommonOptions;
  checkMemory(): void;
}

const INPUTS_NAMED = 5;

/** Does a job, and writes its result under the task's temporary name. */
export const carryOut = (task: Task, workshop: Workshop): Promise<Made> =>
  (task.order.operation === RENDER ? render : operate)(task, workshop);

async function operate({ order, output }: Task, { store, common, checkMemory }: Workshop): Promise<Made> {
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
    base: () => readBase(store, order),
  });
  checkMemory();
  const inputs = parts.slice(0, INPUTS_NAMED).map(({ name }) => name);
  return { bytes: await writeBundle(output, { owner, operation, inputs }, product), format: product.format };
}

async function render({ order, output }: Task, { store, common }: Workshop): Promise<Made> {
  const wav = await renderMusic(await readBase(store, order), String(order.options.asset), common);
  await writeSynced(output, wav);
  return { bytes: wav.length, format: String(order.options.format) };
}

async function readBase(store: Store, { options }: Order): Promise<FileSet> {
  const bundle = await store.bundles.open(String(options.base));
  if (!bundle) throw noSuchBundle(String(options.base));
  return bundle.readAll().finally(() => bundle.close());
}
