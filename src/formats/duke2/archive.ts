import { IMF_RATES } from '../common/imf.js';
import { defineSlotArchive } from '../common/slot-archive.js';
import { voc } from '../common/voc.js';
import { LARGEST_FILE, tooLarge } from './rules.js';
import { picture16, TILE_SCREEN_NAMES, tileScreen } from './screens.js';
import { script } from './script.js';

const SOUNDS_AND_SONGS = /^(sb_|intro)\d+\.mni$|\.imf$/i;

export const archive = defineSlotArchive({
  id: 'duke2/cmp',
  title: 'Archive (NUKEM2.CMP)',
  usualName: /^nukem2\.cmp$/i,
  ownMembers: /^(czone\w|drop\d+|nukem2|audiot|[lmno]\d)\.mni$/i,
  imfTicksPerSecond: IMF_RATES.duke2,
  adopters: (name) => [TILE_SCREEN_NAMES.test(name) ? tileScreen : picture16, voc, script],

  check({ members }, context) {
    for (const [at, { name }] of members.entries()) {
      // The game reads a loose file in place of the member of its name.
      const file = SOUNDS_AND_SONGS.test(name) ? context.siblings.find(name) : undefined;
      if (!file || file.bytes.length <= LARGEST_FILE) continue;
      const message = `${file.container ? '' : 'the loose '}${name} has ${file.bytes.length} bytes; the game reads up to ${LARGEST_FILE}`;
      context.report(tooLarge, message, { path: ['members', at] });
    }
  },
});
