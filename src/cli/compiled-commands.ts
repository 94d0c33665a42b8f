// An import of a built-in module would load all that it exports.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { Script } = process.getBuiltinModule('node:vm');

/** The bundle of every command but the service's. Where the cached code does not suit this Node, V8 compiles afresh. */
export function compileCommands(beside: string) {
  const bundle = new URL('commands.cjs', beside);
  const cache = new URL(`commands-${process.arch}-${process.versions.v8}.cache`, beside);
  const script = new Script(`(function (require, bundleUrl) {${readFileSync(bundle, 'latin1')}\n})`, {
    filename: bundle.href,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  return {
    run: () => script.runInThisContext()(createRequire(bundle), bundle.href),
    /** With the functions that have run so far. */
    saveCache: () => writeFileSync(cache, script.createCachedData()),
  };
}
