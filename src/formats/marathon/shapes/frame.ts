import { i16, u16 } from '../../../binary/big-endian.js';
import {
  described,
  doesNotFit,
  flags,
  junk,
  object,
  optional,
  orNull,
  record,
  toBytes,
  type Value,
} from '../../../binary/index.js';
import { fixed } from '../numbers.js';
import type { Size } from './bitmap.js';

const point = record({ x: i16, y: i16 });
const worldBox = record({ left: i16, right: i16, top: i16, bottom: i16, keyX: i16, keyY: i16 });

export const storedFrame = record(
  {
    flags: flags(u16, { mirrorLeftRight: 0x8000, mirrorTopBottom: 0x4000, keyPointObscured: 0x2000 }),
    minimumLight: fixed,
    bitmap: orNull(i16, -1),
    origin: described("The pixel that sits on the object's position, after mirroring.", point),
    key: described('The pixel where an attached sprite joins, such as a torso on legs.', point),
    world: worldBox,
    junk: junk(8),
  },
  36,
);

export const frame = object({
  ...storedFrame.fields,
  world: optional(
    described(
      'The box that the game draws in, 1024 to a world unit. Without it, that follows from origin, key, bitmap and scale.',
      worldBox,
    ),
  ),
});

export type Frame = Value<typeof frame>;
export type StoredFrame = Value<typeof storedFrame>;

/** What a frame's box in the world follows from. */
export interface Measures {
  scale?: number;
  sizeOf(bitmap: number): Size | undefined;
}

function derivedBox({ bitmap, origin, key }: Frame, { scale, sizeOf }: Measures): StoredFrame['world'] | undefined {
  const size = bitmap === null ? undefined : sizeOf(bitmap);
  if (!size || scale === undefined) return undefined;
  return {
    left: -scale * origin.x,
    right: scale * (size.width - origin.x),
    top: scale * origin.y,
    bottom: -scale * (size.height - origin.y),
    keyX: scale * (key.x - origin.x),
    keyY: -scale * (key.y - origin.y),
  };
}

export function exportFrame(stored: StoredFrame, measures: Measures): Frame {
  const follows = JSON.stringify(derivedBox(stored, measures)) === JSON.stringify(stored.world);
  return follows ? { ...stored, world: undefined } : stored;
}

const NO_BOX = { left: 0, right: 0, top: 0, bottom: 0, keyX: 0, keyY: 0 };

export function packFrame(model: Frame, measures: Measures): Uint8Array {
  const world = model.world ?? (model.bitmap === null ? NO_BOX : derivedBox(model, measures));
  if (world) return toBytes(storedFrame, { ...model, world });
  const lacking = measures.scale === undefined ? 'no scale' : `no bitmap ${model.bitmap}`;
  throw doesNotFit(`there is ${lacking} here to work out the frame's "world" from`, { path: ['bitmap'] });
}
