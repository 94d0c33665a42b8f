import type { Format } from '../../kit.js';
import { adoptAs } from '../files/adopters.js';
import { marathon1Terminal } from './marathon1-terminal.js';
import { terminalSourceFile } from './terminal-source.js';
import { terminals } from './terminals.js';

adoptAs(terminals, 'term');
adoptAs(marathon1Terminal, 'term');

export const terminalFormats: Format[] = [terminals, terminalSourceFile, marathon1Terminal];
