import type { Asset } from '../../tree/manifest.js';

export const PICTURE_FORMATS = ['marathon/pict', 'marathon/pict-chunk'];

/** Scenarios keep a picture's versions for more colours at these distances from its number. */
const DEPTH_OFFSETS = [20000, 10000, 0];

/** The number of a Marathon picture: a resource is "PICT 1605", and a loose file "01605.pct". */
function pictureNumber({ format, name }: Asset): number | undefined {
  if (!PICTURE_FORMATS.includes(format)) return undefined;
  const digits = /^(?:pict )?(\d+)(?:\.\w+)?$/i.exec(name.slice(name.lastIndexOf('/') + 1))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

const sharedLength = (a: string, b: string) => a.split('').findIndex((letter, at) => letter !== b[at]) >>> 0;

/** The paths of the pictures that a terminal may show, by number. Of two with one number, the nearer in the tree. */
export function terminalPictures(assets: readonly Asset[], terminal: Asset): Record<number, string> {
  const numbered = assets.filter((asset) => pictureNumber(asset) !== undefined);
  numbered.sort((a, b) => sharedLength(terminal.id, a.id) - sharedLength(terminal.id, b.id));
  const paths: Record<number, string> = {};
  for (const asset of numbered) {
    const picture = asset.files.find(({ type }) => type.startsWith('image/'));
    if (picture) paths[pictureNumber(asset) as number] = picture.path;
  }
  return paths;
}

export const pictureFor = (paths: Record<number, string>, number: number): string | undefined =>
  DEPTH_OFFSETS.map((offset) => paths[number + offset]).find(Boolean);
