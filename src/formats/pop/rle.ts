import type { ByteReader } from '../../binary/index.js';

const LONGEST_LITERAL = 128;
const LONGEST_RUN = 127;

export function unpackRle(reader: ByteReader, size: number): Uint8Array {
  const output = new Uint8Array(size);
  for (let at = 0; at < size; ) {
    const control = reader.byte();
    const count = control < 128 ? control + 1 : 256 - control;
    if (control < 128) output.set(reader.take(Math.min(count, size - at)), at);
    else output.fill(reader.byte(), at, at + count);
    at += count;
  }
  return output;
}

export function packRle(input: Uint8Array): Uint8Array {
  const output = new Uint8Array(input.length * 2);
  let [end, literalControl] = [0, -1];
  for (let at = 0; at < input.length; ) {
    let run = 1;
    while (run < LONGEST_RUN && input[at + run] === input[at]) run++;
    const canExtendLiteral = literalControl >= 0 && end - literalControl <= LONGEST_LITERAL;
    // Breaking a literal for a run of two would cost a further control byte.
    if (run >= (canExtendLiteral ? 3 : 2)) {
      output[end++] = 256 - run;
      output[end++] = input[at];
      at += run;
      literalControl = -1;
    } else {
      if (canExtendLiteral) output[literalControl]++;
      else literalControl = end++;
      output[end++] = input[at++];
    }
  }
  return output.subarray(0, end);
}
