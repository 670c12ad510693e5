import type { Verdict } from '../model/case.ts';
import type { StepId } from './steps/step-names.ts';

// Messages are plain sentences. Names and formulas in them stand between backticks.

export type Note =
  | 'truncated'
  | 'per-cycle'
  | 'at-initial-state'
  | 'same-threshold'
  | 'rounded-inputs'
  | 'round-number'
  | 'within-5-percent'
  | 'whole-range'
  | 'reordered'
  | 'opposite-sign'
  | 'constant-total'
  | 'finite-difference'
  | 'time-averaged'
  | 'unconfirmed-reading';

export interface CauseResult {
  id: string;
  symbols: string[];
  message: string;
}

/** For which values of a missing input a claim would hold. */
export interface Needs {
  input: string;
  /** An open end is null. */
  intervals: [number | null, number | null][];
  /** Such as "`A(0)` > 39.563". */
  text: string;
  /** The left side against the input. */
  curve: [number, number][];
}

export interface Judgement {
  verdict: Verdict;
  impact?: 'conclusion' | 'value';
  /** The left side. */
  computed: number | number[] | boolean | null;
  notes: Note[];
  message: string;
  needs?: Needs;
  /** For a contradiction, how a second route bore it out. */
  confirmation?: string;
  /** Which entries of a matrix (row by row), eigenvalues, or powers of a polynomial differ, counted from 0. */
  differing?: number[];
}

/** Whether a claim holds, exactly or approximately. */
export const isConfirmed = ({ verdict }: { verdict: Verdict }): boolean =>
  verdict === 'reproduced' || verdict === 'approximate';

export const undetermined = (message: string): Judgement => ({
  verdict: 'undetermined',
  computed: null,
  notes: [],
  message,
});

export interface ClaimResult extends Judgement {
  id: string;
  says: string;
  label?: string;
  at?: string;
  /** The paper's own words, with its maths between dollar signs. */
  quote?: string;
  line: number;
  /** The step of the derivation that it belongs to, if any. */
  step?: StepId;
  /** Absent for the model as printed. */
  scenario?: string;
  expect?: Verdict;
  reply?: string;
  causes: CauseResult[];
}

export interface Finding {
  rule: string;
  /** Present when an ordinary value would put R0 on the other side of 1. */
  impact?: 'conclusion';
  /** Present in a draft whose reading has not proved itself. The finding is then only worth a look. */
  notes?: ['unconfirmed-reading'];
  symbols: string[];
  message: string;
}

/** Whether a finding is about what is given for a name. The others are about equations. */
export const isAboutValues = ({ rule }: Finding): boolean =>
  ['implausible-rate', 'missing-input', 'unused-parameter'].includes(rule);

/** One change that would explain several claims at once. */
export interface SharedCause extends CauseResult {
  explains: string[];
  /** Claims about values that would still fail with the change, or would begin to. */
  leaves: string[];
}

/** The first step of the derivation that we could not reproduce. */
export interface FirstFailure {
  step: StepId;
  claim: string;
  /** The later contradicted claims that hold once this one is taken as printed. */
  follows: string[];
  message: string;
}

/** How much of what the paper states an audit speaks for. */
export interface Coverage {
  /** The results that were found, whether or not they could be restated as claims. */
  found: number;
  /** The claims with a verdict other than `undetermined`. */
  decided: number;
  unread: string[];
}

/** What `epiaudit check --json` prints for a case. */
export interface Audit {
  id: string;
  title: string;
  claims: ClaimResult[];
  findings: Finding[];
  sharedCauses: SharedCause[];
  firstFailure?: FirstFailure;
  /** Whether a program read the paper, and no person has confirmed its reading. */
  unreviewed: boolean;
  coverage: Coverage;
}

export const unmetExpectations = ({ claims }: Audit): ClaimResult[] =>
  claims.filter(({ expect, verdict }) => expect && expect !== verdict);

/** Whether `check` passes: every contradiction is expected, and every expectation met. */
export const passes = ({ claims }: Audit): boolean =>
  claims.every(({ expect, verdict }) => (expect ? expect === verdict : verdict !== 'contradicted'));
