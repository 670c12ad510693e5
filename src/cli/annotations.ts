import type { Audit } from '../audit/results.ts';
import type { Refusal } from '../project/outcome.ts';
import { plainText } from '../report/terminal.ts';

const escaped = (text: string, reserved: RegExp): string =>
  text.replace(reserved, (character) => encodeURIComponent(character));

function annotation(level: string, file: string, line: number | undefined, title: string, message: string): string {
  const property = (text: string): string => escaped(text, /[%\r\n:,]/g);
  return `::${level} file=${property(file)},line=${line ?? 1},title=${property(title)}::${escaped(plainText(message), /[%\r\n]/g)}\n`;
}

/** Workflow commands, which GitHub shows on the lines of a pull request. */
export function auditAnnotations(path: string, { claims, findings }: Audit): string {
  const onClaims = claims.map(({ line, id, verdict, expect, message, causes }) => {
    const fails = expect ? expect !== verdict : verdict === 'contradicted';
    if (!fails && (expect || verdict === 'reproduced')) return '';
    const title = `${id}: ${verdict}${expect ? `, expected ${expect}` : ''}`;
    return annotation(
      fails ? 'error' : 'notice',
      path,
      line,
      title,
      [message, ...causes.map((cause) => cause.message)].join(' '),
    );
  });
  return [...onClaims, ...findings.map(({ rule, message }) => annotation('warning', path, 1, rule, message))].join('');
}

export const refusalAnnotation = ({ file, line, message }: Refusal): string =>
  annotation('error', file, line, 'Bad input', message);
