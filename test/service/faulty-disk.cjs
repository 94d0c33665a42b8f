// Preloaded into a service under test. While the file FAULT_FILE says so, writing an upload or a result fails or waits.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { setTimeout } = require('node:timers/promises');
const { isMainThread } = require('node:worker_threads');

const { FAULT_FILE } = process.env;

function currentFault() {
  try {
    const fault = JSON.parse(fs.readFileSync(FAULT_FILE));
    return fault.of === (isMainThread ? 'upload' : 'result') ? fault : {};
  } catch {
    return {};
  }
}

const { open } = fs.promises;
fs.promises.open = async (...given) => {
  const handle = await open(...given);
  const { writev } = handle;
  handle.writev = async (chunks) => {
    while (currentFault().holds) await setTimeout(20);
    const { code, once } = currentFault();
    if (!code) return writev.call(handle, chunks);
    await writev.call(handle, chunks.slice(0, 1));
    if (once) fs.rmSync(FAULT_FILE);
    throw Object.assign(new Error(`${code}: made by the test`), { code });
  };
  return handle;
};
syncBuiltinESMExports();
