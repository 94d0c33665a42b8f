import type { Multipart, MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import { didYouMean } from '../../src/binary/index.js';
import { type FileField, type Operation, readOption } from '../../src/service/operation.js';
import { errorCode, Problem } from '../../src/service/problem.js';
import type { Settings } from '../../src/service/settings.js';
import type { Options } from '../../src/service/store/job-files.js';
import type { Upload } from '../../src/service/store/upload.js';
import { staysInside } from '../../src/tree/paths.js';
import { notMultipart } from './problems.js';

const LONGEST_NAME = 1024;
const LONGEST_OPTION = 1024;
/** Room for the boundary and headers of a part. */
const PART_OVERHEAD = 256;

const tooLarge = ({ maxUploadBytes }: Settings) =>
  new Problem(413, 'upload-too-large', `the upload is over the limit of ${maxUploadBytes} bytes (MAX_UPLOAD_BYTES)`);

const invalidForm = (cause: string) => new Problem(400, 'invalid-form', `the form is cut short or malformed: ${cause}`);

const givenTwice = (field: string) => new Problem(400, 'invalid-field', `the field "${field}" is given twice`);

/** Refuses what the headers alone condemn, before a byte is stored. */
export function checkHeaders(request: FastifyRequest, settings: Settings): void {
  if (!request.isMultipart()) throw notMultipart();
  const longest = settings.maxUploadBytes + settings.maxZipEntries * PART_OVERHEAD;
  if (Number(request.headers['content-length']) > longest) throw tooLarge(settings);
}

/** Streams the form's files into `upload`, and returns its options with their defaults. */
export async function readForm(
  request: FastifyRequest,
  operation: Operation,
  upload: Upload,
  settings: Settings,
): Promise<Options> {
  // The parser would wait for ever for a `close` that has already been.
  if (request.raw.destroyed) throw invalidForm('its sender has gone');
  const options: Options = {};
  const parts = request.parts({
    preservePath: true,
    isPartAFile: (field) => Object.hasOwn(operation.files, field ?? ''),
    limits: { parts: settings.maxZipEntries, fileSize: Number.POSITIVE_INFINITY, fieldSize: LONGEST_OPTION },
  });
  for await (const part of asProblems(parts, settings)) {
    if (part.type === 'field') addOption(options, part, operation);
    else await addFile(upload, part, operation.files[part.fieldname], settings);
  }
  for (const [field, { optional }] of Object.entries(operation.files)) {
    if (!optional && !upload.parts.some((part) => part.field === field))
      throw new Problem(400, 'missing-file', `the form has no "${field}"; with curl, add -F ${field}=@NAME`);
  }
  for (const [field, schema] of Object.entries(operation.options))
    if (schema.default !== undefined) options[field] ??= schema.default;
  return options;
}

function addOption(options: Options, part: Exclude<Multipart, MultipartFile>, operation: Operation): void {
  const { fieldname: field, value } = part;
  if (!Object.hasOwn(operation.options, field)) {
    const known = [...Object.keys(operation.files), ...Object.keys(operation.options)];
    const advice = didYouMean(field ?? '', known) || `; it takes ${known.join(', ')}`;
    throw new Problem(400, 'unknown-field', `this form has no field ${JSON.stringify(field ?? '')}${advice}`);
  }
  if (part.valueTruncated)
    throw new Problem(400, 'invalid-field', `the field "${field}" is longer than ${LONGEST_OPTION} bytes`);
  const [schema, text] = [operation.options[field], String(value).trim()];
  // An HTML form sends its blank fields too.
  if (text === '') return;
  if (schema.type === 'array') {
    options[field] ??= [];
    (options[field] as string[]).push(text);
  } else if (field in options) throw givenTwice(field);
  else options[field] = readOption(field, schema, text);
}

async function addFile(upload: Upload, part: MultipartFile, { textName }: FileField, settings: Settings) {
  const { fieldname: field, filename, file } = part;
  if (textName !== undefined && upload.parts.some((other) => other.field === field)) throw givenTwice(field);
  const name = filename ? pathOf(filename) : textName;
  async function* content() {
    for await (const chunk of asProblems<Buffer>(file, settings)) {
      if (name === undefined)
        throw new Problem(400, 'not-a-file', `"${field}" must be a file with a name; with curl, use -F ${field}=@NAME`);
      if (upload.size + chunk.length > settings.maxUploadBytes) throw tooLarge(settings);
      yield chunk;
    }
  }
  await upload.add(field, name ?? '', content());
  // That is how a form sends a file picker or a text box that was left blank.
  if (!filename && upload.parts.at(-1)?.size === 0) upload.parts.pop();
}

function pathOf(filename: string): string {
  const path = filename.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
  if (path.length <= LONGEST_NAME && staysInside(path)) return path;
  const shown = JSON.stringify(filename.slice(0, 200));
  const rule = `a relative path of up to ${LONGEST_NAME} characters, with no ".."`;
  throw new Problem(400, 'invalid-file-name', `the file name ${shown} must be ${rule}`);
}

/** A failure to read is the sender's, unlike one to store what was read. */
async function* asProblems<T>(source: AsyncIterable<T>, { maxZipEntries }: Settings): AsyncGenerator<T> {
  try {
    yield* source;
  } catch (error) {
    if (errorCode(error) === 'FST_PARTS_LIMIT')
      throw new Problem(413, 'too-many-parts', `the form has over ${maxZipEntries} parts (MAX_ZIP_ENTRIES)`);
    throw invalidForm((error as Error).message);
  }
}
