import { InputError, type Place } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { spanOf } from '../flow.ts';
import type { Piece } from './maths.ts';
import type { Node } from './nodes.ts';
import type { Token } from './tokens.ts';

/**
 * The structure of some LaTeX without its words. The parser is slow for each character, and very slow where
 * something is left open, so it gets one character for a run of prose or a formula, and every closing mark.
 */
export interface Skeleton {
  source: string;
  /** What stands at each offset. Groups, environments and commands are still empty. */
  nodes: Map<number, Node>;
}

/** The parser remembers all that it has tried, so it is given a part at a time. */
const PART = 2000;
/** Some thirty times the structure of a long paper. */
const LONGEST = 250_000;

function leafOf(piece: Piece): [source: string, node: Node] {
  if (piece.kind === 'node') return ['.', piece.node];
  const { kind, text, name, place } = piece;
  if (kind === 'command') return ['\\c', { kind, name, args: [], place }];
  if (kind === 'paragraph') return ['.', { kind, place }];
  if (kind === 'unreadable') return ['.', { kind, what: 'text', message: text, place }];
  if (kind === 'sign' && text === '&') return ['.', { kind: 'tab', place }];
  const source = kind === 'space' ? ' ' : /^[[\]*]$/.test(text) ? text : '.';
  return [source, { kind: 'text', text, place }];
}

class Writer {
  readonly parts: Skeleton[] = [{ source: '', nodes: new Map() }];
  private readonly open: Node[] = [];
  private length = 0;
  private last: [source: string, node: Node] | undefined;

  add(piece: Piece): void {
    if (piece.kind === 'begin' && piece.name === 'document') this.begin(piece);
    else if (piece.kind === 'begin')
      this.enter('\\begin{e}', { kind: 'environment', name: piece.name, args: [], nodes: [], place: piece.place });
    else if (piece.kind === 'end') {
      const depth = this.open.findLastIndex((node) => node.kind === 'environment' && node.name === piece.name);
      if (depth >= 0) this.closeTo(depth, piece.place);
    } else if (piece.kind === 'sign' && piece.text === '{')
      this.enter('{', { kind: 'group', nodes: [], place: piece.place });
    else if (piece.kind === 'sign' && piece.text === '}') {
      if (this.open.at(-1)?.kind === 'group') this.closeTo(this.open.length - 1, piece.place);
    } else this.leaf(...leafOf(piece));
  }

  closeTo(depth: number, place?: Place): void {
    for (const node of this.open.splice(depth).reverse()) {
      if (place) node.place = spanOf(node.place, place);
      this.parts[this.parts.length - 1].source += node.kind === 'group' ? '}' : '\\end{e}';
    }
    this.last = undefined;
  }

  /** The body is a mark and not an environment, so that it can be cut into parts. */
  private begin({ place }: Token): void {
    this.closeTo(0, place);
    this.write('\\c', { kind: 'command', name: 'document', args: [], place });
  }

  private enter(source: string, node: Node): void {
    this.write(source, node);
    if (this.open.push(node) > LIMITS.nesting)
      throw new InputError('Braces or environments are nested too deep', 'Check that each one is closed.', node.place);
  }

  private leaf(source: string, node: Node): void {
    const [lastSource, last] = this.last ?? [];
    const continues = lastSource === '.' ? source === '.' || source === ' ' : lastSource === ' ' && source === ' ';
    if (continues && last?.kind === 'text' && node.kind === 'text' && last.place.file === node.place.file) {
      last.text += node.text;
      if (source === '.') last.place = spanOf(last.place, node.place);
    } else if (!(continues && lastSource === ' ')) this.write(source, node);
  }

  private write(source: string, node: Node): void {
    this.length += source.length;
    if (this.length > LONGEST)
      throw new InputError(
        'The manuscript has too much markup',
        'Keep only the model and what is said about it.',
        node.place,
      );
    if (node.kind === 'paragraph' && this.open.length === 0 && this.parts[this.parts.length - 1].source.length > PART)
      this.parts.push({ source: '', nodes: new Map() });
    const part = this.parts[this.parts.length - 1];
    part.nodes.set(part.source.length, node);
    part.source += source;
    this.last = [source, node];
  }
}

export function skeletonsOf(pieces: Piece[]): Skeleton[] {
  const writer = new Writer();
  for (const piece of pieces) writer.add(piece);
  writer.closeTo(0);
  return writer.parts;
}
