import { encodeWav, PC_TIMER_HERTZ, squareWave } from '../../media/index.js';
import type { AssetWriter } from '../kit.js';

/** The pitch that a divisor of the PC's timer gives. 0 is silence. */
export const hertzOfDivisor = (divisor: number) => (divisor === 0 ? 0 : PC_TIMER_HERTZ / divisor);

/** Adds a WAV of an effect that holds each of its `steps` for one tick. `hertzOf` returns 0 for silence. */
export function previewSpeaker(
  writer: AssetWriter,
  steps: readonly number[],
  hertzOf: (step: number) => number,
  ticksPerSecond = 140,
): void {
  const tones = () => steps.map((step) => ({ hertz: hertzOf(step), seconds: 1 / ticksPerSecond }));
  writer.preview('.wav', () => encodeWav(squareWave(tones())));
}
