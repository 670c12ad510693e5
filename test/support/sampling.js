// `npm run test:quick` tries a share of the inputs of each test that sweeps over many. `npm test` tries them all.
export const IS_QUICK = process.env.TEST_MODE === 'quick';
const STEP = IS_QUICK ? 20 : 1;

/** How many inputs to try, of the number in a full run. */
export const share = (count) => Math.ceil(count / STEP);

/** The inputs to try, evenly spread, of those in a full run. */
export const sample = (inputs) => inputs.filter((_, i) => i % STEP === 0);
