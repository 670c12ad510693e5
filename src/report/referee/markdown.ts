import { say } from '../../language/say.ts';
import type { Notation } from '../data/notation.ts';
import { formulaIn } from '../quote.ts';
import { withGroupedDigits } from '../typeset.ts';
import type { Block, Line, Outline, Part } from './outline.ts';

function escaped(text: string, isOurs = false): string {
  const inert = text.replace(/[\\`*_[\]<>$#|&~]/g, '\\$&').replace(/\s+/g, ' ');
  return isOurs ? withGroupedDigits(inert) : inert;
}

const texText = (tex: string): string => withGroupedDigits(tex, '\\,').replaceAll('<', '\\lt ');

function lineText(line: Line, notation: Notation): string {
  const parts =
    typeof line === 'string'
      ? line
          .split(/`([^`]+)`/)
          .map((part, i) =>
            i % 2 === 1 && Object.hasOwn(notation, part) ? `$${texText(notation[part])}$` : escaped(part, i % 2 === 0),
          )
      : line.map((piece) => (typeof piece === 'string' ? escaped(piece) : `$${texText(piece.tex)}$`));
  // Text that starts as a list or a rule does must not become one.
  return parts.join('').replace(/^ ?(\d+(?=[.)]( |$))|(?=[-+]))/, '$1\\');
}

function blockText(block: Block, notation: Notation): string {
  if (typeof block === 'string') return lineText(block, notation);
  if ('verbatim' in block) return lineText(block.verbatim, notation);
  if ('tex' in block) return `$$${texText(block.tex)}$$`;
  if ('items' in block) return block.items.map((item) => `- ${lineText(item, notation)}`).join('\n');
  if ('quote' in block) {
    const tex = formulaIn(block.quote);
    return `> ${tex ? `$$${tex}$$` : lineText(block.quote, notation)}`;
  }
  const printed = texText(block.printed).replaceAll('|', '\\vert ');
  return `| ${say`Printed, as we read it`} | ${say`Computed`} |\n|---|---|\n| $${printed}$ | ${escaped(block.computed, true)} |`;
}

function partText({ title, opening, comments, closing, notation }: Part): string[] {
  const heading = title ? '###' : '##';
  const texts = (blocks: Block[]): string[] => blocks.map((block) => blockText(block, notation));
  const numbered = comments.map((comment, i) =>
    [`${i + 1}. **${lineText(comment.title, notation)}.**`, ...texts(comment.blocks)]
      .join('\n\n')
      .replace(/\n(?=.)/g, `\n${' '.repeat(`${i + 1}. `.length)}`),
  );
  return [
    ...(title ? [`## ${lineText(title, notation)}`] : []),
    ...texts(opening),
    ...(comments.length > 0 ? [`${heading} ${say`Comments`}`, ...numbered] : []),
    ...closing.flatMap((section) => [`${heading} ${section.title}`, ...texts(section.blocks)]),
  ];
}

export function outlineToMarkdown({ title, opening, parts }: Outline): string {
  const [heading, ...lines] = [{ verbatim: [title] }, ...opening].map((block) => blockText(block, parts[0].notation));
  return `${[`# ${heading}`, ...lines, ...parts.flatMap(partText)].join('\n\n')}\n`;
}
