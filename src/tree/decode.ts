import { sha256 } from '../binary/index.js';
import type { Format, PreviewChoices } from '../formats/kit.js';
import { type DecodeRun, decodeAsset, forced } from './asset-decoder.js';
import { formatNamed } from './catalogue.js';
import { groupCompanions, type Neighbour } from './companions.js';
import { choose } from './detect.js';
import { ConversionError, hasErrors } from './diagnostics.js';
import { Inheritance } from './inheritance.js';
import { type CommonOptions, limitsOf } from './limits.js';
import type { Diagnostic, ManifestInput, ReadonlyFileSet } from './manifest.js';
import { baseNameOf, folderOf, safeName, staysInside } from './paths.js';
import { addRenderedMusic } from './render-music.js';
import { SiblingIndex } from './sibling-index.js';
import { type Tree, TreeBuilder } from './tree-builder.js';

export const LEVEL_FORMS = ['json', 'tiled'] as const;

export interface DecodeOptions extends CommonOptions, PreviewChoices {
  /** A format's id, in place of detection. Among several inputs, those known for certain to be another keep theirs. */
  as?: string;
  /** False leaves out level pictures, GIFs and other files that encoding does not read. */
  previews?: boolean;
  /** Adds a WAV of each FM song and effect, as a preview. It is slow, and the files are large. */
  renderMusic?: boolean;
  /** With `tiled`, the levels of the tile games are written as maps for the Tiled editor. */
  levels?: (typeof LEVEL_FORMS)[number];
}

/** Of the progress, when music is rendered too. */
const SHARE_BEFORE_RENDERING = 1 / 8;

/** For files that came from a tree, whose manifest knows what they are. */
export interface RedecodeOptions extends DecodeOptions {
  /** By name. With any, files of no known format are no failure. */
  formats?: ReadonlyMap<string, Format>;
}

/** Turns game files, by their names, into a tree. Fails with a `ConversionError` if none is of a known format. */
export function decode(inputs: ReadonlyFileSet, options: DecodeOptions = {}): Promise<Tree> {
  return decodeWith(inputs, new SiblingIndex(inputs), options);
}

export async function decodeWith(
  inputs: ReadonlyFileSet,
  index: SiblingIndex,
  options: RedecodeOptions,
  onAsset?: DecodeRun['onAsset'],
): Promise<Tree> {
  const files = identifyInputs(inputs, index, options);
  const tree = new TreeBuilder(limitsOf(options));
  const total = files.reduce((sum, { bytes }) => sum + bytes.length, 1);
  let [done, endOfInput] = [0, 0];
  const share = options.renderMusic ? SHARE_BEFORE_RENDERING : 1;
  const advance = (size: number) => {
    done = Math.min(done + size, endOfInput);
    options.onProgress?.((share * done) / total);
  };
  const run: DecodeRun = {
    tree,
    previews: options.previews ?? true,
    inTiled: options.levels === 'tiled',
    choices: options,
    onAsset,
    onMember: advance,
  };

  // Every input's path is claimed first, so that no member of another can take it.
  const groups = groupCompanions(files)
    .map((group) => ({ ...group, folder: tree.paths.folder('', group.leader.path.split('/').slice(0, -1)) }))
    .map((group) => ({ ...group, id: tree.paths.claim(group.folder + safeName(group.leader.name)) }));
  const listed: ManifestInput[] = [];
  for (const { id, leader, companions } of groups) {
    const parts = [leader, ...companions];
    endOfInput += parts.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const { path: file, format } = await decodeAsset(run, {
      ...leader,
      id,
      companions,
      container: undefined,
      inheritance: new Inheritance(),
    });
    for (const [part, { path, bytes }] of parts.entries()) {
      listed.push({
        name: path,
        format: format.id,
        size: bytes.length,
        sha256: sha256(bytes),
        file,
        ...(part > 0 && { part }),
      });
    }
    advance(total);
  }
  const isUnknown = tree.assets.every(({ kind }) => kind === 'raw') && !hasErrors(tree.diagnostics);
  if (isUnknown && options.as === undefined && !options.formats?.size) throw nothingKnown(files, tree.diagnostics);
  if (options.renderMusic)
    await addRenderedMusic(tree, tree.finish(listed).files, (part) => options.onProgress?.(share + (1 - share) * part));
  options.onProgress?.(1);
  return tree.finish(listed);
}

type Input = Neighbour & { path: string };

function identifyInputs(inputs: ReadonlyFileSet, index: SiblingIndex, { as, formats }: RedecodeOptions): Input[] {
  const asked = as === undefined ? undefined : formatNamed(as);
  if (inputs.size === 0) throw new ConversionError('no-input', 'there are no files to decode');
  return [...inputs]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, bytes]) => {
      if (!staysInside(path))
        throw new ConversionError('unsafe-path', `${JSON.stringify(path)} is not a relative path`);
      const candidate = { name: baseNameOf(path), bytes, siblings: index.seenFrom(path) };
      const detected = choose(candidate);
      const isSibling = inputs.size > 1 && detected.format && detected.opinions[0].confidence === 'certain';
      const known = formats?.get(path);
      const wanted = known && known.kind !== 'raw' ? known : isSibling ? undefined : asked;
      return { ...candidate, path, folder: folderOf(path), choice: wanted ? forced(wanted) : detected };
    });
}

const NAMES_SHOWN = 3;

function nothingKnown(files: readonly Input[], diagnostics: Diagnostic[]): ConversionError {
  const names = files
    .slice(0, NAMES_SHOWN)
    .map(({ path }) => path)
    .join(', ');
  const subject =
    files.length === 1
      ? `${names} is not`
      : `none of the ${files.length} files (${names}${files.length > NAMES_SHOWN ? ', …' : ''}) is`;
  const nearMisses = files
    .slice(0, NAMES_SHOWN)
    .flatMap(({ choice }) =>
      choice.opinions
        .filter(({ confidence }) => confidence === 'no')
        .map(({ format, why }) => `not ${format.id}, because ${why}`),
    );
  const reasons = [
    ...diagnostics.slice(0, NAMES_SHOWN).map(({ message }) => message),
    ...nearMisses.slice(0, NAMES_SHOWN),
  ];
  return new ConversionError(
    'unknown-format',
    `${subject} in a known format${reasons.map((reason) => `; ${reason}`).join('')}. ` +
      'To force one, pass --as FORMAT (over HTTP, the field "as"); "reliquary formats" and /v1/formats list them.',
    diagnostics,
  );
}
