import { say } from '../../language/say.ts';
import { itemKey } from '../../reading/draft/item.ts';
import type { Correction } from '../../reading/review/correction.ts';
import { html } from '../../report/html.ts';
import { find, findAll } from '../dom.ts';
import { correctionForm, type FormActions } from './correction-form.ts';
import type { AuditView } from './jobs/audit.ts';

export interface AuditActions extends FormActions {
  /** `byKey` is whether the focus should follow to the paper. */
  pick(key: string, byKey: boolean): void;
  /** Finds an item's place, without leaving this side. */
  accompany(key: string): void;
  undo(key: string): void;
  confirm(isConfirmed: boolean): void;
}

const foldName = (fold: HTMLElement): string => fold.dataset.fold ?? fold.querySelector('.reason')?.textContent ?? '';

/** The verdicts and the reading, with the forms that correct them. */
export class AuditSide {
  private readonly result = find('[data-result]');
  private readonly actions: AuditActions;
  private selected: string | undefined;
  /** The item that was last corrected, to come back to once the panel is drawn again. */
  private changed: string | undefined;

  constructor(actions: AuditActions) {
    this.actions = actions;
    find('[data-audit]').addEventListener('click', (event) => this.clicked(event));
  }

  show({ panel = '', contents = '', problems }: AuditView): void {
    const error = problems.find(({ severity }) => severity === 'error');
    const folds = new Map(
      findAll<HTMLDetailsElement>('details', this.result).map((fold) => [foldName(fold), fold.open]),
    );
    const hadFocus = this.result.contains(document.activeElement);
    const wasConfirming = document.activeElement?.matches('[data-confirm]');
    const before = this.itemFor(this.changed)?.getBoundingClientRect().top;
    find('[data-problems]').innerHTML =
      html`${error && !panel && html`<div class="notice error"><strong>${say`This cannot be read yet`}</strong><p>${error.message}</p></div>`}`.markup;
    find('[data-contents]').innerHTML = contents;
    this.result.innerHTML = panel;
    for (const fold of findAll<HTMLDetailsElement>('details', this.result))
      fold.open = folds.get(foldName(fold)) ?? fold.open;
    const item = this.itemFor(this.changed);
    if (item) this.unfold(item);
    // The verdicts above it may have changed their length, and it should not move under the eye.
    if (item && before !== undefined) find('[data-audit-body]').scrollBy(0, item.getBoundingClientRect().top - before);
    item?.scrollIntoView({ block: 'nearest' });
    if (hadFocus)
      (wasConfirming ? this.result.querySelector<HTMLElement>('[data-confirm]') : item)?.focus({ preventScroll: true });
    this.changed = undefined;
    this.select(this.selected);
  }

  clear(): void {
    this.selected = undefined;
    this.show({ problems: [] });
  }

  select(key: string | undefined): HTMLElement | undefined {
    this.selected = key;
    return findAll('[data-item]', this.result).filter((item) =>
      item.classList.toggle('selected', item.dataset.item === key),
    )[0];
  }

  reveal(target: HTMLElement, block: ScrollLogicalPosition = 'center'): void {
    this.unfold(target);
    target.scrollIntoView({ block });
    target.focus({ preventScroll: true });
  }

  private unfold(target: HTMLElement): void {
    const fold = target.closest('details');
    if (fold) fold.open = true;
  }

  private itemFor(key: string | undefined): HTMLElement | undefined {
    return findAll('[data-item]', this.result).find(({ dataset }) => dataset.item === key);
  }

  private clicked(event: MouseEvent): void {
    const target = event.target as Element;
    const control = target.closest<HTMLElement>('button, a, summary, form');
    const item = target.closest<HTMLElement>('.item');
    const { find: sought, correct, undo, confirm } = control?.dataset ?? {};
    if (sought) this.actions.pick(sought, event.detail === 0);
    else if (correct && item && control) this.openForm(item, JSON.parse(correct), control);
    else if (undo) {
      this.changed = item?.dataset.item;
      this.actions.undo(undo);
    } else if (confirm) this.actions.confirm(confirm === 'yes');
    else if (control?.matches('a[href^="#"]')) this.follow(event, control);
    // Leaving the page would mean reading the paper again.
    else if (control instanceof HTMLAnchorElement) control.target = '_blank';
    else if (!control && item?.dataset.item && getSelection()?.isCollapsed) this.actions.pick(item.dataset.item, false);
  }

  /** A link to a claim finds it on both sides. */
  private follow(event: Event, link: HTMLElement): void {
    event.preventDefault();
    const target = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
    const item = target?.closest<HTMLElement>('[data-item]');
    if (target && !item?.contains(link)) this.reveal(item ?? target, 'start');
    if (item?.dataset.item) this.actions.pick(item.dataset.item, false);
  }

  private openForm(item: HTMLElement, present: Correction, opener: HTMLElement): void {
    for (const other of findAll('form', this.result)) other.remove();
    const apply = (correction: Correction): void => {
      this.changed = itemKey(correction);
      this.actions.apply(correction);
    };
    const form = correctionForm(present, { preview: this.actions.preview, apply }, () => {
      form.remove();
      opener.focus();
    });
    item.append(form);
    const first = find<HTMLTextAreaElement>('textarea', form);
    first.focus();
    first.setSelectionRange(present.kind === 'value' ? 0 : first.value.length, first.value.length);
    form.scrollIntoView({ block: 'nearest' });
    if (item.dataset.item) this.actions.accompany(item.dataset.item);
  }
}
