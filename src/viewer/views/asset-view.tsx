import type { FunctionComponent } from 'preact';
import type { ViewType } from '../catalogue/views.js';
import { AnimationView } from './animation-view.js';
import { JsonView } from './json-view.js';
import { PictureView } from './picture-view.js';
import { SoundView } from './sound-view.js';
import type { ViewProps } from './subject.js';
import { TerminalView } from './terminal-view.js';
import { BytesView, TextView } from './text-views.js';

const VIEWS: Record<ViewType, FunctionComponent<ViewProps>> = {
  picture: PictureView,
  pictures: PictureView,
  animation: AnimationView,
  sound: SoundView,
  synthesised: SoundView,
  terminal: TerminalView,
  text: TextView,
  json: JsonView,
  bytes: BytesView,
};

export function AssetView({ subject, view }: ViewProps) {
  const Shown = VIEWS[view.type];
  return <Shown key={`${view.type} ${subject.url(view.file.path)}`} subject={subject} view={view} />;
}
