export interface Instruction {
  name: string;
  /** Those in front, such as `--from=build`. */
  flags: Record<string, string>;
  argument: string;
  line: string;
}

export function parseDockerfile(text: string): Instruction[] {
  const lines = text
    .replace(/^\s*#.*\n/gm, '')
    .replace(/\\\n\s*/g, '')
    .split('\n');
  return lines
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const [, name, flags, argument] = /^([A-Z]+) +((?:--\S+ +)*)(.+)$/.exec(line) ?? [];
      if (name === undefined) throw new Error(`Dockerfile: this is no instruction: ${line}`);
      const pairs = [...flags.matchAll(/--([\w-]+)=?(\S*)/g)].map(([, flag, value]) => [flag, value]);
      return { name, flags: Object.fromEntries(pairs), argument, line };
    });
}

/** The paths that a .dockerignore lets in. It must shut out `*`, and then name each plainly. */
export function admittedBy(dockerignore: string): string[] {
  const [first, ...others] = dockerignore.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
  const odd = first === '*' ? others.find((line) => !/^![\w./-]+$/.test(line)) : first;
  if (odd !== undefined) throw new Error(`.dockerignore: the replay cannot follow the line ${odd}`);
  return others.map((line) => line.slice(1));
}
