/** Long lists of names are written as running text. */
export const words = (text: string): readonly string[] => text.trim().split(/\s+/);
