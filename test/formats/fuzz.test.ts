// A short run of the fuzzer on our own fixtures. `npm run fuzz` is the long one, on real files.
import { expect, test } from 'vitest';
import { randomFor } from '../../tools/fuzz/random.js';
import { seedsIn } from '../../tools/fuzz/seeds.js';
import { faultIn, nextTrial } from '../../tools/fuzz/trial.js';
import { SAMPLES } from '../support/samples.js';
import { fileSet } from '../support/trees.js';

const CASES_A_FORMAT = Number(process.env.FUZZ_CASES ?? 15);

test.each(SAMPLES)('$title, damaged, ends in a result or a located error', async ({ files }) => {
  const faults = new Set();
  for (const [at, seeds] of (await seedsIn([fileSet(files)])).entries()) {
    for (let number = 0; number < CASES_A_FORMAT; number++) {
      const trial = await nextTrial([seeds], randomFor(at, number));
      const fault = await faultIn(trial);
      if (fault) faults.add(`${trial.format} (${trial.kind}) ${fault}`);
    }
  }
  expect([...faults]).toEqual([]);
});
