import { IMF_RATES } from '../common/imf.js';
import { defineSlotArchive } from '../common/slot-archive.js';
import { voc } from '../common/voc.js';
import { ARCHIVE_ID, GAME_FILE } from './detection.js';
import { graphicsFormatFor } from './graphics.js';
import { checkMemberSizes } from './rules.js';
import { text } from './text.js';

export const archive = defineSlotArchive({
  id: ARCHIVE_ID,
  title: 'Archive (VOLUME1A.MS1)',
  usualName: /^volume[1-3][ab]\.ms[1-3]$/i,
  ownMembers: GAME_FILE,
  imfTicksPerSecond: IMF_RATES.stryker,
  adopters: (name) => [graphicsFormatFor(name), voc, text],
  check: checkMemberSizes,
});
