// Which ways there are to look at an asset. It goes by the files alone, so a new format needs nothing here.
import type { Asset, AssetFile } from '../../tree/manifest.js';
import { baseName, capitalised } from '../wording.js';

export type ViewType =
  'picture' | 'pictures' | 'animation' | 'sound' | 'synthesised' | 'terminal' | 'text' | 'json' | 'bytes';

export interface View {
  type: ViewType;
  label: string;
  file: AssetFile;
  /** Of `pictures`: all of them. */
  files?: AssetFile[];
  /** The same picture as an SVG, which stays sharp when zoomed. */
  scalable?: AssetFile;
}

const isStill = ({ type }: AssetFile) => type.startsWith('image/') && type !== 'image/gif';
const isSource = ({ role }: AssetFile) => role === 'source';
const stemOf = ({ path }: AssetFile) => path.replace(/\.\w+$/, '');

const ORDER: ViewType[] = [
  'terminal',
  'animation',
  'picture',
  'pictures',
  'sound',
  'synthesised',
  'text',
  'json',
  'bytes',
];

function typeAndLabel(file: AssetFile): [ViewType, string] | undefined {
  const { type, path } = file;
  if (type === 'image/gif') return ['animation', 'Animation'];
  if (isStill(file)) return ['picture', isSource(file) ? 'Picture' : 'Preview'];
  if (type === 'audio/wav') return ['sound', 'Sound'];
  if (type === 'text/plain') return ['text', 'Text'];
  if (type === 'application/octet-stream') return ['bytes', 'Bytes'];
  if (type !== 'application/json') return undefined;
  if (isSource(file)) return ['json', 'Model'];
  if (path.endsWith('.pages.json')) return ['terminal', 'Terminal'];
  return ['json', capitalised(stemOf(file).replace(/^.*[./]/, ''))];
}

/** The best first. */
export function viewsOf(asset: Asset, canSynthesise = false): View[] {
  const markerFiles = new Set(asset.files.map((file) => file.markers));
  const frames = asset.files.filter((file) => isStill(file) && isSource(file));
  const areFramesJoined = frames.length > 1;
  const drawings = new Map(asset.files.filter(({ type }) => type === 'image/svg+xml').map((svg) => [stemOf(svg), svg]));
  const views: View[] = [];
  for (const file of asset.files) {
    const [type, label] = typeAndLabel(file) ?? [];
    if (!type || !label || markerFiles.has(file.path) || (areFramesJoined && isStill(file) && isSource(file))) continue;
    const scalable = file.type === 'image/png' ? drawings.get(stemOf(file)) : undefined;
    views.push({ type, label: file.label ?? label, file, scalable });
  }
  if (areFramesJoined) {
    const label = asset.kind === 'animation' ? 'Frames' : 'Pictures';
    views.push({ type: 'pictures', label, file: frames[0], files: frames });
  }
  // Any of its files will do: the service renders the asset that the file belongs to.
  if (canSynthesise && asset.files[0]) views.push({ type: 'synthesised', label: 'FM sound', file: asset.files[0] });

  const twins = new Set(views.map((view) => view.scalable));
  // Of a level's pictures with markers, the last has the most in it.
  const fullest = views.findLast(({ file }) => file.markers)?.file;
  const rank = ({ type, file }: View) => ORDER.indexOf(type) - (file === fullest ? 0.5 : 0);
  return distinctlyLabelled(views.filter(({ file }) => !twins.has(file))).sort((a, b) => rank(a) - rank(b));
}

function distinctlyLabelled(views: View[]): View[] {
  const uses = new Map<string, number>();
  for (const { label } of views) uses.set(label, (uses.get(label) ?? 0) + 1);
  return views.map((view) => (uses.get(view.label) === 1 ? view : { ...view, label: baseName(view.file.path) }));
}

/** What an embed's address asks for. FM sound has no file of its own. */
export function viewWishedFor(views: readonly View[], wishes: URLSearchParams): View | undefined {
  if (wishes.get('sound') === 'fm') return views.find(({ type }) => type === 'synthesised');
  const path = wishes.get('file');
  return path === null ? views[0] : views.find(({ type, file }) => type !== 'synthesised' && file.path === path);
}

export const wishesFor = ({ type, file }: View) => (type === 'synthesised' ? { sound: 'fm' } : { file: file.path });

export const isPictorial = ({ type }: View) => type === 'picture' || type === 'pictures' || type === 'animation';

/** How much taller than wide its pixels were on a 4:3 screen, which held 320×200 of them, or 720×400 in text mode. */
export function stretchOf({ kind, format }: Asset, aspect: string | undefined): number | undefined {
  // Swatches and an archive's sheets were never on a screen.
  if (aspect !== 'dos' || kind === 'palette' || kind === 'archive') return undefined;
  return format === 'common/b800' ? 1.35 : 1.2;
}
