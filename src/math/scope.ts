import { nameKey } from './names.ts';
import type { DecimalMark } from './numerals.ts';

export type NameKind = 'state' | 'parameter' | 'definition' | 'quantity';

export interface Declared {
  /** As its declaration spells it. */
  name: string;
  kind: NameKind;
}

/** The names that an expression may use. */
export class Scope {
  readonly decimal: DecimalMark;
  /** Further functions, with the least and the most arguments of each. */
  readonly functions = new Map<string, [number, number]>();
  /** For a definition written as a function, as `f(S, I)` is, the keys of its arguments other than time. */
  readonly formals: Map<string, string[]>;
  private readonly byKey: Map<string, Declared>;
  private readonly bySpelling: Map<string, Declared>;

  constructor(decimal: DecimalMark = 'point', inherited?: Scope) {
    this.decimal = decimal;
    this.formals = new Map(inherited?.formals);
    this.byKey = new Map(inherited?.byKey);
    this.bySpelling = new Map(inherited?.bySpelling);
  }

  declare(name: string, kind: NameKind, spelling = name): this {
    this.byKey.set(nameKey(spelling) ?? spelling, { name, kind });
    this.bySpelling.set(spelling, { name, kind });
    return this;
  }

  /** Notes the arguments of a definition from the left side of its equation. */
  declareFormals(name: string, left: string): void {
    const written = /(?<=[^^{])\(([^()]*)\)\s*$/.exec(left)?.[1].split(/[,;]/) ?? [];
    this.formals.set(
      name,
      written.flatMap((argument) => nameKey(argument) ?? []).filter((key) => key !== 't'),
    );
  }

  withKey(key: string): Declared | undefined {
    return this.byKey.get(key);
  }

  /** Looks a name up in any spelling. */
  find(spelling: string): Declared | undefined {
    return this.bySpelling.get(spelling) ?? this.byKey.get(nameKey(spelling) ?? spelling);
  }

  names(kind?: NameKind): string[] {
    return [...this.bySpelling].filter(([, entry]) => !kind || entry.kind === kind).map(([spelling]) => spelling);
  }
}

/** The symbol for a state's initial value. */
export const initialOf = (state: string): string => `${state}(0)`;
