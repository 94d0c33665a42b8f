import { useState } from 'preact/hooks';
import type { Asset, AssetFile } from '../../tree/manifest.js';
import type { Query } from '../api/links.js';
import { getBytes } from '../api/request.js';
import { isPictorial, type View, viewsOf } from '../catalogue/views.js';
import { Icon } from '../controls/icon.js';
import { MediaImage } from '../controls/media-image.js';
import { prefersStillness, useLoaded } from '../hooks.js';
import { decodeText, getStart } from '../views/text-views.js';
import { readWave } from '../views/wave.js';
import { Waveform } from '../views/waveform.js';
import type { Workspace } from './workspace.js';

const SIDE = 320;
const LARGEST_SIDE = 1024;
/** Pictures up to this size are enlarged on a card, and animations up to it play there. */
const SMALL = 160;
const BARS = 36;

interface Props {
  workspace: Workspace;
  asset: Asset;
}

export function Thumbnail({ workspace, asset }: Props) {
  const views = viewsOf(asset);
  const standIn = <Icon name={asset.kind} />;
  const view = views.find(({ type }) => type !== 'terminal');
  if (!view || asset.kind === 'archive') return standIn;
  if (isPictorial(view)) return <Picture workspace={workspace} asset={asset} file={fileToShow(view, views)} />;
  if (view.type === 'sound') return <Sound url={workspace.url(view.file.path)} />;
  if (view.type === 'text')
    return <Text url={workspace.url(view.file.path)} isTerminal={views[0].type === 'terminal'} />;
  return standIn;
}

const longerSide = ({ width = 0, height = 0 }: AssetFile) => Math.max(width, height);

/** A movie's first frame is often black. */
function fileToShow(view: View, views: readonly View[]): AssetFile {
  const frames = view.type === 'animation' && longerSide(view.file) > SMALL && views.find(({ files }) => files)?.files;
  return frames ? frames[frames.length >> 1] : view.file;
}

function wishesFor(file: AssetFile, fillsCard: boolean): Query {
  const { width = 1, height = 1, type } = file;
  if (type === 'image/gif' && (longerSide(file) > SMALL || prefersStillness())) return { thumbnail: SIDE };
  if (longerSide(file) <= SIDE) return {};
  const side = fillsCard ? Math.round((SIDE * longerSide(file)) / Math.min(width, height)) : SIDE;
  return side >= longerSide(file) || side > 2 * LARGEST_SIDE ? {} : { thumbnail: Math.min(side, LARGEST_SIDE) };
}

function Picture({ workspace, asset, file }: Props & { file: AssetFile }) {
  const [hasFailed, setFailed] = useState(false);
  if (hasFailed) return <Icon name={asset.kind} />;
  const fillsCard = asset.kind === 'level';
  const isSmall = file.width !== undefined && (longerSide(file) <= SMALL || asset.kind === 'palette');
  return (
    <MediaImage
      url={workspace.url(file.path, wishesFor(file, fillsCard))}
      alt=""
      class={fillsCard ? 'filling' : isSmall ? 'crisp' : undefined}
      onError={() => setFailed(true)}
    />
  );
}

function Sound({ url }: { url: string }) {
  const wave = useLoaded(url, async (signal) => readWave(await getBytes(url, { signal }), BARS)).value;
  return wave ? <Waveform peaks={wave.peaks} /> : <Icon name="sound" />;
}

function Text({ url, isTerminal }: { url: string; isTerminal: boolean }) {
  const text = useLoaded(url, async (signal) => decodeText((await getStart(url, 600, signal)).subarray(0, 600))).value;
  return text?.trim() ? <pre class={isTerminal ? 'phosphor' : undefined}>{text.trim()}</pre> : <Icon name="text" />;
}
