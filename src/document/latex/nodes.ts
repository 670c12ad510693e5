import type { Place } from '../../math/input-error.ts';
import { spanOf } from '../flow.ts';

export interface Command {
  kind: 'command';
  name: string;
  /** One entry for each letter of its signature. It is empty where the argument was left out. */
  args: Node[][];
  place: Place;
}

export interface Environment {
  kind: 'environment';
  name: string;
  args: Node[][];
  nodes: Node[];
  place: Place;
}

export interface DisplayNode {
  kind: 'display';
  /** Of its environment. */
  name: string;
  tex: string;
  place: Place;
}

export type Node =
  | Command
  | Environment
  | DisplayNode
  | { kind: 'group'; nodes: Node[]; place: Place }
  | { kind: 'text'; text: string; place: Place }
  | { kind: 'math'; tex: string; place: Place }
  /** The end of a paragraph, or `&`. */
  | { kind: 'paragraph' | 'tab'; place: Place }
  | { kind: 'unreadable'; what: 'formula' | 'text'; message: string; place: Place };

export const isBlank = (node: Node): boolean =>
  node.kind === 'paragraph' || (node.kind === 'text' && !node.text.trim());

export const childrenOf = (node: Node): Node[] => [
  ...('args' in node ? node.args.flat() : []),
  ...('nodes' in node ? node.nodes : []),
];

/** Every command of one of some names, however deep it stands. */
export function commandsIn(nodes: Node[], ...names: string[]): Command[] {
  return nodes.flatMap((node) =>
    node.kind === 'command' && names.includes(node.name) ? [node] : commandsIn(childrenOf(node), ...names),
  );
}

export const lastArgument = ({ args }: Command): Node[] => args.at(-1) ?? [];

/** An argument that is a key or a number, as it was typed. */
export function literal(nodes: Node[]): string {
  const parts = nodes.map((node) => {
    if (node.kind === 'text') return node.text;
    if (node.kind !== 'command') return literal(childrenOf(node));
    return `\\${node.name}${node.args.map((argument) => `{${literal(argument)}}`).join('')}`;
  });
  return parts.join('').trim();
}

export function placeOf(nodes: Node[]): Place | undefined {
  const [first, last] = [nodes.find((node) => !isBlank(node)), nodes.findLast((node) => !isBlank(node))];
  return first && last && spanOf(first.place, last.place);
}

/** The runs of nodes between separators. */
export function splitAt(nodes: Node[], separates: (node: Node) => boolean): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (separates(node)) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs;
}
