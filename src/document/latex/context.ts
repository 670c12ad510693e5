import type { Unreadable } from '../document.ts';
import type { Flow } from '../flow.ts';
import type { Counters } from './counters.ts';
import type { Node } from './nodes.ts';
import type { References } from './references.ts';

export interface Theorem {
  word: string;
  counter?: string;
}

/** What one run through a manuscript carries along. */
export interface Context {
  counters: Counters;
  references: References;
  /** The environments that `\newtheorem` has declared. */
  theorems: Map<string, Theorem>;
  /** Footnotes and gaps met in running text, which wait for the end of their paragraph or table. */
  asides: (Extract<Flow, { kind: 'paragraph' }> | Unreadable)[];
  /** What a caption here would belong to. */
  float?: 'table' | 'figure';
  floatNumber?: string;
  /** Inside `subequations`: their common number, and how many there have been. */
  subequations?: { number: string; count: number };
  /** Reads what a construct holds. */
  flowOf(nodes: Node[], context: Context): Flow[];
}
