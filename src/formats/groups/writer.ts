import { InputError, type Snippet } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { type Binding, type Groups, labelsOf } from './indices.ts';
import type { Item, Span } from './template.ts';

/** Some of the text that is written out, and the source that it stands for. */
interface Piece extends Span {
  text: string;
}

/** The pieces as one text, in which an error still points into the file. */
function joined(pieces: Piece[], source: Snippet): Snippet {
  const text = pieces.map((piece) => piece.text).join('');
  const origin = (offset: number): Span => {
    let left = offset;
    for (const { text: own, start, end } of pieces) {
      if (left < own.length)
        return own.length === end - start ? { start: start + left, end: start + left + 1 } : { start, end };
      left -= own.length;
    }
    const end = pieces.at(-1)?.end ?? 0;
    return { start: end, end: end + 1 };
  };
  return {
    text,
    place(start = 0, end = text.length) {
      const from = origin(start).start;
      return source.place(from, Math.max(from + 1, origin(Math.max(start, end - 1)).end));
    },
  };
}

/** What a piece takes of the allowance beside its text, in characters. */
const PIECE_OVERHEAD = 10;

/** Writes templates out, group by group, within one allowance for the whole model. */
export class Writer {
  readonly groups: Groups;
  private room: number = LIMITS.fileBytes;

  constructor(groups: Groups) {
    this.groups = groups;
  }

  write(source: Snippet, items: Item[], binding: Binding): Snippet {
    return joined(this.sequence(source, items, binding) ?? [{ text: '0', start: 0, end: source.text.length }], source);
  }

  /** Terms and what separates them. A term that names a group beyond the ends is left out; undefined if all are. */
  private sequence(source: Snippet, items: Item[], binding: Binding): Piece[] | undefined {
    const sides: Item[][][] = [[[]]];
    for (const [i, item] of items.entries()) {
      const side = sides[sides.length - 1];
      // A line may end in the middle of a term.
      const isBreak = item.kind === 'break' && source.text[item.start] !== '\n';
      if (isBreak) sides.push([[item]], [[]]);
      else if (item.kind === 'sign' && i > 0) side.push([item]);
      else side[side.length - 1].push(item);
    }
    const written = sides.map((terms) => {
      const kept = terms.map((term) => this.term(source, term, binding));
      const isEmptied = kept.includes(undefined) && kept.flat().every((piece) => !piece?.text.trim());
      return isEmptied ? undefined : kept.flatMap((pieces) => pieces ?? []);
    });
    if (written.length === 1) return written[0];
    return written.flatMap((pieces, i) => pieces ?? [{ ...sides[i].flat()[0], text: ' 0 ' }]);
  }

  private term(source: Snippet, items: Item[], binding: Binding): Piece[] | undefined {
    const written = items.map((item) => this.item(source, item, binding));
    return written.includes(undefined) ? undefined : written.flatMap((pieces) => pieces ?? []);
  }

  private item(source: Snippet, item: Item, binding: Binding): Piece[] | undefined {
    const { start, end } = item;
    const refuse = (problem: string, remedy: string): never => {
      throw new InputError(problem, remedy, source.place(start, end));
    };
    const piece = (from: number, to: number, text = source.text.slice(from, to)): Piece => {
      this.room -= text.length + PIECE_OVERHEAD;
      if (this.room < 0) refuse('The model is too large once its groups are written out', 'Use fewer groups or sums.');
      return { text, start: from, end: to };
    };
    const positionOf = (letter: string): number =>
      binding.get(letter) ??
      refuse(
        `Nothing says which group "${letter}" is here`,
        `Put ${letter} in the name on the left, or add over it with sum(${letter}, …).`,
      );

    if (item.kind === 'subscript') {
      const labels = item.parts.map((part) =>
        typeof part === 'string' ? part : labelsOf(this.groups, part.letter)[positionOf(part.letter) + part.shift],
      );
      // The space keeps a label from running into what follows, as in `S_{i}I_{j}` or `min(S_i,2)`.
      const gap = /[\w,.]/.test(source.text[end] ?? '') ? ' ' : '';
      const written = piece(start, end, `_${labels.join('_')}${gap}`);
      return labels.some((label) => label === undefined) ? undefined : [written];
    }
    if (item.kind === 'bracket') {
      const inner = this.sequence(source, item.items, binding);
      return inner && [piece(start, start + 1), ...inner, piece(end - 1, end)];
    }
    if (item.kind !== 'sum') return [piece(start, end)];
    if (binding.has(item.letter))
      refuse(`The index "${item.letter}" is already in use here`, 'Add over another, declared as in "i, j: 16".');
    if (item.items.every(({ start: from, end: to }) => !source.text.slice(from, to).trim()))
      refuse('This sum is empty', 'Write sum(j, c_ij I_j).');
    const skipped = item.except && labelsOf(this.groups, item.except)[positionOf(item.except)];
    const terms = labelsOf(this.groups, item.letter).flatMap((label, at) => {
      const inner = label !== skipped && this.sequence(source, item.items, new Map(binding).set(item.letter, at));
      return inner ? [inner] : [];
    });
    const isSigned = (pieces: Piece[]): boolean => /^\s*[-+−]/.test(pieces.find(({ text }) => text.trim())?.text ?? '');
    const sum = terms.flatMap((pieces, i) =>
      i === 0 || isSigned(pieces) ? pieces : [piece(start, start + 1, ' + '), ...pieces],
    );
    return terms.length > 0 ? [piece(start, start + 1, '('), ...sum, piece(end - 1, end, ')')] : undefined;
  }
}
