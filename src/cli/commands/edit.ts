import type { Command } from 'commander';

export function addEdit(_program: Command): void {}
