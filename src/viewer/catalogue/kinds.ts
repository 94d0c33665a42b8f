import type { Asset } from '../../tree/manifest.js';

export type Kind = Asset['kind'];

/** In the order in which they are shown. */
export const KIND_TITLES: Record<Kind, string> = {
  level: 'Levels',
  animation: 'Animations',
  image: 'Pictures',
  sound: 'Sounds',
  music: 'Music',
  text: 'Texts',
  palette: 'Palettes',
  data: 'Data',
  archive: 'Archives',
  raw: 'Unknown',
};

export const KINDS = Object.keys(KIND_TITLES) as Kind[];

export interface Group {
  kind: Kind;
  assets: Asset[];
}

export const groupByKind = (assets: readonly Asset[]): Group[] =>
  KINDS.map((kind) => ({ kind, assets: assets.filter((asset) => asset.kind === kind) })).filter(
    (group) => group.assets.length > 0,
  );
