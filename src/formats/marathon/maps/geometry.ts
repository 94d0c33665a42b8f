import { i16, u16 } from '../../../binary/big-endian.js';
import type { Codec } from '../../../binary/index.js';
import { array, described, flags, junk, named, record, usually, type Value } from '../../../binary/index.js';
import { fixed, index, worldDistance } from '../numbers.js';
import { derived, numberedRecord, point, texture, transferMode } from './fields.js';

export const plainPoint = numberedRecord(point.fields, 4);

export const endpoint = numberedRecord(
  {
    flags: derived(flags(u16, { solid: 1, elevation: 2, transparent: 4 })),
    highestFloor: derived(worldDistance),
    lowestCeiling: derived(worldDistance),
    ...point.fields,
    rendererJunk: junk(4),
    supportingPolygon: derived(index),
  },
  16,
);

export const lineFlags = flags(u16, {
  decorative: 0x100,
  hasTransparentSide: 0x200,
  variableElevation: 0x400,
  elevation: 0x800,
  landscape: 0x1000,
  transparent: 0x2000,
  solid: 0x4000,
});

export const line = numberedRecord(
  {
    endpoints: array(i16, 2),
    flags: lineFlags,
    length: derived(worldDistance),
    highestFloor: derived(worldDistance),
    lowestCeiling: derived(worldDistance),
    sides: record({ clockwise: index, counterclockwise: index }),
    polygons: described(
      'The clockwise one is that whose corners run from the first endpoint to the second.',
      record({ clockwise: index, counterclockwise: index }),
    ),
    junk: junk(12),
  },
  32,
);

const sideFlags = flags(u16, {
  panelIsOn: 1,
  controlPanel: 2,
  repairSwitch: 4,
  consumesItem: 8,
  needsLight: 0x10,
  destructible: 0x20,
  projectilesOnly: 0x40,
  itemOptional: 0x80,
  marathon1Lighting: 0x100,
  editorDirty: 0x4000,
});

export const LAYERS = ['primary', 'secondary', 'transparent'] as const;

const layered = <T>(codec: Codec<T>) => record({ primary: codec, secondary: codec, transparent: codec });

export const sideOf = (panelType: Codec<string | number>) =>
  numberedRecord(
    {
      type: named(i16, ['full', 'high', 'low', 'composite', 'split']),
      flags: sideFlags,
      ...layered(record({ ...point.fields, texture })).fields,
      exclusionZone: derived(array(worldDistance, 8)),
      panelType: described('Counts only with the flag controlPanel.', panelType),
      panelPermutation: described("A light, a platform's polygon, a tag or a terminal, by the panel's type.", i16),
      transferModes: layered(transferMode),
      polygon: index,
      line: index,
      lights: layered(index),
      ambientDelta: described('Added to the light.', usually(0, fixed)),
      junk: junk(2),
    },
    64,
  );

export type Line = Value<typeof line>;
export type Side = Value<ReturnType<typeof sideOf>>;
