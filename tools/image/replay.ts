import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { admittedBy, parseDockerfile } from './dockerfile.js';
import { Stage } from './stage.js';

/** Takes the steps of our Dockerfile in an empty folder, and returns its last stage. */
export function replayImage(folder: string): Stage {
  const context = join(folder, 'context');
  for (const path of admittedBy(readFileSync('.dockerignore', 'utf8')))
    cpSync(path, join(context, path), { recursive: true });

  const stages = new Map<string, Stage>();
  const sourceOf = (name?: string) => {
    const root = name === undefined ? context : stages.get(name)?.root;
    if (root === undefined) throw new Error(`Dockerfile: there is no stage ${name}`);
    return root;
  };
  let stage: Stage | undefined;
  for (const instruction of parseDockerfile(readFileSync('Dockerfile', 'utf8'))) {
    const { name, argument, line } = instruction;
    console.log(`> ${line.slice(0, 100)}`);
    if (name === 'FROM' && argument.startsWith('node:')) {
      const label = / AS (\S+)$/.exec(argument)?.[1] ?? String(stages.size);
      stage = new Stage(join(folder, `stage-${label}`));
      stages.set(label, stage);
    } else if (stage) stage.apply(instruction, sourceOf);
    else if (name !== 'ARG') throw new Error(`Dockerfile: the replay cannot follow ${line}`);
  }
  if (!stage) throw new Error('Dockerfile: there is no FROM');
  return stage;
}
