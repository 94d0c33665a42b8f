import { isUtf8 } from 'node:buffer';
import { u16, u32 } from '../../../binary/big-endian.js';
import {
  asBuffer,
  ByteReader,
  ByteWriter,
  described,
  hasSignature,
  inFile,
  listOf,
  macRoman,
  object,
  oneOf,
  optional,
  paddedText,
  record,
  trailingJunk,
  usually,
  type Value,
  within,
} from '../../../binary/index.js';
import { exportText, importText, textRef } from '../../common/plain-text.js';
import { type AssetType, type AssetWriter, certain, defineFormat, type EncodeContext } from '../../kit.js';
import { isChunk } from '../members.js';

const scriptType: AssetType = {
  id: 'marathon/embedded-script',
  title: 'MML or Lua script',
  kind: 'text',
  sources: 'text',
};

const scriptHeader = record({ flags: usually(0, u32), ...paddedText('name', 66, macRoman) });

const source = object({
  ...textRef.fields,
  lineEnd: optional(textRef.fields.lineEnd),
  encoding: optional(
    described(
      'How the game file has the text; UTF-8 if left out. "binary", as for compiled Lua, packs the file as it is.',
      oneOf('utf-8', 'utf-8-bom', 'mac-roman', 'binary'),
    ),
  ),
});

type Source = Value<typeof source>;

function exportScript(writer: AssetWriter, suffix: string, bytes: Uint8Array): Source {
  if (bytes.includes(0)) return { file: writer.file('.bin', bytes), encoding: 'binary' };
  if (!isUtf8(bytes)) return { ...exportText(writer, suffix, macRoman.decode(bytes), 'lf'), encoding: 'mac-roman' };
  const hasMark = hasSignature(bytes, '\xef\xbb\xbf');
  const ref = exportText(writer, suffix, asBuffer(bytes).toString('utf8', hasMark ? 3 : 0), 'lf');
  return hasMark ? { ...ref, encoding: 'utf-8-bom' } : ref;
}

function importScript({ encoding, lineEnd = 'lf', ...ref }: Source, context: EncodeContext): Uint8Array {
  if (encoding === 'binary') return context.file(ref.file);
  const text = importText(context, { ...ref, lineEnd });
  if (encoding === 'mac-roman') return inFile(ref.file, () => macRoman.encode(text));
  return Buffer.from(encoding === 'utf-8-bom' ? `\ufeff${text}` : text);
}

export const embeddedScripts = defineFormat({
  id: 'marathon/embedded-scripts',
  title: "A level's MML or Lua scripts (MMLS and LUAS chunks)",
  kind: 'archive',
  parts: [scriptType],
  model: object({
    members: listOf(object({ ...scriptHeader.fields, ...source.fields }), { maxItems: u16.max }),
    trailingJunk,
  }),

  identify: (candidate) =>
    isChunk(candidate, 'MMLS', 'LUAS') ? certain(`it is a ${candidate.name} chunk`) : undefined,

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const suffix = context.name === 'MMLS' ? '.mml' : '.lua';
    const members = Array.from({ length: reader.read(u16, 'members') }, (_, at) =>
      within(['members', at], () => {
        const header = reader.read(scriptHeader);
        const body = reader.take(reader.read(u32));
        const part = context.part(scriptType, header.name.replace(/\.(lua|mml)$/i, '') || `script-${at}`);
        return { ...header, ...exportScript(part, suffix, body) };
      }),
    );
    return { members, trailingJunk: reader.read(trailingJunk) };
  },

  encode(model, context) {
    const writer = new ByteWriter().write(u16, model.members.length);
    for (const [at, member] of model.members.entries()) {
      const body = importScript(member, context);
      writer.write(scriptHeader, member, 'members', at).write(u32, body.length).put(body);
    }
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },

  adopt: (file) => {
    const [, name] = /^(.*)\.(?:lua|mml)$/i.exec(file) ?? [];
    return name === undefined ? undefined : { members: [{ name, file }] };
  },
});
