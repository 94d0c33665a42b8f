/** From each frame on, the milliseconds that a frame stays. */
type Schedule = readonly (readonly [frame: number, milliseconds: number])[];

/** The movies whose game ignores the delay in their header: those of Duke Nukem II. */
const SCHEDULES = new Map<string, Schedule>([
  ['NUKEM2.F1', [[0, 50]]],
  ['NUKEM2.F2', [[0, 250]]],
  ['NUKEM2.F3', [[0, 83]]],
  [
    'NUKEM2.F4',
    [
      [0, 167],
      [23, 2000],
      [24, 167],
      [31, 2000],
      [32, 1000],
      [33, 200],
      [39, 1000],
      [40, 59],
      [49, 1000],
      [50, 59],
      [55, 4000],
    ],
  ],
  ['NUKEM2.F5', [[0, 125]]],
]);

/** What players use for a movie that states no delay. */
const USUAL_MILLISECONDS = 5000 / 70;

/** How long a frame of the named file is shown. */
export function frameMilliseconds(name: string, frame: number, variant: 'fli' | 'flc', delay: number): number {
  const scheduled = SCHEDULES.get(name.toUpperCase())?.findLast(([first]) => first <= frame);
  return scheduled?.[1] ?? ((variant === 'fli' ? (delay * 1000) / 70 : delay) || USUAL_MILLISECONDS);
}
