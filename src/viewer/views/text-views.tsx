import { getBytes } from '../api/request.js';
import { Pending } from '../controls/notices.js';
import { useLoaded } from '../hooks.js';
import { byteSize } from '../wording.js';
import type { ViewProps } from './subject.js';

const MOST_TEXT = 512 * 1024;
const MOST_BYTES = 4096;
const BYTES_A_LINE = 16;

/** Up to `limit` bytes. An empty file has no range to ask for. */
export const getStart = (url: string, limit: number, signal: AbortSignal) =>
  getBytes(url, { signal, headers: { range: `bytes=0-${limit - 1}` } }).catch(() => getBytes(url, { signal }));

/** A replacement may have been saved as UTF-16. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]];
  return new TextDecoder(encoding ?? 'utf-8').decode(bytes);
}

function hexDump(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_A_LINE) {
    const row = [...bytes.subarray(at, at + BYTES_A_LINE)];
    const digits = row.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
    const letters = row.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·')).join('');
    lines.push(`${at.toString(16).padStart(4, '0')}  ${digits.padEnd(BYTES_A_LINE * 3)} ${letters}`);
  }
  return lines.join('\n');
}

function Excerpt(props: { url: string; limit: number; look: string; spell(bytes: Uint8Array): string }) {
  const { url, limit, look, spell } = props;
  const start = useLoaded(url, (signal) => getStart(url, limit + 1, signal));
  if (!start.value) return <Pending of={start} />;
  return (
    <div class="reading">
      <pre class={look}>{spell(start.value.subarray(0, limit))}</pre>
      {start.value.length === 0 && <p class="faint">The file is empty.</p>}
      {start.value.length > limit && (
        <p class="faint">This is the first {byteSize(limit)}. Download the file for the rest.</p>
      )}
    </div>
  );
}

export const TextView = ({ subject, view }: ViewProps) => (
  <Excerpt url={subject.url(view.file.path)} limit={MOST_TEXT} look="prose" spell={decodeText} />
);

export const BytesView = ({ subject, view }: ViewProps) => (
  <Excerpt url={subject.url(view.file.path)} limit={MOST_BYTES} look="dump" spell={hexDump} />
);
