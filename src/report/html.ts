import { escapeMarkup } from '../formats/xml.ts';
import { arranged } from '../language/say.ts';

/** Markup that is known to be safe. Anything else that goes into a page is escaped. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

export type Content = Html | string | number | false | null | undefined | Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  return content || content === 0 ? escapeMarkup(String(content)) : '';
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, i) => part.replace(/\n\s*/g, '\n') + markupOf(contents[i])).join(''));
}

/** As `say`, for words around markup. The words hold no tags, so a language's file cannot add any to a page. */
export const told = (parts: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(markupOf(arranged(parts, contents)));

export const joined = (items: Content[], separator: Content): Content =>
  items.flatMap((item, i) => (i === 0 ? [item] : [separator, item]));

/** An address that is safe to follow: the web, mail, or a place in the site. */
export function safeUrl(url: string | undefined): string | undefined {
  const bare = url?.replace(/[\p{Cc}\s]/gu, '') ?? '';
  return bare && (/^(https?:\/\/|mailto:)/i.test(bare) || !/^[^/?#]*:/.test(bare)) ? url : undefined;
}

/** Text as part of an id or an address, distinct for distinct texts. */
export const slug = (text: string): string =>
  text.replace(/[^A-Za-z\d_-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}`);
