import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Problem } from './jobs/request.ts';

const byProgram = Annotation.define<boolean>();

/** A text editor that can underline problems. Text that the program replaces can be brought back with undo. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, onEdit: (text: string) => void) {
    const listener = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((transaction) => transaction.annotation(byProgram)))
        onEdit(state.doc.toString());
    });
    const attributes = EditorView.contentAttributes.of({ 'aria-label': parent.dataset.label ?? '', tabindex: '0' });
    // Dropped files are opened by the page, and not pasted in.
    const leaveFiles = EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 });
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        attributes,
        leaveFiles,
        listener,
      ],
    });
  }

  focusAtEnd(): void {
    this.view.dispatch({ selection: { anchor: this.view.state.doc.length } });
    this.view.focus();
  }

  replace(text: string): void {
    const { doc } = this.view.state;
    if (text !== doc.toString())
      this.view.dispatch({ changes: { from: 0, to: doc.length, insert: text }, annotations: byProgram.of(true) });
  }

  underline(problems: Problem[]): void {
    const within = (offset: number): number => Math.min(offset, this.view.state.doc.length);
    this.view.dispatch(
      setDiagnostics(
        this.view.state,
        problems.map(({ from, to, severity, message }) => ({
          from: within(from),
          to: within(Math.max(from, to)),
          severity,
          message,
        })),
      ),
    );
  }
}
