export interface Target {
  /** Such as "Table". */
  word: string;
  number: string;
}

export const EQUATION = 'Eq.';

export const isReference = (command: string): boolean => /^((eq|auto|page|sub|c|C)?ref|[cC]refrange)$/.test(command);

/** Labels, and what a reference to each prints. As in LaTeX, a second run knows the labels of the first. */
export class References {
  private readonly targets = new Map<string, Target>();
  /** Whether something was referred to before its label. */
  looksAhead = false;
  /** What a label that comes now would name. */
  current: Target = { word: 'Section', number: '??' };

  label(key: string, target = this.current): void {
    // A tag may hold references, so a chain of tags could double without end.
    this.targets.set(key, { ...target, number: target.number.slice(0, 20) });
  }

  printed(command: string, keys: string[]): string {
    const targets = keys.map((key) => {
      const target = this.targets.get(key.trim());
      this.looksAhead ||= !target;
      return target ?? { word: '', number: '??' };
    });
    if (command === 'pageref') return '??';
    const isNamed = /^(auto|c)/i.test(command);
    const texts = targets.map(({ word, number }) => {
      const shown = command === 'eqref' || (isNamed && word === EQUATION) ? `(${number})` : number;
      return isNamed && word ? `${word} ${shown}` : shown;
    });
    return texts.join(command.endsWith('range') ? ' to ' : ', ');
  }

  /** Maths with its references written out. */
  inMaths(tex: string): string {
    return tex.replace(/\\((?:eq|auto|c|C)?ref)\{([^{}]*)\}/g, (_, command, keys) =>
      this.printed(command, keys.split(',')),
    );
  }
}
