import type { Inline } from '../document.ts';
import { mathOf, textOf, tidy, unbroken } from '../running-text.ts';
import { accentOf, characterOf, withLigatures } from './characters.ts';
import type { Context } from './context.ts';
import { type Command, lastArgument, literal, type Node } from './nodes.ts';
import { isReference } from './references.ts';
import { isCitation, WRAPPERS } from './signatures.ts';

const ITALIC = /^(textit|emph|textsl|mathit)$/;
const FACE_SWITCH = /^(?:(it|em|sl|itshape|slshape)|rm|upshape|normalfont)$/;

/** The mark of a note. Its words, if it has any, follow the paragraph. */
function noteOf(command: Command, context: Context): Inline[] {
  const { name, args, place } = command;
  if (name === 'tnote')
    return [{ kind: 'mark', text: literal(args[0]).replace(/^\\(\w+)$/, (all, word) => characterOf(word) ?? all) }];
  const given = name === 'tablefootnote' ? '' : literal(args[0]);
  const marks: Inline[] =
    name === 'footnotetext' ? [] : [{ kind: 'mark', text: given || context.counters.step('footnote') }];
  const words = name === 'footnotemark' ? [] : unbroken(inlinesOf(lastArgument(command), context));
  if (words.length > 0) context.asides.push({ kind: 'paragraph', content: [...marks, ...words], place });
  return marks;
}

function commandOf(command: Command, context: Context, italic: boolean): Inline[] {
  const { name, args } = command;
  const inner = (slanted = italic): Inline[] => inlinesOf(lastArgument(command), context, slanted);
  const keys = (): string[] =>
    literal(lastArgument(command))
      .split(',')
      .map((key) => key.trim());
  const [character, accent] = [characterOf(name), accentOf(name)];
  if (character) return [textOf(character, italic)];
  if (accent) {
    const [first, ...rest] = inner();
    if (first?.kind !== 'text') return first ? [first, ...rest] : [textOf(/[~^]/.test(name) ? name : '')];
    return [{ ...first, text: first.text.trimStart().replace(/^./u, `$&${accent}`) }, ...rest];
  }
  if (name === 'textsubscript' || name === 'textsuperscript')
    return [{ kind: 'script', side: name === 'textsubscript' ? 'sub' : 'sup', content: tidy(inner()) }];
  if (ITALIC.test(name)) return inner(true);
  if (/^(\\|newline|linebreak|par|tabularnewline)$/.test(name)) return [{ kind: 'break' }];
  if (WRAPPERS.has(name)) return inner();
  if (isCitation(name)) return [{ kind: 'citation', text: `[${keys().join(', ')}]` }];
  if (isReference(name))
    return [textOf(context.references.printed(name, name.endsWith('range') ? args.map(literal) : keys()), italic)];
  if (/^(tnote|(table)?footnote|footnote(mark|text))$/.test(name)) return noteOf(command, context);
  if (name === 'texorpdfstring') return inlinesOf(args[0], context, italic);
  if (name === 'item') return [{ kind: 'break' }, ...inner(), textOf(' ')];
  if (name === 'label') context.references.label(literal(args[0]));
  return [];
}

/** Running text. A command that we do not know prints nothing, and the groups after it print their words. */
export function inlinesOf(nodes: Node[], context: Context, startsItalic = false): Inline[] {
  let italic = startsItalic;
  return nodes.flatMap((node, at): Inline[] => {
    switch (node.kind) {
      case 'text': {
        const before = nodes[at - 1];
        const endsName = before?.kind === 'command' && endsWithItsSpace(before.name);
        return [textOf(withLigatures(endsName ? node.text.trimStart() : node.text), italic)];
      }
      case 'math':
      case 'display':
        return node.tex.trim() ? [mathOf(context.references.inMaths(wholeTex(node)))] : [];
      case 'group':
      case 'environment':
        return inlinesOf(node.nodes, context, italic);
      case 'command': {
        const face = FACE_SWITCH.exec(node.name);
        if (face) italic = face[1] !== undefined;
        return commandOf(node, context, italic);
      }
      case 'unreadable':
        context.asides.push(node);
        return [];
      default:
        return [textOf(' ', italic)];
    }
  });
}

/** The space in `\textmu g` or `{\it R}` only ends the command's name. */
const endsWithItsSpace = (name: string): boolean =>
  FACE_SWITCH.test(name) || (/^(text[a-zA-Z]+|[a-zA-Z]{1,2})$/.test(name) && characterOf(name) !== undefined);

const wholeTex = (node: Extract<Node, { tex: string }>): string =>
  node.kind === 'display' && !/^(displaymath|equation)/.test(node.name)
    ? `\\begin{${node.name}}${node.tex}\\end{${node.name}}`
    : node.tex;
