import { type Atom, atomOf, CLOSERS, isSign, NEW_CELL, NEW_ROW, spell, WIDE_GAP, within } from './atom.ts';

/** A stretch of maths between words: a name, a number, or a chain such as `a = b = c`. */
export interface Phrase {
  sides: Atom[][];
  /** The sign between each side and the next. */
  relations: string[];
  /** Its place in the plain text. */
  start: number;
  end: number;
}

export const RELATIONS = ['=', '≈', '~', '<', '>', '<=', '>=', '!=', '∈', '→'];
const OPERATORS = ['+', '-', '*', '/'];
const GAPS = [NEW_ROW, NEW_CELL, WIDE_GAP];
const STOPS = [',', ';', ':', '⇒', '∀', '"', '“', '”', '•', '?', '¶'];

const isProse = ({ kind }: Atom): boolean => kind === 'word' || kind === 'citation';
const hasRelation = (atoms: Atom[]): boolean => atoms.some((atom) => isSign(atom, ...RELATIONS));

/** Opens the brackets of a remark, such as "(with b = 2)" or "the rate (b) is", which are punctuation and no maths. */
function opened(atoms: Atom[]): Atom[] {
  return atoms.flatMap((atom, i) => {
    if (atom.kind !== 'group') return atom;
    const [before, after, [inside = []]] = [atoms[i - 1], atoms[i + 1], atom.parts];
    const isArgument = before?.kind === 'letter' && !atom.apart && inside.length <= 3 && !inside.some(isProse);
    const isAside =
      atom.apart && before?.kind === 'number' && (!after || isProse(after) || isSign(after, ...STOPS, '.'));
    const standsAlone =
      (!before ||
        isProse(before) ||
        (atom.apart &&
          before.kind === 'letter' &&
          inside[0]?.kind === 'number' &&
          !inside.some((item) => isSign(item, '+') || item.kind === 'letter'))) &&
      (!after || isProse(after) || isSign(after, ...STOPS, '.', NEW_ROW)) &&
      !inside.some((item) => isSign(item, ',', ';'));
    const isTuple = inside.filter((item) => isSign(item, '=')).length > 1 && isSign(before, '=');
    const isPanel =
      /^([a-h]|i+)$/.test(spell(inside)) &&
      !!after?.apart &&
      (!before || isProse(before) || isSign(before, ...STOPS, '.'));
    const isRemark =
      isPanel || (inside.some(isProse) && !isSign(before, '/', '*')) || hasRelation(inside) || standsAlone || isAside;
    if (isArgument || isTuple || !isRemark) return [atom];
    const bracket = (text: string, apart: boolean): Atom => atomOf('word', text, { apart });
    return [bracket(atom.text, atom.apart), ...opened(inside), bracket(CLOSERS[atom.text] ?? '', false)];
  });
}

/** A full stop between two factors multiplies, as in `S.I`. */
function isStop(atoms: Atom[], at: number): boolean {
  const [atom, next] = [atoms[at], atoms[at + 1]];
  // A colon between two factors is a misprint, and ending the equation there would hide it.
  if (
    isSign(atom, ':') &&
    atoms[at - 1]?.kind === 'group' &&
    atoms[at - 2]?.kind === 'sign' &&
    next?.kind === 'letter' &&
    !next.apart
  )
    return false;
  if (!isSign(atom, '.')) return isProse(atom) || isSign(atom, ...STOPS);
  return !next || next.apart || next.kind === 'sign' || isProse(next) || isProse(atoms[at - 1] ?? atom);
}

interface Piece {
  atoms: Atom[];
  start: number;
  end: number;
  /** What stands before it: a gap in the layout, a comma, or words. */
  follows: 'gap' | 'comma' | 'words';
}

const isDerivative = ({ kind, accent, parts }: Atom): boolean =>
  accent === 'dot' || (kind === 'fraction' && /^[d∂] ?t$/.test(spell(parts[1])));

