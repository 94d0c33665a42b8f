/**
 * Every sample of every `samples.ts` below test/formats/. A sample is a set of good files that are given together:
 *
 *   title   what it is
 *   files   { name: bytes }
 *   notes   the codes of the diagnostics that decoding it gives, if any
 *   edits   each { format, change(model) }, or { format, changeText(text) } for the asset's text file. With `asset`, an
 *           id, it is made to that asset and not to the format's first. With `alsoChanges`, a pattern, the files whose
 *           paths match may change too.
 *   fixed   a pattern for the paths of PNGs and WAVs in which two pixels or samples cannot be swapped
 */
export const SAMPLES = Object.entries(import.meta.glob('../formats/**/samples.ts', { eager: true })).flatMap(
  ([path, { samples }]) => samples.map((sample) => ({ ...sample, title: `${path.split('/')[2]}: ${sample.title}` })),
);
