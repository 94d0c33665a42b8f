import type { Format } from '../../kit.js';

const adopters = new Map<string, Format[]>();

/** Lets a bare PNG, WAV or text file be listed as a new resource or chunk of one of these types. */
export function adoptAs(format: Format, ...types: string[]): void {
  for (const type of types) adopters.set(type, [...adoptersOf(type), format]);
}

export const adoptersOf = (type: string): Format[] => adopters.get(type) ?? [];
