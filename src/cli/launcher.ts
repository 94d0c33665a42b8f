#!/usr/bin/env node
// Compiling the core takes longer than converting a small file, so the build leaves V8's compiled code beside it.
// This is built as CommonJS, which spares a command the start of Node's module loader.
import { compileCommands } from './compiled-commands.js';

const needsService = process.argv.some((word) => word === 'serve' || word === 'worker');

if (needsService) void import(new URL('main.js', import.meta.url).href);
else compileCommands(import.meta.url).run();
