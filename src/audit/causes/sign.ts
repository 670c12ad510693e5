import { phrase, say } from '../../language/say.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';
import { byComponent } from './components.ts';

export const sign: Cause = {
  id: 'sign',
  summary: phrase('The printed value is the computed one with its sign lost.'),
  falseAlarms: phrase(
    'Some tables give the size of an index and state its direction in words. A scan can lose a minus sign.',
  ),
  example: exampleCase({ says: ['sensitivity(R0, gamma) = 0.9124'] }),
  candidates: (mismatch) =>
    byComponent(mismatch, (value) => -value, say`The sign may be lost: the size is what we compute.`),
};
