import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

type Content = { main: Uint8Array };

interface Archive {
  files: { name: string; getContent(): Uint8Array }[];
}

interface Picture {
  palette: unknown;
}

interface Camoto {
  archives: { arc_glb_raptor: { parse(content: Content): Archive; generate(archive: Archive): Content } };
  graphics: {
    pal_vga_6bit: { read(content: Content): Picture };
    img_raw_linear_8bpp: { read(content: Content, size: { width: number; height: number }): Picture };
    img_png: { write(picture: Picture): { content: Content } };
  };
}

const PEERS = resolve('bench/peers');

/** The peers are installed on first use, in a package of their own. */
export function peerFile(name: string): string {
  if (!existsSync(join(PEERS, 'node_modules'))) execFileSync('npm', ['install', '--ignore-scripts'], { cwd: PEERS });
  return join(PEERS, name);
}

export const loadCamoto = (): Promise<Camoto> => import(pathToFileURL(peerFile('camoto.mjs')).href);
