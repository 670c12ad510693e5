import { cue } from '../languages/cues.ts';
import type { PrintedSystem } from './systems.ts';

export const titlesIn = (words: string): string[] => words.match(/(?<=\bModel[- ])(?:\d|[IVX]+|[A-Z])\b/g) ?? [];

/** What a paper calls a system, as in "Model 2", where it introduces it. */
export const titleOfSystem = ({ first: { sections, lead } }: PrintedSystem): string | undefined =>
  titlesIn(`${sections.join(' ')} ${lead}`).at(-1);

/** Whether a caption gives its table to other models than this system. */
export function isForOthers(caption: string, system: PrintedSystem): boolean {
  const [own, named] = [titleOfSystem(system), titlesIn(caption)];
  return !!own && named.length > 0 && !named.includes(own);
}

export const referenceTo = (kind: 'table' | 'figure', number: string): RegExp =>
  new RegExp(String.raw`\b${cue(kind)} ?${number.replaceAll('.', '\\.')}(?!\d)`, 'i');
