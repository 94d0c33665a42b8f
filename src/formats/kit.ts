// All that a format needs from this folder.
export * from './contexts.js';
export * from './format.js';
export * from './json-text.js';
export * from './references.js';
export * from './rules.js';
export * from './siblings.js';
export * from './tiled.js';
export * from './verdict.js';
