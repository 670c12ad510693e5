import { InputError } from '../math/input-error.ts';

/** Bad input as plain data, which can cross from a worker. */
export interface Refusal {
  file: string;
  line?: number;
  message: string;
  /** As a terminal shows it. */
  text: string;
}

export type Outcome<Result> = { path: string; result: Result } | { path: string; refusal: Refusal };

/** Bad input as an outcome. Anything else is a bug, and is thrown again. */
export function refusalOf(path: string, error: unknown): Outcome<never> {
  if (!(error instanceof InputError)) throw error;
  return {
    path,
    refusal: {
      file: error.place?.file.name ?? path,
      line: error.line,
      message: `${error.message}. ${error.remedy}`,
      text: error.describe(),
    },
  };
}

/** Runs the work on one file, so that bad input in it hides no other. */
export function outcomeOf<Result>(path: string, work: () => Result): Outcome<Result> {
  try {
    return { path, result: work() };
  } catch (error) {
    return refusalOf(path, error);
  }
}

export const refusalsIn = <Result>(outcomes: Outcome<Result>[]): Refusal[] =>
  outcomes.flatMap((outcome) => ('refusal' in outcome ? [outcome.refusal] : []));

export const resultsIn = <Result>(outcomes: Outcome<Result>[]): { path: string; result: Result }[] =>
  outcomes.filter((outcome) => 'result' in outcome);
