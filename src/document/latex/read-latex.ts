import type { Files } from '../../formats/decode.ts';
import type { SourceFile } from '../../math/input-error.ts';
import { placeCaptions } from '../captions.ts';
import type { Document } from '../document.ts';
import { type Flow, nestSections } from '../flow.ts';
import { flowOf } from './blocks.ts';
import type { Context } from './context.ts';
import { Counters } from './counters.ts';
import { expand } from './expand.ts';
import { paperOf } from './front-matter.ts';
import type { Node } from './nodes.ts';
import { parse } from './parse.ts';
import { References } from './references.ts';

const contextOf = (references: References): Context => ({
  counters: new Counters(),
  references,
  theorems: new Map(),
  asides: [],
  flowOf,
});

/** A preamble prints nothing, but it sets counters, may lack an input, and in some classes holds the abstract. */
function run(nodes: Node[], references: References): Flow[] {
  const context = contextOf(references);
  const start = nodes.findIndex((node) => node.kind === 'command' && node.name === 'document');
  const preamble = flowOf(nodes.slice(0, start + 1), context).filter(
    (item) => item.kind === 'section' || (item.kind === 'unreadable' && item.what === 'text'),
  );
  return [...preamble, ...flowOf(nodes.slice(start + 1), context)];
}

export function readLatex(file: SourceFile, files: Files): Document {
  const nodes = parse(expand(file, files));
  const references = new References();
  const firstRun = run(nodes, references);
  const flow = references.looksAhead ? run(nodes, references) : firstRun;
  return { paper: paperOf(nodes, contextOf(references)), blocks: nestSections(placeCaptions(flow)) };
}
