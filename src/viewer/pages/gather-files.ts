import type { NamedFile } from '../api/jobs.js';

/** A lone folder's own name is left out, so that its files are named as the command line names them. */
function insideLoneFolder(files: NamedFile[]): NamedFile[] {
  const folder = /^[^/]*\//.exec(files[0]?.name ?? '')?.[0];
  if (!folder || !files.every(({ name }) => name.startsWith(folder))) return files;
  return files.map(({ name, content }) => ({ name: name.slice(folder.length), content }));
}

export const pickedFiles = (files: readonly File[]): NamedFile[] =>
  insideLoneFolder(files.map((file) => ({ name: file.webkitRelativePath || file.name, content: file })));

/** Call it during the event: a browser empties the transfer afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<NamedFile[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return pickedFiles([...transfer.files]);
  return insideLoneFolder((await Promise.all(entries.map(filesBelow))).flat());
}

async function filesBelow(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.isFile) {
    const content = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), content }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const members: FileSystemEntry[] = [];
  // Chrome hands out a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return (await Promise.all(members.map(filesBelow))).flat();
    members.push(...batch);
  }
}
