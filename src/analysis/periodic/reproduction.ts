import { reproductionNumber } from '../next-generation.ts';
import type { Setting } from '../setting.ts';
import { averaged } from './held-rates.ts';

/** R0 of the ordinary model in which each seasonal rate is at its mean. It is no threshold of the seasonal one. */
export const averagedReproductionNumber = (setting: Setting): number => reproductionNumber(averaged(setting));
