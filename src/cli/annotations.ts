import { plainText } from '../report/terminal.ts';
import type { Remark } from './remarks.ts';

const escaped = (text: string, reserved: RegExp): string =>
  text.replace(reserved, (character) => encodeURIComponent(character));

/** A workflow command, which GitHub shows on a line of a pull request. */
export function annotation({ level, file, line, title, message }: Remark): string {
  const property = (text: string): string => escaped(text, /[%\r\n:,]/g);
  return `::${level} file=${property(file)},line=${line},title=${property(title)}::${escaped(plainText(message), /[%\r\n]/g)}\n`;
}

/** Text for a workflow's log, in which nothing that a user wrote can pass for a command. */
export const withoutCommands = (text: string): string =>
  text.replace(/^([^\S\n]*:):/gm, '$1 :').replaceAll('##[', '## [');
