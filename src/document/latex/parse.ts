import type * as Ast from '@unified-latex/unified-latex-types';
import { gobbleArguments } from '@unified-latex/unified-latex-util-arguments';
import { parseMinimal } from '@unified-latex/unified-latex-util-parse';
import { spanOf } from '../flow.ts';
import { gatherMaths } from './maths.ts';
import type { Node } from './nodes.ts';
import { ENVIRONMENT_SIGNATURES, signatureOf } from './signatures.ts';
import { type Skeleton, skeletonsOf } from './skeleton.ts';
import type { Token } from './tokens.ts';

/** How far to look for a command's arguments, so that a `[` which never closes costs little. */
const REACH = 60;

/** Puts the words back into the parser's tree, and gives each command its arguments. */
function fill(parsed: Ast.Node[], skeleton: Skeleton): Node[] {
  const original = (node: Ast.Node): Node | undefined => skeleton.nodes.get(node.position?.start.offset ?? -1);
  const argumentsAt = (siblings: Ast.Node[], start: number, signature: string): [Node[][], number] => {
    const { args, nodesRemoved } = gobbleArguments(siblings.slice(start, start + REACH), signature);
    return [args.map(({ content }) => fill(content, skeleton)), nodesRemoved];
  };
  const nodes: Node[] = [];
  for (let at = 0; at < parsed.length; at++) {
    const [found, node] = [parsed[at], original(parsed[at])];
    if (!node) continue;
    const signature = node.kind === 'command' && signatureOf(node.name);
    if (node.kind === 'command' && signature) {
      const [args, taken] = argumentsAt(parsed, at + 1, signature);
      at += taken;
      nodes.push({ ...node, args, place: spanOf(node.place, (original(parsed[at]) ?? node).place) });
    } else if (node.kind === 'environment' && found.type === 'environment') {
      const own = ENVIRONMENT_SIGNATURES.get(node.name) ?? 'o';
      const [args, taken] = own ? argumentsAt(found.content, 0, own) : [[], 0];
      nodes.push({ ...node, args, nodes: fill(found.content.slice(taken), skeleton) });
    } else if (node.kind === 'group' && found.type === 'group')
      nodes.push({ ...node, nodes: fill(found.content, skeleton) });
    else nodes.push(node);
  }
  return nodes;
}

export function parse(tokens: Token[]): Node[] {
  return skeletonsOf(gatherMaths(tokens)).flatMap((skeleton) => fill(parseMinimal(skeleton.source).content, skeleton));
}
