// A thread that runs the core. It reads the upload and packs the result itself, so no file's bytes cross to another.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { errorCode, Problem } from '../src/service/problem.js';
import { DataDir } from '../src/service/store/data-dir.js';
import { storeIn } from '../src/service/store/index.js';
import { ConversionError } from '../src/tree/diagnostics.js';
import { carryOut } from './carry-out.js';
import { outOfMemory, type Task, type ThreadMessage, type ThreadSetup } from './thread-messages.js';

const { root, secret, limits, memoryBytes } = workerData as ThreadSetup;
const store = storeIn(new DataDir(root, secret));
const port = parentPort as MessagePort;
const send = (message: ThreadMessage) => port.postMessage(message);

const REPORT_EVERY_MS = 100;

function isOverMemory(): boolean {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers > memoryBytes;
}

/** V8 bounds the thread's heap, but not its buffers. Garbage, such as the last job's, must not count. */
function checkMemory(): void {
  if (!isOverMemory()) return;
  setFlagsFromString('--expose-gc');
  // Buffers are freed in the background, and the second collection waits for those of the first.
  runInNewContext('gc(); gc()');
  if (isOverMemory()) send({ overMemory: true });
}

function progressReporter(): (fraction: number) => void {
  let reportedAt = performance.now();
  return (progress) => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    checkMemory();
    send({ progress: Math.floor(Math.min(progress, 0.99) * 100) / 100 });
  };
}

function explain(error: unknown): ThreadMessage {
  if (error instanceof Problem) return { failure: { ...error.failure, status: 422 } };
  if (error instanceof ConversionError) {
    const { code, message: detail, diagnostics } = error;
    return { failure: { status: 422, code, detail, ...(diagnostics.length > 0 && { diagnostics }) } };
  }
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  if (message === 'Array buffer allocation failed') return { failure: outOfMemory(memoryBytes).failure };
  return { fault: { message, stack, code: errorCode(error) } };
}

port.on('message', async (task: Task) => {
  try {
    const made = await carryOut(task, { store, common: { limits, onProgress: progressReporter() }, checkMemory });
    send({ made });
  } catch (error) {
    send(explain(error));
  }
});
send({ ready: true });