function piecesOf(atoms: Atom[]): { plain: string; pieces: Piece[] } {
  const pieces: Piece[] = [];
  let [plain, follows]: [string, Piece['follows'] | undefined] = ['', 'words'];
  // Reading the end of a text that is being built would copy it each time.
  let last = '';
  const write = (text: string): void => {
    plain += text;
    last = text.at(-1) ?? last;
  };
  for (const [i, atom] of atoms.entries()) {
    const isGap = isSign(atom, ...GAPS);
    if ((atom.apart || isGap || (atom.kind === 'word' && /\w/.test(last) && /^\w/.test(atom.text))) && last !== ' ')
      write(' ');
    const start = plain.length;
    if (!isGap) write(spell([atom]));
    if (isGap) follows ??= 'gap';
    else if (isStop(atoms, i)) follows = isSign(atom, ',', '.') && follows !== 'words' ? 'comma' : 'words';
    else {
      // Equations that lost the break between them.
      const runsOn =
        isDerivative(atom) &&
        atoms[i - 1]?.kind !== 'sign' &&
        hasRelation(pieces.at(-1)?.atoms ?? []) &&
        atoms.slice(i + 1, i + 4).some((next) => isSign(next, '='));
      if (follows || runsOn) pieces.push({ atoms: [], start, end: start, follows: follows ?? 'words' });
      const piece = pieces[pieces.length - 1];
      piece.atoms.push(atom);
      [piece.end, follows] = [plain.length, undefined];
    }
  }
  return { plain, pieces };
}

const isEquationNumber = ({ atoms }: Piece): boolean => /^\([A-Z]?\.?[1-9]\d?(\.\d+)?[a-z]?\)$/.test(spell(atoms));

function continues(piece: Piece, previous: Piece, next: Piece | undefined): boolean {
  if (piece.follows === 'words') return false;
  const startsWithOperator = isSign(piece.atoms[0], ...OPERATORS);
  if (isSign(piece.atoms[0], ...RELATIONS) || isSign(previous.atoms.at(-1), ...OPERATORS, ...RELATIONS)) return true;
  if (piece.follows === 'comma')
    return (
      startsWithOperator &&
      !hasRelation(piece.atoms) &&
      within(piece.atoms).some(({ kind }) => kind === 'letter') &&
      hasRelation(previous.atoms)
    );
  if (!hasRelation(previous.atoms)) return startsWithOperator;
  const isLeftSide = hasRelation(piece.atoms) || (next?.follows === 'gap' && isSign(next.atoms[0], ...RELATIONS));
  return !isLeftSide || (startsWithOperator && !piece.atoms.some(isDerivative));
}

function phraseOf({ atoms, start, end }: Piece): Phrase {
  const phrase: Phrase = { sides: [[]], relations: [], start, end };
  for (const atom of atoms) {
    const side = phrase.sides[phrase.sides.length - 1];
    if (!isSign(atom, ...RELATIONS)) side.push(atom);
    else if (side.length > 0 || phrase.sides.length === 1) {
      phrase.relations.push(atom.text);
      phrase.sides.push([]);
    }
  }
  return phrase;
}

/** Cuts a sentence or a display into its stretches of maths. A line that has no left side continues the one before. */
export function phrasesOf(atoms: Atom[]): { plain: string; phrases: Phrase[] } {
  const { plain, pieces } = piecesOf(opened(atoms));
  const joined: Piece[] = [];
  for (const [i, piece] of pieces.entries()) {
    const previous = joined.at(-1);
    if (
      previous &&
      piece.follows !== 'words' &&
      isEquationNumber(piece) &&
      !isSign(previous.atoms.at(-1), ...OPERATORS, '=')
    )
      continue;
    if (previous && continues(piece, previous, pieces[i + 1])) {
      previous.atoms.push(...piece.atoms);
      previous.end = piece.end;
    } else joined.push(piece);
  }
  return { plain, phrases: joined.map(phraseOf) };
}
