// The floors, ceilings and walls of a level, as the texture converter sees them.
import { i16 } from '../../../binary/big-endian.js';
import { named } from '../../../binary/index.js';
import { texture, transferMode } from '../maps/fields.js';
import { LAYERS } from '../maps/geometry.js';
import { PANEL_TYPES } from '../maps/surface-names.js';
import type { EditedLevel } from './edited-level.js';

/** In the file's numbers. */
export interface Look {
  descriptor: number;
  mode: number;
  /** Only the primary texture of a control panel has one. */
  panel?: number;
}

export interface Surface {
  look: Look;
  isTransparent: boolean;
  repaint(look: Look): void;
}

const panelType = named(i16, PANEL_TYPES);

export function* surfacesOf(level: EditedLevel): Generator<Surface> {
  const [polygons, sides] = [level.list('polygons'), level.list('sides')];
  const isFirstGame = level.layout.engine === 'marathon1';
  for (const [at, { textures, transferModes }] of polygons.entries()) {
    for (const face of ['floor', 'ceiling'] as const) {
      yield {
        look: { descriptor: texture.toNumber(textures[face]), mode: transferMode.toNumber(transferModes[face]) },
        isTransparent: false,
        repaint: ({ descriptor, mode }) =>
          level.putRecord('polygons', at, {
            ...polygons[at],
            textures: { ...polygons[at].textures, [face]: texture.fromNumber(descriptor) },
            transferModes: { ...polygons[at].transferModes, [face]: transferMode.fromNumber(mode) },
          }),
      };
    }
  }
  for (const [at, side] of sides.entries()) {
    // Marathon 1 has junk in place of the transparent texture.
    for (const layer of isFirstGame ? LAYERS.slice(0, 2) : LAYERS) {
      const isPanel = layer === 'primary' && side.flags.includes('controlPanel');
      yield {
        look: {
          descriptor: texture.toNumber(side[layer].texture),
          mode: transferMode.toNumber(side.transferModes[layer]),
          panel: isPanel ? panelType.toNumber(side.panelType) : undefined,
        },
        isTransparent: layer === 'transparent',
        repaint: ({ descriptor, mode, panel }) =>
          level.putRecord('sides', at, {
            ...sides[at],
            [layer]: { ...side[layer], texture: texture.fromNumber(descriptor) },
            transferModes: { ...sides[at].transferModes, [layer]: transferMode.fromNumber(mode) },
            ...(panel !== undefined && { panelType: isFirstGame ? panel : panelType.fromNumber(panel) }),
          }),
      };
    }
  }
}
