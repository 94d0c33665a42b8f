import type { Operation } from '../operation.js';
import { checkOperation } from './check.js';
import { decodeOperation } from './decode.js';
import { diffOperation } from './diff.js';
import { editOperation } from './edit.js';
import { encodeOperation } from './encode.js';
import { runOperation } from './run.js';

/** Each becomes `POST /v1/NAME`, with its form, its part of openapi.yaml and its worker. */
export const OPERATIONS: Record<string, Operation> = {
  decode: decodeOperation,
  encode: encodeOperation,
  check: checkOperation,
  diff: diffOperation,
  edit: editOperation,
  run: runOperation,
};
