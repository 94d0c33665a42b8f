import { memoize } from '../../binary/index.js';
import { encodeGif, type Frame, type IndexedImage, mirror } from '../../media/index.js';
import type { StringFrame } from './animation-string.js';

export interface PlacedSprite {
  x: number;
  y: number;
  image?: IndexedImage;
}

/** Milliseconds a tick: fights run at the default game speed. */
export const TICK = { fight: 28, elsewhere: 10 };

/** Plays a string once. Without a picture to show, there is no GIF. */
export function animationGif(frames: readonly StringFrame[], sprites: readonly PlacedSprite[], tick: number) {
  if (!sprites.some(({ image }) => image)) return undefined;
  const position = { x: 0, y: 0 };
  const flipLeftRight = memoize((image: IndexedImage) => mirror(image, { leftRight: true }));
  const flipTopBottom = memoize((image: IndexedImage) => mirror(image, { topBottom: true }));
  const played = frames.map(({ sprite, ticks, tags }): Frame => {
    const amount = (tag: string) => Number(tags[tag] ?? 0);
    for (const axis of ['x', 'y'] as const) {
      if (`${axis}=` in tags) position[axis] = amount(`${axis}=`);
      // With "v" the same tags set a velocity, which takes the game's physics to follow.
      if (!tags.v) position[axis] += amount(`${axis}+`) - amount(`${axis}-`);
    }
    const milliseconds = ticks * tick;
    let { x, y, image }: PlacedSprite = sprites[sprite] ?? { x: 0, y: 0 };
    if (!image) return { milliseconds };
    if (tags.r) [x, image] = [-x - image.width, flipLeftRight(image)];
    if (tags.f) [y, image] = [-y - image.height, flipTopBottom(image)];
    return { image, x: position.x + x + amount('ox'), y: position.y + y + amount('oy'), milliseconds };
  });
  // The game picks some sprites itself, as for the round's number, and their string shows none.
  const shown = played.some(({ image }) => image) ? played : sprites.map((each) => ({ ...each, milliseconds: 500 }));
  return encodeGif(shown);
}
