import { execFileSync, type SpawnOptions } from 'node:child_process';
import { cpSync, mkdirSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, join, posix } from 'node:path';
import type { Instruction } from './dockerfile.js';

/** The folders that the image adds to its base. Any other absolute path is this machine's. */
const OWN_PATHS = /(?<=^|[\s=])\/(app|data)\b/g;
const IS_ROOT = process.getuid?.() === 0;
const PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);

/** One stage of an image, with a folder for its root and this machine's Node for its base. */
export class Stage {
  private readonly settings: Record<string, string> = {};
  private workdir = '/';
  user = '0:0';
  readonly volumes: string[] = [];
  entrypoint: string[] = [];
  command: string[] = [];
  healthcheck: string[] = [];

  constructor(readonly root: string) {
    mkdirSync(root);
  }

  apply({ name, flags, argument, line }: Instruction, sourceOf: (stage?: string) => string): void {
    const words = argument.split(/\s+/);
    const knownFlags = name === 'HEALTHCHECK' || Object.keys(flags).every((flag) => name === 'COPY' && flag === 'from');
    switch (knownFlags && name) {
      case 'WORKDIR':
        this.workdir = posix.resolve(this.workdir, argument);
        mkdirSync(this.pathOf('.'), { recursive: true });
        break;
      case 'COPY':
        for (const source of words.slice(0, -1)) this.copy(join(sourceOf(flags.from), source), words[words.length - 1]);
        break;
      case 'RUN':
        this.run(argument);
        break;
      case 'ENV':
        Object.assign(this.settings, Object.fromEntries(words.map((pair) => pair.split('='))));
        break;
      case 'USER':
        this.user = argument;
        break;
      case 'VOLUME':
        this.volumes.push(...words);
        break;
      case 'ENTRYPOINT':
        this.entrypoint = JSON.parse(argument);
        break;
      case 'CMD':
        this.command = JSON.parse(argument);
        break;
      case 'HEALTHCHECK':
        this.healthcheck = JSON.parse(argument.replace(/^CMD/, ''));
        break;
      case 'EXPOSE':
        if (argument !== this.settings.PORT) throw new Error(`Dockerfile: ${line}, but PORT is ${this.settings.PORT}`);
        break;
      default:
        throw new Error(`Dockerfile: the replay cannot follow ${line}`);
    }
  }

  /** The environment of a container, with `more` laid over the image's. */
  environment(more: Record<string, string> = {}): Record<string, string> {
    return { ...this.settings, ...more };
  }

  /** How to start `command` as a container would. Only root can become the image's user. */
  container(command: string[], settings: Record<string, string>): [string[], SpawnOptions] {
    const [uid, gid] = this.user.split(':').map(Number);
    const pairs = Object.entries(this.environment(settings)).map(([name, value]) => [name, this.moved(value)]);
    const options = {
      cwd: this.pathOf('.'),
      env: { PATH, ...Object.fromEntries(pairs) },
      ...(IS_ROOT && { uid, gid }),
    };
    return [command.map((word) => this.moved(word)), options];
  }

  private run(script: string): void {
    const allowed = IS_ROOT ? script : script.replace(/chown \S+/g, `chown ${process.getuid?.()}`);
    // npm needs this machine's settings to reach its registry.
    const env = { ...process.env, NODE_ENV: undefined, PATH, ...this.settings };
    execFileSync('sh', ['-c', this.moved(allowed)], { cwd: this.pathOf('.'), env, stdio: 'inherit' });
  }

  private copy(source: string, target: string): void {
    const intoFolder = target.endsWith('/') && statSync(source).isFile();
    const path = this.pathOf(intoFolder ? target + basename(source) : target);
    cpSync(source, path, { recursive: true, verbatimSymlinks: true });
  }

  private moved(text: string): string {
    return text.replace(OWN_PATHS, (path) => this.root + path);
  }

  private pathOf(path: string): string {
    return join(this.root, posix.resolve(this.workdir, path));
  }
}
