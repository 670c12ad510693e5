/** Running text in a short notation: «italic», $maths$, ‹sub 0›, ‹mark a›, ⏎ for a break and ⍽ for a tie. */
export function written(content) {
  const parts = content.map((inline) => {
    if (inline.kind === 'text') return inline.italic ? `«${inline.text}»` : inline.text;
    if (inline.kind === 'math') return `$${inline.tex}$`;
    if (inline.kind === 'script') return `‹${inline.side} ${written(inline.content)}›`;
    return inline.kind === 'break' ? '⏎' : `‹${inline.kind} ${inline.text}›`;
  });
  return parts.join('').replaceAll('\u00a0', '⍽');
}

const named = (kind, number) => (number ? `${kind} ${number}` : kind);

/** A cell that is the same object as its neighbour is an arrow towards it. */
function rowsOf({ rows, headerRows }) {
  const cell = (y, x) => {
    if (rows[y][x] === rows[y][x - 1]) return '←';
    return rows[y][x] === rows[y - 1]?.[x] ? '↑' : written(rows[y][x].content);
  };
  return rows.map((row, y) => `  ${y < headerRows ? '#' : '|'} ${row.map((_, x) => cell(y, x)).join(' | ')}`.trimEnd());
}

function linesOf(block) {
  switch (block.kind) {
    case 'section':
      return [`section: ${block.title}`, ...block.blocks.flatMap(linesOf).map((line) => `  ${line}`)];
    case 'paragraph':
      return [written(block.content)];
    case 'formula':
      return ['formula:', ...block.rows.map(({ tex, number }) => `  ${number ? `(${number}) ` : ''}${tex}`)];
    case 'table':
      return [
        `${named('table', block.number)}: ${written(block.caption)}`.trimEnd(),
        ...rowsOf(block),
        ...(block.notes.length > 0 ? [`  notes: ${written(block.notes)}`] : []),
      ];
    case 'figure':
      return [`${named('figure', block.number)}: ${written(block.caption)}`];
    default:
      return [`unreadable ${block.what}: ${block.message}`];
  }
}

/** A document's tree as indented lines, to stand beside its input. */
export const outlineOf = ({ blocks }) => `${blocks.flatMap(linesOf).join('\n')}\n`;

export const allBlocks = (blocks) => blocks.flatMap((block) => [block, ...allBlocks(block.blocks ?? [])]);

export const sourceAt = ({ file, start, end }) => file.text.slice(start, end);
