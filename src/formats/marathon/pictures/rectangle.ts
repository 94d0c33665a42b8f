import { i16 } from '../../../binary/big-endian.js';
import { record, type Value } from '../../../binary/index.js';

export const rectangle = record({ top: i16, left: i16, bottom: i16, right: i16 });

export type Rectangle = Value<typeof rectangle>;

export interface Size {
  width: number;
  height: number;
}

export const sizeOf = ({ top, left, bottom, right }: Rectangle): Size => ({
  width: right - left,
  height: bottom - top,
});

export const wholeOf = ({ width, height }: Size): Rectangle => ({ top: 0, left: 0, bottom: height, right: width });

export const sameRectangle = (a: Rectangle, b: Rectangle) =>
  a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;

export const around = (a: Rectangle, b: Rectangle): Rectangle => ({
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

/** Stretched about its top left corner, as a picture that was of one size is now of another. */
export function stretched(box: Rectangle, from: Size, to: Size): Rectangle {
  const { width, height } = sizeOf(box);
  const end = (start: number, length: number) => Math.min(i16.max, start + Math.round(length));
  return {
    ...box,
    bottom: end(box.top, (height * to.height) / from.height),
    right: end(box.left, (width * to.width) / from.width),
  };
}
