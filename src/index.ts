// The library. Everything exported here is public, and keeps working in later releases.
export type { Kind, Marker, NamedBytes, Rule, Severity } from './formats/kit.js';
export { type FormatInfo, listFormats, schemaOf } from './tree/catalogue.js';
export { type CheckOptions, type CheckReport, check } from './tree/check.js';
export type { CheckConfig } from './tree/check-config.js';
export type { FileChange } from './tree/compare/files.js';
export type { FieldChange } from './tree/compare/values.js';
export { type DecodeOptions, decode } from './tree/decode.js';
export { ConversionError } from './tree/diagnostics.js';
export { type Change, type Difference, type DiffOptions, diff } from './tree/diff.js';
export {
  type EditOptions,
  type EditResult,
  edit,
  type LevelChange,
  OPERATIONS_SCHEMA,
  type OperationReport,
} from './tree/edit.js';
export { type Encoded, type EncodeOptions, encode } from './tree/encode.js';
export { type Identification, identify } from './tree/identify.js';
export { unpackInputs } from './tree/inputs.js';
export { DEFAULT_LIMITS, type Limits } from './tree/limits.js';
export type {
  Asset,
  AssetFile,
  Diagnostic,
  FileSet,
  Manifest,
  ManifestInput,
  ReadonlyFileSet,
} from './tree/manifest.js';
export { type RenderOptions, renderMusic } from './tree/render-music.js';
export { type DiffFormat, formatChanges } from './tree/reports/changes.js';
export { formatReport, type ReportFormat } from './tree/reports/index.js';
export {
  type RunOptions,
  type RunResult,
  readWorld,
  runScript,
  type TraceEntry,
  WORLD_SCHEMA,
  type World,
} from './tree/run-script.js';
export type { Tree } from './tree/tree-builder.js';
