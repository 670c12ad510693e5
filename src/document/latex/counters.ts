import { type Command, literal } from './nodes.ts';

const PARENTS: [string, string][] = [
  ['subsection', 'section'],
  ['subsubsection', 'subsection'],
];
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx'.split(' ');

export function styled(value: number, style: string): string {
  const letter = value >= 1 && value <= 26 ? String.fromCharCode(96 + value) : undefined;
  const text = (/^alph/i.test(style) ? letter : /^roman/i.test(style) ? ROMAN[value - 1] : undefined) ?? String(value);
  return /^[A-Z]/.test(style) ? text.toUpperCase() : text;
}

/** LaTeX's counters, and the form in which each is printed. */
export class Counters {
  private readonly values = new Map<string, number>();
  private readonly formats = new Map<string, string>();
  private readonly parents = new Map<string, string>();

  constructor() {
    for (const [counter, parent] of PARENTS) this.numberWithin(counter, parent);
    this.formats.set('panel', '\\alph{panel}');
  }

  /** Counts one more, and gives its number as printed. */
  step(counter: string): string {
    this.values.set(counter, (this.values.get(counter) ?? 0) + 1);
    for (const [child, parent] of this.parents)
      if (parent === counter || this.parents.get(parent) === counter) this.values.set(child, 0);
    return this.printed(counter);
  }

  /** The number that the next step will give. */
  upcoming(counter: string): string {
    const value = this.values.get(counter) ?? 0;
    this.values.set(counter, value + 1);
    const number = this.printed(counter);
    this.values.set(counter, value);
    return number;
  }

  reset(counter: string): void {
    this.values.delete(counter);
  }

  numberWithin(counter: string, parent: string): void {
    // A paper has a few counters, and each step looks at them all.
    if (this.parents.size < 100) this.parents.set(counter, parent);
    this.formats.set(counter, `\\the${parent}.\\arabic{${counter}}`);
  }

  /** Whether the command is one that changes a counter, and has been obeyed. */
  obey({ name, args }: Command): boolean {
    if (!/^(appendix|(set|addto|step)counter|counter(format|within)|numberwithin)$/.test(name)) return false;
    const [counter, value] = args.slice(-2).map(literal);
    const amount = Number.parseInt(value, 10) || 0;
    if (name === 'appendix') {
      this.reset('section');
      this.formats.set('section', '\\Alph{section}');
    } else if (name === 'setcounter') this.values.set(counter, amount);
    else if (name === 'addtocounter') this.values.set(counter, (this.values.get(counter) ?? 0) + amount);
    else if (name === 'stepcounter') this.step(counter);
    else if (name === 'counterformat') this.formats.set(counter, value);
    else this.numberWithin(counter, value);
    return true;
  }

  private printed(counter: string, depth = 0): string {
    const format = (depth < 4 && this.formats.get(counter)?.slice(0, 60)) || `\\arabic{${counter}}`;
    return format
      .replace(/\\the([a-z]+)|\\([a-zA-Z]+)(?:\{([^{}]*)\})?/g, (_, other, style, of) => {
        if (other) return this.printed(other, depth + 1);
        return of ? styled(this.values.get(of) ?? 0, style) : '';
      })
      .slice(0, 20)
      .trim();
  }
}
