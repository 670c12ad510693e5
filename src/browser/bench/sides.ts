import { find, findAll } from '../dom.ts';
import { type AuditActions, AuditSide } from './audit-side.ts';
import { PaperSide } from './paper-side.ts';

type Side = 'paper' | 'audit';

/** The paper beside its audit, where a pick on one side finds the other. A narrow screen shows one at a time. */
export class Sides {
  readonly paper = new PaperSide((key) => this.findInAudit(key));
  readonly audit: AuditSide;
  private readonly bench = find('[data-bench]');

  constructor(actions: Omit<AuditActions, 'pick' | 'accompany'>) {
    this.audit = new AuditSide({
      ...actions,
      accompany: (key) => this.findInPaper(key),
      pick: (key, byKey) => {
        const piece = this.findInPaper(key);
        if (piece) this.turnTo('paper');
        if (byKey) piece?.focus({ preventScroll: true });
      },
    });
    for (const tab of findAll('[data-tab]')) tab.addEventListener('click', () => this.turnTo(tab.dataset.tab as Side));
  }

  turnTo(side: Side): void {
    this.bench.dataset.side = side;
    for (const tab of findAll('[data-tab]')) tab.ariaPressed = `${tab.dataset.tab === side}`;
  }

  private findInPaper(key: string): HTMLElement | undefined {
    this.audit.select(key);
    const pieces = this.paper.select(key);
    if (pieces.length > 0) this.paper.reveal(pieces);
    return pieces.find(({ tabIndex }) => tabIndex === 0);
  }

  private findInAudit(key: string): void {
    this.paper.select(key);
    const item = this.audit.select(key);
    this.turnTo('audit');
    if (item) this.audit.reveal(item);
  }
}
