import type { Format } from '../../kit.js';
import { appleDouble, appleSingle } from './apple-files.js';
import { macBinary } from './mac-binary.js';
import { resourceFork } from './resource-fork.js';
import { wad } from './wad.js';

export const fileFormats: Format[] = [macBinary, appleSingle, appleDouble, resourceFork, wad];
