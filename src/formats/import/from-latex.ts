import type { SourceFile } from '../../math/input-error.ts';
import { groupEnd } from '../../math/latex-commands.ts';
import { type Files, refuseLarge, staysInside } from '../decode.ts';
import { Macros } from './macros.ts';
import { DOI, type Line, linesOf, type Manuscript, replaceAcross, type Unread, withoutMarkup } from './manuscript.ts';

const MOST_INPUTS = 200;
const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;

/** The lines of a file without their comments, and with the files that it inputs in their places. */
function gather(file: SourceFile, main: SourceFile, files: Files, unread: Unread[], seen: string[]): Line[] {
  return linesOf(file).flatMap(({ text: raw, place }) =>
    raw
      .replace(/(?<=(?:^|[^\\])(?:\\\\)*)%.*/, '')
      .split(/\\(?:input|include)\s*\{([^}]*)\}/)
      .flatMap((text, i): Line[] => {
        if (i % 2 === 0) return [{ text, place }];
        const name = text.trim();
        const found =
          staysInside(name) && !seen.includes(name) && seen.push(name) <= MOST_INPUTS
            ? (files.read(`${name}.tex`, main) ?? files.read(name, main))
            : undefined;
        if (!found)
          unread.push({
            message: `The input "${name}" was not read: it is missing, read already, or outside the manuscript's folder.`,
            place,
          });
        return found ? gather(found, main, files, unread, seen) : [];
      }),
  );
}

function argumentsOf(text: string, command: string): string[] {
  return [...text.matchAll(new RegExp(String.raw`\\${command}\*?\s*(?:\[[^\]]{0,200}\])?\s*(?=\{)`, 'g'))]
    .slice(0, 100)
    .map(({ 0: head, index }) =>
      text.slice(index + head.length + 1, Math.max(0, groupEnd(text, index + head.length) - 1)),
    );
}

/** Each row of a tabular onto the line where it starts, with tabs between its cells. */
function tabulars(lines: Line[]): Line[] {
  const rules = new RegExp(
    String.raw`\\(hline|toprule|midrule|bottomrule|endhead|endfirsthead|addlinespace)\b|\\c(line|midrule)(\(\w+\))?${GROUP}|\\begin\{(tabular[*xy]?|longtable)\}(\[\w\])?(\s*${GROUP}){1,2}|\\end\{(tabular[*xy]?|longtable)\}`,
    'g',
  );
  const spans = new RegExp(String.raw`\\multi(?:column|row)\{[^}]*\}${GROUP}\s*(${GROUP})`, 'g');
  let [inside, open]: [boolean, Line | undefined] = [false, undefined];
  const apart = lines.flatMap(({ text, place }) =>
    text
      .split(/(?=\\begin\{(?:tabular|longtable))|(?<=\\end\{(?:tabular[*xy]?|longtable)\})/)
      .map((part) => ({ text: part, place })),
  );
  return apart.flatMap(({ text, place }) => {
    inside ||= /\\begin\{(tabular|longtable)/.test(text);
    if (!inside) return [{ text, place }];
    inside = !/\\end\{(tabular|longtable)/.test(text);
    const cells = text
      .replace(rules, '')
      .replace(spans, (_, cell) => cell.slice(1, -1))
      .replace(/\s+/g, ' ')
      .replace(/(?<!\\)&/g, '\t');
    return cells.split(/\\\\(?:\[[^\]]*\])?|\\tabularnewline/).flatMap((piece, i, pieces) => {
      const row = open ?? { text: '', place };
      const started = open === undefined;
      row.text += piece;
      open = i < pieces.length - 1 || !inside || row.text.trim() === '' ? undefined : row;
      return started && piece.trim() !== '' ? [row] : [];
    });
  });
}

export function fromLatex(file: SourceFile, files: Files): Manuscript {
  const unread: Unread[] = [];
  const macros = new Macros();
  const gathered = gather(file, file, files, unread, []);
  const source = gathered.map(({ text }) => text).join('\n');
  refuseLarge(file.name, source.length);
  const learnt = macros.learn(source).split('\n');
  let lines = gathered.map(({ place }, i) => ({ text: macros.expand(learnt[i], place), place }));

  const whole = lines.map(({ text }) => text).join('\n');
  const start = lines.findIndex(({ text }) => text.includes('\\begin{document}'));
  const authors = argumentsOf(whole, 'author')
    .flatMap((list) => list.split(/\\and\b/))
    .flatMap((entry) => withoutMarkup(entry.split('\\\\')[0]).split(/\s*,\s*|\s+and\s+/))
    .filter(Boolean);
  const paper = {
    title: withoutMarkup(argumentsOf(whole, 'title')[0] ?? '') || undefined,
    authors,
    year: /\b(19|20)\d\d\b/.exec(argumentsOf(whole, 'date')[0] ?? '')?.[0],
    journal: withoutMarkup(argumentsOf(whole, 'journal')[0] ?? '') || undefined,
    doi: DOI.exec(argumentsOf(whole, 'doi')[0] ?? '')?.[0],
  };
  lines = lines.slice(Math.max(start, 0));
  lines = replaceAcross(
    lines,
    /\\begin\{(comment|verbatim|lstlisting)\}[\s\S]*?(\\end\{\1\}|$)|\\iffalse\b[\s\S]*?(\\fi\b|$)|\\(end\{document\}|begin\{thebibliography\})[\s\S]*/g,
    () => '',
  );
  lines = replaceAcross(
    lines,
    new RegExp(String.raw`\\(?:sub)*section\*?\s*(${GROUP})`, 'g'),
    (_, title) => `# ${withoutMarkup(title)} #`,
  );
  lines = replaceAcross(lines, /\\begin\{abstract\}/g, () => '# Abstract #');
  let count = 0;
  const captionOf = (table: string): string =>
    `Table ${++count}. ${withoutMarkup(argumentsOf(table, 'caption')[0] ?? '')}`;
  // A caption may stand below its table, and is needed above it.
  lines = replaceAcross(lines, /\\begin\{table\*?\}(?=([\s\S]{0,20000}?)\\end\{table)/g, (_, table) =>
    captionOf(table),
  );
  lines = replaceAcross(
    lines,
    /\\(num|SI|qty)\{([^}]*)\}(?:\{([^}]*)\})?/g,
    (_all, _command, value, unit) => `${value} ${(unit ?? '').replaceAll('\\', ' ')}`,
  );
  lines = replaceAcross(
    lines,
    new RegExp(String.raw`\\(?:makecell|shortstack|thead)(?:\[\w*\])?(${GROUP})`, 'g'),
    (_, cell) => cell.replaceAll('\\\\', ' '),
  );
  lines = replaceAcross(
    lines,
    new RegExp(String.raw`\\(?:tnote|footnote)${GROUP}|\\footnotemark(?:\[\d+\])?`, 'g'),
    () => '',
  );
  // Scripts outside maths, as in `R$_0$` and `\textit{R}\textsubscript{0}`.
  lines = replaceAcross(lines, /\\text(sub|super)script(?=\{)/g, (_, side) => (side === 'sub' ? '_' : '^'));
  lines = replaceAcross(lines, /(?:\\(?:textit|emph)\{R\}|\bR)(?:\$_\{?0\}?\$|(?<=\})_\{0\})/g, () => '$R_0$');
  lines = replaceAcross(lines, /~?\\cite\w*(\[[^\]]*\])*\{([^}]*)\}/g, (_all, _note, keys) => ` [cite ${keys}]`);
  return { paper, unread, lines: tabulars(lines) };
}
