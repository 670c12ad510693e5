import { phrase } from '../language/say.ts';
import type { Expr } from '../math/expression.ts';
import type { Snippet } from '../math/input-error.ts';
import type { Model } from './model.ts';

export const VERDICTS = ['reproduced', 'approximate', 'contradicted', 'undetermined'] as const;
export type Verdict = (typeof VERDICTS)[number];

export type Relation = '=' | '≈' | '<' | '>' | '<=' | '>=';

export type Point = 'dfe' | 'endemic';

/** A matrix of the derivation. `inverse` is V⁻¹, and `ngm` is F V⁻¹. */
export interface MatrixName {
  name: 'jacobian' | 'F' | 'V' | 'inverse' | 'ngm';
  at: Point;
  /** The states of its rows, where the claim names them. */
  states?: string[];
}

export type Equality = '=' | '≈';

/** A printed matrix, or its eigenvalues, or its characteristic polynomial. */
export type MatrixAssertion = { of: MatrixName; relation: Equality } & (
  | { kind: 'matrix'; rows: Expr[][] }
  | { kind: 'eigenvalues'; values: Expr[] }
  | { kind: 'polynomial'; variable: string; polynomial: Expr }
);

/** The adjoint equation of a state, or the characterisation of a control. */
export interface ControlAssertion {
  kind: 'adjoint' | 'optimal';
  subject: string;
  right: Expr;
}

export type Assertion =
  | MatrixAssertion
  | ControlAssertion
  | { kind: 'backward'; parameter: string; negated: boolean }
  | { kind: 'comparison'; left: Expr; relation: Relation; right: Expr }
  | { kind: 'property'; property: 'stable' | 'exists'; subject: Point; negated: boolean };

export interface Scenario {
  /** Empty for the model as printed. */
  id: string;
  label: string;
  variant?: string;
  /** The values that it changes, by input. */
  set: Map<string, Expr>;
  /** Whether it is the editor's repair, and not something that the paper prints. */
  corrected: boolean;
  model: Model;
}

export interface Claim {
  id: string;
  says: string;
  assertion: Assertion;
  scenario: Scenario;
  label?: string;
  at?: string;
  /** The paper's own words, with its maths between dollar signs. */
  quote?: string;
  /** Why a mismatch here may be a misreading. It counts only while the case is unreviewed. */
  doubt?: string;
  expect?: Verdict;
  reply?: string;
  /** Its line in the case file. */
  line: number;
}

export interface Paper {
  title?: string;
  authors: string[];
  year?: string;
  journal?: string;
  volume?: string;
  issue?: string;
  pages?: string;
  doi?: string;
  url?: string;
  licence?: string;
}

/**
 * Two of the alternatives to a reading, under which what is missing may be just what a rule looks for. Verdicts depend
 * on them, so a draft in any language holds them in English.
 */
export const INCOMPLETE = {
  system: phrase('The system was not read whole.'),
  paper: phrase('Part of the paper could not be read, and may bear on the results.'),
};

/** What a program that read the paper has to say of its own reading. */
export interface ReadingNotes {
  /** How many results it found. Those that it could not restate are among them, and are no claims. */
  found: number;
  /** What it could not read, or left out. */
  unread: string[];
  /** How else the paper could be read. With none, the draft is the only reading that the text allows. */
  alternatives: string[];
  /** What it checked that bears the reading out, beyond the claims. */
  support: string[];
}

export interface Case {
  id: string;
  title: string;
  summary?: string;
  disease?: string;
  paper: Paper;
  /** How the model was taken from the paper, and what had to be inferred. */
  transcription?: string;
  /** Marks a draft that no editor has checked against the paper. */
  unreviewed: boolean;
  reading?: ReadingNotes;
  reply?: string;
  model: Model;
  /** Undefined when the case does not say how long its simulations run. */
  until?: number;
  /** The model as printed comes first. */
  scenarios: Scenario[];
  claims: Claim[];
  prose: Snippet;
}

/** The functions of a claim, with the least and the most arguments of each. */
export const QUANTITIES: ReadonlyMap<string, [number, number]> = new Map(
  Object.entries<[number, number]>({
    dfe: [1, 500],
    endemic: [1, 500],
    peak: [1, 1],
    peak_time: [1, 1],
    trough: [1, 1],
    at: [2, 2],
    limit: [1, 1],
    sensitivity: [2, 2],
    change: [3, 3],
    threshold: [1, 1],
  }),
);

/** The symbol for R0 in a claim. No declared name can be spelled so. */
export const R0 = 'ℛ₀';

/** The imaginary unit in a list of eigenvalues, likewise. */
export const IMAGINARY = 'ⅈ';
