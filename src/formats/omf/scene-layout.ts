import {
  array,
  ByteReader,
  counted,
  described,
  junk,
  named,
  record,
  trailingJunk,
  type Value,
  within,
} from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import { vgaColour } from '../../media/index.js';
import { checkAnimationCount, readAnimation, type StoredAnimation, soundTable } from './animation.js';
import { sizedText } from './strings.js';

/** An animation number from here on ends the list. */
export const END_OF_ANIMATIONS = 50;

export const sceneHeader = record({
  sceneKind: named(u32, {
    2: 'cutScene',
    4: 'menu',
    6: 'credits',
    8: 'arena0',
    16: 'arena1',
    32: 'arena2',
    64: 'arena3',
    128: 'arena4',
  }),
  sceneGroup: described('0 in the intro, 1 in cut scenes, 2 in menus, 3 to 7 in the arenas. Its use is unknown.', u8),
});

export const backgroundSize = record({ width: u16, height: u16 });

/** A quick test, before a file of any size is read as a scene. */
export const hasScreenWidth = (bytes: Uint8Array) =>
  new ByteReader(bytes, sceneHeader.size).read(backgroundSize).width === 320;

export const animationBehaviour = record({
  unknown: junk(1),
  chainOnHit: described('The animation to start when this one hits a robot.', u8),
  chainOnMiss: u8,
  repeat: u8,
  probability: described('0: on request. 1: from the start, looping. Otherwise it starts once in so many ticks.', u16),
  hazardDamage: u8,
  victimString: described('The animation string of the robot that is hit.', sizedText),
});

const REMAP_TABLES = 19;

export const sceneFooter = record({
  palettes: counted(
    u8,
    record({
      colours: array(vgaColour, 256),
      remaps: described('Tables from index to index, for shadows and glows.', array(array(u8, 256), REMAP_TABLES)),
    }),
  ),
  soundTable,
  trailingJunk,
});

/** The parts of a BK file, before anything is drawn. */
export function readScene(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  const header = reader.read(sceneHeader);
  const size = reader.read(backgroundSize, 'background');
  const animations: { number: number; behaviour: Value<typeof animationBehaviour>; animation: StoredAnimation }[] = [];
  for (;;) {
    checkAnimationCount(animations, reader);
    const offset = reader.offset;
    const [link, number] = [reader.read(u32, 'animations'), reader.read(u8, 'animations')];
    if (number >= END_OF_ANIMATIONS) {
      const pixels = within(['background'], () => reader.take(size.width * size.height));
      const end = { number, link: link === offset ? undefined : link };
      return { header, animations, end, background: { ...size, pixels }, footer: reader.read(sceneFooter) };
    }
    within(['animations', animations.length], () =>
      animations.push({ number, behaviour: reader.read(animationBehaviour), animation: readAnimation(reader) }),
    );
  }
}
