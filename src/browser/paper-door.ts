import { find } from './dom.ts';

/** Hands on the files that are chosen, or dropped anywhere on the page. */
export function onFiles(receive: (files: File[]) => void): void {
  const picker = find<HTMLInputElement>('[data-file]');
  const hover = (isOver: boolean): boolean => document.body.classList.toggle('dragged-over', isOver);
  picker.addEventListener('change', () => {
    const files = [...(picker.files ?? [])];
    picker.value = '';
    if (files.length > 0) receive(files);
  });
  addEventListener('dragover', (event) => {
    event.preventDefault();
    hover(event.dataTransfer?.types.includes('Files') ?? false);
  });
  addEventListener('dragleave', () => hover(false));
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    hover(false);
    if (files.length === 0) return;
    event.preventDefault();
    receive(files);
  });
}
