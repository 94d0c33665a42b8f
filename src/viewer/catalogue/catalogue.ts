import type { Asset, Manifest } from '../../tree/manifest.js';
import { baseName } from '../wording.js';

/** An entry of `GET /v1/formats`, as far as it is shown. */
export interface FormatFacts {
  id: string;
  title: string;
  game: string;
  gameTitle: string;
  aspect: 'dos' | 'square';
  /** Its assets can be heard with `?format=wav`. */
  renderable?: boolean;
}

export interface Filter {
  /** Words that must all occur. */
  q?: string;
  /** The id of an asset that holds them, however deep. */
  in?: string;
}

/** Where the path says more than the name in the game, as "10000-fatal-fall" does, it is the title. */
export function titleOf({ id, name }: Asset): string {
  const step = baseName(id);
  if (name.trim() === '') return id.split('/').slice(-2).join(' ');
  const startsWithFolders = name.endsWith(` ${step}`) && /^\d+-\D/.test(step);
  return step.startsWith(`${name}-`) || startsWithFolders ? step : name;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** A bundle's assets, indexed for browsing. */
export class Catalogue {
  private readonly byId = new Map<string, Asset>();
  private readonly byContainer = new Map<string | undefined, Asset[]>();
  private readonly formats: Map<string, FormatFacts>;
  private searchTexts?: string[];

  constructor(
    readonly bundle: string,
    readonly manifest: Pick<Manifest, 'assets' | 'inputs' | 'diagnostics'>,
    formats: readonly FormatFacts[],
  ) {
    this.formats = new Map(formats.map((format) => [format.id, format]));
    for (const asset of manifest.assets) {
      this.byId.set(asset.id, asset);
      append(this.byContainer, asset.container, asset);
    }
  }

  get title(): string {
    const games = new Set(this.manifest.inputs.map(({ format }) => this.formats.get(format)));
    const titles = new Set(
      [...games].flatMap((format) => (format && format.game !== 'common' ? format.gameTitle : [])),
    );
    return [...titles].join(', ') || baseName(this.manifest.inputs[0]?.name ?? 'Empty');
  }

  asset(id: string | undefined): Asset | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** With no container, the files that were uploaded. */
  membersOf(container?: Asset): Asset[] {
    return this.byContainer.get(container?.id) ?? [];
  }

  /** The outermost first. */
  containersOf(asset: Asset): Asset[] {
    const container = this.asset(asset.container);
    return container ? [...this.containersOf(container), container] : [];
  }

  formatOf(asset: Asset): FormatFacts | undefined {
    return this.formats.get(asset.format);
  }

  find(filter: Filter): Asset[] {
    const { assets } = this.manifest;
    const words = filter.q?.toLowerCase().match(/\S+/g) ?? [];
    this.searchTexts ??= assets.map((asset) =>
      [asset.id, asset.name, asset.format, this.formatOf(asset)?.title].join('\n').toLowerCase(),
    );
    const texts = this.searchTexts;
    const isInside = (asset?: Asset): boolean =>
      asset !== undefined && (asset.id === filter.in || isInside(this.asset(asset.container)));
    return assets.filter(
      (asset, at) => words.every((word) => texts[at].includes(word)) && (!filter.in || isInside(asset)),
    );
  }
}
