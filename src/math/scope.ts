import { shapeless } from './greek.ts';
import { nameKey } from './names.ts';
import type { DecimalMark } from './numerals.ts';

export type NameKind = 'state' | 'parameter' | 'definition' | 'quantity';

export interface Declared {
  /** As its declaration spells it. */
  name: string;
  kind: NameKind;
}

/** The names that an expression may use. Two shapes of a Greek letter are one name, unless both are declared. */
export class Scope {
  readonly decimal: DecimalMark;
  /** Further functions, with the least and the most arguments of each. */
  readonly functions = new Map<string, [number, number]>();
  /** For a definition written as a function, as `f(S, I)` is, the keys of its arguments other than time. */
  readonly formals: Map<string, string[]>;
  private readonly byKey: Map<string, Declared>;
  private readonly bySpelling: Map<string, Declared>;
  /** The declared key that each shapeless key stands for, or null where there are several. */
  private readonly shapes: Map<string, string | null>;

  constructor(decimal: DecimalMark = 'point', inherited?: Scope) {
    this.decimal = decimal;
    this.formals = new Map(inherited?.formals);
    this.byKey = new Map(inherited?.byKey);
    this.bySpelling = new Map(inherited?.bySpelling);
    this.shapes = new Map(inherited?.shapes);
  }

  declare(name: string, kind: NameKind, spelling = name): this {
    const key = nameKey(spelling) ?? spelling;
    const family = shapeless(key);
    if (!this.byKey.has(key)) this.shapes.set(family, this.shapes.has(family) ? null : key);
    this.byKey.set(key, { name, kind });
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
    return this.byKey.get(key) ?? this.byKey.get(this.shapes.get(shapeless(key)) ?? key);
  }

  /** Looks a name up in any spelling. */
  find(spelling: string): Declared | undefined {
    return this.bySpelling.get(spelling) ?? this.withKey(nameKey(spelling) ?? spelling);
  }

  /** Looks a name up in any spelling that keeps the shapes of its letters. */
  findExactly(spelling: string): Declared | undefined {
    return this.bySpelling.get(spelling) ?? this.byKey.get(nameKey(spelling) ?? spelling);
  }

  names(kind?: NameKind): string[] {
    return [...this.bySpelling].filter(([, entry]) => !kind || entry.kind === kind).map(([spelling]) => spelling);
  }
}

/** The symbol for a state's initial value. */
export const initialOf = (state: string): string => `${state}(0)`;
