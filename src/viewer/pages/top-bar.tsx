import type { ComponentChildren } from 'preact';
import { serviceUrl } from '../api/request.js';
import { IconButton } from '../controls/buttons.js';
import { linkTo } from '../place.js';
import { stored } from '../stored.js';

/** Empty while it follows the system's. */
const theme = stored<'light' | 'dark' | ''>('theme', '');

function applyTheme(): void {
  document.documentElement.dataset.theme = theme.value;
}

applyTheme();
theme.watch(applyTheme);

function switchTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const wanted = (theme.value || system) === 'dark' ? 'light' : 'dark';
  theme.set(wanted === system ? '' : wanted);
}

export const TopBar = ({ children }: { children?: ComponentChildren }) => (
  <header class="top-bar">
    <a class="brand" href={linkTo({})} aria-label="Reliquary: open other files">
      <img src={serviceUrl('viewer/icon.svg')} alt="" />
      <span>Reliquary</span>
    </a>
    <div class="middle">{children}</div>
    <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
  </header>
);
