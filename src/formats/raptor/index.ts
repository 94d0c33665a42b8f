import type { Game } from '../kit.js';
import { glb } from './archive.js';
import { MEMBER_FORMATS } from './member-types.js';
import { setup } from './text.js';

export const raptor: Game = {
  id: 'raptor',
  title: 'Raptor: Call of the Shadows',
  aspect: 'dos',
  formats: [glb, ...MEMBER_FORMATS, setup],
};
