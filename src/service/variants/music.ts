import { mediaTypeOf } from '../../tree/manifest.js';
import { canRender } from '../../tree/render-music.js';
import { RENDER } from '../destination.js';
import { waitForEnd } from '../job-watch.js';
import { patience } from '../patience.js';
import { Problem } from '../problem.js';
import type { Service } from '../service.js';
import type { Bundle } from '../store/bundle.js';
import { Upload } from '../store/upload.js';
import { busy, notConvertible, type Recipe } from './recipe.js';

/** Renders the song or effect that a file belongs to, as a job. Undefined for a sample, which is a WAV already. */
export async function musicRecipe(
  { store, jobs, settings }: Service,
  bundle: Bundle,
  path: string,
  closing: AbortSignal,
): Promise<Recipe | undefined> {
  const asset = (await bundle.assets()).find(({ files }) => files.some((file) => file.path === path));
  if (!asset || !canRender(asset.format)) {
    if (mediaTypeOf(path) === 'audio/wav') return undefined;
    throw notConvertible(`${path} belongs to no song or AdLib effect, so it cannot be rendered as a WAV`);
  }
  const options = { base: bundle.id, asset: asset.id, format: asset.format };
  const submission = { operation: RENDER, owner: bundle.label.owner, options };
  async function make() {
    await jobs.checkRoom(settings.maxQueued);
    const accepted = await Upload.during(store.data, (nothing) => jobs.submit(submission, nothing));
    const { signal, giveUp } = patience(closing, settings.maxWaitMs);
    const job = await waitForEnd(jobs, accepted, signal).finally(giveUp);
    if (job.error) throw Problem.from(job.error);
    if (job.state !== 'done') throw busy('the music is still to be rendered');
  }
  return { key: jobs.targetOf(submission, []), format: 'wav', make };
}
