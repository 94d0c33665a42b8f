import { type CheckContext, defineRule } from '../kit.js';
import { resourcesIn } from './archive-index.js';
import type { Archive } from './archive-layout.js';
import { PaletteOwners } from './palette-owners.js';
import { picture } from './picture.js';

export const resourceOutsideFile = defineRule(
  'pop/resource-outside-file',
  'error',
  'The index places a resource past the end of the archive. What there is of it is kept as raw.',
  'Get an undamaged copy, or replace the resource.',
);
export const unknownResource = defineRule(
  'pop/unknown-resource',
  'note',
  'A resource is no level, picture, palette, sound or known table. It is kept as raw.',
  'Nothing, unless it is meant to be one of those.',
);
const repeatedId = defineRule(
  'pop/repeated-id',
  'warning',
  'Two resources of an archive have one id, so the game finds only the first.',
  'Remove one of them, or give it a free id.',
);
const pictureOutsideGroup = defineRule(
  'pop/picture-outside-group',
  'warning',
  "A picture's id is past those that its palette owns, so the game does not load it.",
  "Raise the palette's pictureCount, or give the picture another id.",
);

export function checkArchive({ members }: Archive, context: CheckContext): void {
  const { asset } = context;
  const owners = new PaletteOwners([...resourcesIn(asset.bytes)].map(([id, bytes]) => ({ id, bytes })));
  const pictures = new Set(asset.members.filter(({ format }) => format === picture).map(({ name }) => Number(name)));
  const seen = new Set<number>();
  for (const [at, { id }] of members.entries()) {
    const path = ['members', at, 'id'];
    if (seen.has(id)) context.report(repeatedId, `the id ${id} is taken`, { path });
    seen.add(id);
    const owner = pictures.has(id) && !owners.expectsPicture(id) && owners.ownerOf(id);
    if (owner) {
      const message = `picture ${id} is past ${owner.id + owner.model.pictureCount}, the last of palette ${owner.id}`;
      context.report(pictureOutsideGroup, message, { path });
    }
  }
}
