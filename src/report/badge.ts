import type { Audit } from '../audit/results.ts';
import { say } from '../language/say.ts';
import type { Verdict } from '../model/case.ts';
import { countsOf } from './draft.ts';
import { headlineOf } from './headline.ts';
import { html } from './html.ts';

const COLOURS: Record<Verdict, string> = {
  reproduced: '#0b6b4f',
  approximate: '#155f9c',
  contradicted: '#a8380b',
  undetermined: '#5b5f66',
};

/** A small image that says how many claims are reproduced, or for a draft how much of the paper it speaks for. */
export function badge(audit: Audit, unreviewed = audit.unreviewed): string {
  const held = audit.claims.filter(({ verdict }) => verdict === 'reproduced').length;
  const { found, decided, unread } = countsOf(audit.coverage);
  const text = unreviewed
    ? say`automatic draft: ${decided} of ${found} results decided, ${unread} unread`
    : say`${held} of ${audit.claims.length} claims reproduced`;
  const width = 76 + Math.round(6.3 * text.length);
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="epiaudit: ${text}">
    <rect width="${width}" height="20" rx="3" fill="${COLOURS[unreviewed ? 'undetermined' : headlineOf(audit).verdict]}"/><path d="M3 0h59v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#333"/>
    <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11"><text x="8" y="14">epiaudit</text><text x="69" y="14" textLength="${width - 76}">${text}</text></g></svg>\n`
    .markup;
}
