import type { Asset } from '../../tree/manifest.js';
import type { Query } from '../api/links.js';
import type { View } from '../catalogue/views.js';

/** An asset, with what any view of it needs from its surroundings. */
export interface Subject {
  asset: Asset;
  url(path: string, query?: Query): string;
  /** Absent where the game's pixels are square. */
  stretch?: { factor: number; isOn: boolean; set(isOn: boolean): void };
  /** Assets among which a terminal finds its pictures. */
  pictureAssets(): Promise<readonly Asset[]>;
  /** In another site's page, whose scrolling must go on working. */
  isEmbedded?: boolean;
}

export interface ViewProps {
  subject: Subject;
  view: View;
}
