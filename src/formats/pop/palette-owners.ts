import { memoize, readAll } from '../../binary/index.js';
import { type Palette, withTransparent } from '../../media/index.js';
import type { Siblings } from '../kit.js';
import { type Resource, resourcesIn } from './archive-index.js';
import { colourSets, GUARD_COLOURS_ID, isColourSets, USUAL_GUARD_COLOURS } from './colour-sets.js';
import {
  hasVgaColours,
  isPalette,
  type PaletteModel,
  paletteRecord,
  spriteColours,
  visibleColours,
} from './palette.js';
import type { PictureColours } from './picture.js';

const GUARD_PALETTE_ID = 750;
const LAST_GUARD_ID = 799;

/** The tiles that only some levels load have ids this far above the empty slots that they fill. */
export const OPTIONAL_TILE_STEP = 1000;

const slotOf = (id: number) => (id > 1200 && id < 1400 ? id - OPTIONAL_TILE_STEP : id);
const isGuardId = (id: number) => id > GUARD_PALETTE_ID && id <= LAST_GUARD_ID;

interface Owner {
  id: number;
  model: PaletteModel;
  colours?: Palette;
}

function toOwner({ id, bytes }: Resource): Owner {
  const model = readAll(paletteRecord, bytes);
  // A black guard palette is filled in by the game, from PRINCE.DAT.
  const colours = id === GUARD_PALETTE_ID && !hasVgaColours(model) ? undefined : visibleColours(model);
  return { id, model, colours: colours && withTransparent(colours, 0) };
}

const guardPaletteIn = memoize((file: Uint8Array) => {
  const bytes = resourcesIn(file).get(GUARD_PALETTE_ID);
  return bytes && isPalette(bytes) ? toOwner({ id: GUARD_PALETTE_ID, bytes }).colours : undefined;
});

const firstGuardSetIn = memoize((file: Uint8Array) => {
  const bytes = resourcesIn(file).get(GUARD_COLOURS_ID);
  return bytes && isColourSets(bytes) ? spriteColours(readAll(colourSets, bytes).sets[0]) : undefined;
});

const GUARD_COLOUR_SOURCES = [
  ['GUARD1.DAT', guardPaletteIn],
  ['GUARD2.DAT', guardPaletteIn],
  ['PRINCE.DAT', firstGuardSetIn],
] as const;

/** The palettes of one archive. A picture belongs to the nearest one below its id. */
export class PaletteOwners {
  private readonly owners: Owner[] = [];

  constructor(resources: readonly Resource[]) {
    for (const resource of resources.toSorted((a, b) => a.id - b.id)) this.add(resource);
  }

  /** In rising order of id. What is no palette is passed over. */
  add(resource: Resource): void {
    if (isPalette(resource.bytes) && this.owners.at(-1)?.id !== resource.id) this.owners.push(toOwner(resource));
  }

  ownerOf(id: number): Owner | undefined {
    const slot = slotOf(id);
    let [low, high] = [0, this.owners.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.owners[middle].id < slot) low = middle + 1;
      else high = middle;
    }
    return this.owners[low - 1];
  }

  /** Whether the game loads this id as a picture. */
  expectsPicture(id: number): boolean {
    const owner = this.ownerOf(id);
    return owner ? slotOf(id) <= owner.id + owner.model.pictureCount : isGuardId(id);
  }

  /** `lacks` is what was not given, and the effect of that. */
  forDecoding(id: number, siblings: Siblings): { colours?: Palette; lacks?: [string, string] } {
    const owner = this.ownerOf(id);
    if (owner?.colours) return { colours: owner.colours };
    if (!isGuardId(id)) return owner ? {} : { lacks: ['a palette', 'the pictures with none below their id are grey'] };
    for (const [name, coloursIn] of GUARD_COLOUR_SOURCES) {
      const file = siblings.find(name);
      const colours = file && coloursIn(file.bytes);
      if (colours) return { colours };
    }
    return { colours: USUAL_GUARD_COLOURS, lacks: ['PRINCE.DAT', "the guard has the original game's first colours"] };
  }

  forEncoding(id: number): PictureColours {
    return { own: this.ownerOf(id)?.colours, isGuard: isGuardId(id) };
  }
}
