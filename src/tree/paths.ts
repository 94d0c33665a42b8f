const LONGEST_NAME = 64;
const DEVICE = /^(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\.|$)/i;

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);

export const baseNameOf = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** Two paths with one key are the same file on Windows or macOS. */
export const caseKey = (path: string) => path.normalize().toUpperCase().toLowerCase();

/** A name from a game as one step of a path that is valid everywhere, and not hidden. */
export function safeName(name: string): string {
  const plain = name
    .normalize()
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}]/gu, '_')
    .trim();
  let short = plain.length > LONGEST_NAME ? [...plain].slice(0, LONGEST_NAME).join('') : plain;
  while (Buffer.byteLength(short) > LONGEST_NAME * 3) short = [...short].slice(0, -1).join('');
  return short.replace(/^\.|[. ]$/g, '_').replace(DEVICE, '$1_$2') || '_';
}

/** Whether a path names a file below the folder that it starts from, on every system. */
export const staysInside = (path: string) =>
  !/^[a-z]:|[\\\0]/i.test(path) && path.split('/').every((step) => step !== '' && step !== '.' && step !== '..');

/** The tree's path for a reference in a model, or undefined if that leaves the tree. */
export function resolveRef(folder: string, ref: string): string | undefined {
  if (staysInside(ref)) return folder + ref;
  if (/^([a-z]:|[\\/])/i.test(ref)) return undefined;
  const steps: string[] = [];
  for (const step of (folder + ref).split(/[\\/]/)) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (step !== '..' && step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** Hands out paths that differ in more than letter case. A taken one gets `~2`, `~3` and so on. */
export class PathClaims {
  private readonly taken = new Set<string>();
  private readonly nextNumber = new Map<string, number>();

  claim(stem: string, ending = ''): string {
    const key = caseKey(stem + ending);
    let path = stem + ending;
    if (this.taken.has(key)) {
      let number = this.nextNumber.get(key) ?? 2;
      while (this.taken.has(caseKey(`${stem}~${number}${ending}`))) number++;
      this.nextNumber.set(key, number + 1);
      path = `${stem}~${number}${ending}`;
    }
    this.taken.add(caseKey(path));
    return path;
  }

  private readonly folders = new Map<string, string>();

  /** An asset's id. Later assets that name it as their folder go into the folder of that id. */
  claimId(parent: string, names: readonly string[]): string {
    const [above, name] = [this.folder(parent, names.slice(0, -1)), names.at(-1) ?? ''];
    const id = this.claim(above + safeName(name));
    if (!this.folders.has(`${above}\0${name}`)) this.folders.set(`${above}\0${name}`, `${id}/`);
    return id;
  }

  /** A folder below `parent`. Asked again for the same names, it gives the same one. */
  folder(parent: string, names: readonly string[]): string {
    return names.reduce((above, name) => {
      const folder = this.folders.get(`${above}\0${name}`) ?? `${this.claim(above + safeName(name))}/`;
      this.folders.set(`${above}\0${name}`, folder);
      return folder;
    }, parent);
  }
}

/** The folder, with its slash, that all paths are in. macOS puts a folder of its own beside it in a zip. */
export function commonFolder(paths: Iterable<string>): string {
  let shared: string | undefined;
  for (const path of paths) {
    if (path.startsWith('__MACOSX/')) continue;
    shared ??= folderOf(path);
    while (!path.startsWith(shared)) shared = folderOf(shared.slice(0, -1));
  }
  return shared ?? '';
}
