import type { Format } from '../../kit.js';
import { marathon1Terminal } from './marathon1-terminal.js';
import { terminalSourceFile } from './terminal-source.js';
import { terminals } from './terminals.js';

export const terminalFormats: Format[] = [terminals, terminalSourceFile, marathon1Terminal];
