import { type Codec, convert } from './codec.js';
import { defineInteger } from './scalar.js';
import { number, string, union } from './shape.js';

// `reserve` may replace the writer's view, so each writer calls it before it touches the view.

export const u8 = defineInteger(8, false, (checked) => ({
  read: (reader) => reader.byte(),
  write: (writer, value) => writer.byte(checked(value)),
}));

export const i8 = defineInteger(8, true, (checked) => ({
  read: (reader) => reader.view.getInt8(reader.skip(1)),
  write: (writer, value) => writer.byte(checked(value)),
}));

export function numbersInOrder(little: boolean) {
  const short = (signed: boolean) =>
    defineInteger(16, signed, (checked) => ({
      read: signed
        ? (reader) => reader.view.getInt16(reader.skip(2), little)
        : (reader) => reader.view.getUint16(reader.skip(2), little),
      write(writer, value) {
        const at = writer.reserve(2);
        writer.view.setUint16(at, checked(value), little);
      },
    }));
  const long = (signed: boolean) =>
    defineInteger(32, signed, (checked) => ({
      read: signed
        ? (reader) => reader.view.getInt32(reader.skip(4), little)
        : (reader) => reader.view.getUint32(reader.skip(4), little),
      write(writer, value) {
        const at = writer.reserve(4);
        writer.view.setUint32(at, checked(value), little);
      },
    }));
  const u24 = defineInteger(24, false, (checked) => ({
    read(reader) {
      const [first, middle, last] = reader.take(3);
      return little ? first | (middle << 8) | (last << 16) : (first << 16) | (middle << 8) | last;
    },
    write(writer, value) {
      const bytes = [checked(value), value >> 8, value >> 16];
      writer.put(little ? bytes : bytes.reverse());
    },
  }));
  const u32 = long(false);
  return { u16: short(false), i16: short(true), u24, u32, i32: long(true), f32: float(u32) };
}

/** JSON has no NaN, infinity or minus zero, so those stay as their bits, such as "0x7fc00000". */
function float(word: Codec<number>): Codec<number | string> {
  const scratch = new DataView(new ArrayBuffer(4));
  const toModel = (stored: number) => {
    scratch.setUint32(0, stored);
    const value = scratch.getFloat32(0);
    if (!Number.isFinite(value) || Object.is(value, -0)) return `0x${stored.toString(16)}`;
    let digits = 1;
    while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
    return Number(value.toPrecision(digits));
  };
  const toStored = (value: number | string) => {
    if (typeof value === 'string') return Number(value);
    scratch.setFloat32(0, value);
    return scratch.getUint32(0);
  };
  return convert(
    word,
    union(number(-3.4028235e38, 3.4028235e38), string({ pattern: '^0x[0-9a-f]{8}$' })),
    toModel,
    toStored,
  );
}
