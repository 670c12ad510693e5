import { InputError, type Place } from '../../math/input-error.ts';
import { groupEnd } from '../../math/latex-commands.ts';
import { LIMITS } from '../../math/limits.ts';

interface Macro {
  arity: number;
  body: string;
}

const DEFINITION =
  /\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator)\*?\s*\{?\\([A-Za-z]+)\}?\s*(?:\[(\d)\])?\s*(?=\{)|\\def\s*\\([A-Za-z]+)((?:#\d)*)\s*(?=\{)/g;
const DEEPEST = 20;

/** The simple macros of a LaTeX source: those without optional arguments. */
export class Macros {
  private readonly known = new Map<string, Macro>();
  private written = 0;

  /** Learns the definitions in a text, and returns it with them blanked out. */
  learn(source: string): string {
    const text = source.replace(/\\let *\\([A-Za-z]+) *=? *(\\[A-Za-z]+)/g, (all, name, meaning) =>
      // `\let\old\frac` keeps a command that is then redefined, and would expand without end.
      source.includes(`renewcommand{${meaning}}`) ? all : `\\def\\${name}{${meaning}}`,
    );
    let [kept, from] = ['', 0];
    for (const { 0: head, 1: name, 2: count, 3: defined, 4: parameters, index } of text.matchAll(DEFINITION)) {
      const end = index < from ? -1 : groupEnd(text.slice(0, index + 5000), index + head.length);
      if (end < 0) continue;
      this.known.set(name ?? defined, {
        arity: Number(count ?? (parameters?.length ?? 0) / 2),
        body: text.slice(index + head.length + 1, end - 1).replaceAll('\n', ' '),
      });
      kept += text.slice(from, index) + text.slice(index, end).replace(/[^\n]/g, '');
      from = end;
    }
    return kept + text.slice(from);
  }

  expand(text: string, place: Place, depth = 0): string {
    let [result, from] = ['', 0];
    for (const { 0: call, 1: name, index } of text.matchAll(/\\([A-Za-z]+|.)/g)) {
      const macro = index < from ? undefined : this.known.get(name);
      if (!macro) continue;
      let at = index + call.length;
      const args = Array.from({ length: macro.arity }, () => {
        while (text[at] === ' ') at++;
        const end =
          text[at] === '{' ? groupEnd(text, at) : at + (/^\\[A-Za-z]+/.exec(text.slice(at, at + 40))?.[0].length ?? 1);
        const argument = text[at] === '{' ? text.slice(at + 1, end - 1) : text.slice(at, end);
        at = Math.max(end, at);
        return argument;
      });
      const body = macro.body.replace(/#(\d)/g, (_, number) => args[number - 1] ?? '');
      this.written += body.length + 10;
      if (depth > DEEPEST || this.written > LIMITS.fileBytes)
        throw new InputError(
          `The macro "\\${name}" is nested too deep, or expands without end`,
          'Write it out.',
          place,
        );
      result += `${text.slice(from, index)}${this.expand(body, place, depth + 1)}${/^[A-Za-z]/.test(text.slice(at, at + 1)) ? ' ' : ''}`;
      from = at;
    }
    return result + text.slice(from);
  }
}
