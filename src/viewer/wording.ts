export const number = (value: number) => value.toLocaleString('en');

export const counted = (count: number, noun: string) => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

export function byteSize(bytes: number): string {
  if (bytes < 1024) return counted(bytes, 'byte');
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}

/** In the form that suits `whole`. */
export function duration(seconds: number, whole = seconds): string {
  if (whole < 60) return `${seconds.toFixed(2)} s`;
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

export const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
