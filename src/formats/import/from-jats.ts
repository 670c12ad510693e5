import { InputError } from '../../math/input-error.ts';
import type { Paper } from '../../model/case.ts';
import { childOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../xml.ts';
import type { Line, Manuscript, Unread } from './manuscript.ts';
import { mathmlToTex } from './presentation-mathml.ts';

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

function texOf(formula: XmlElement): string | undefined {
  const [tex] = descendantsOf(formula, 'tex-math');
  const [mathml] = formula.name === 'math' ? [formula] : descendantsOf(formula, 'math');
  // PubMed Central wraps each formula in a whole LaTeX document.
  if (tex)
    return tidy(textOf(tex).replace(/^[\s\S]*\\begin\{document\}|\\end\{document\}[\s\S]*$/g, '')).replace(
      /^(\$\$?|\\[[(])|(\$\$?|\\[\])])$/g,
      '',
    );
  return mathml && tidy(mathmlToTex(mathml));
}

function paperOf(article: XmlElement): Paper {
  const front = childOf(article, 'front');
  const meta = descendantsOf(front, 'article-meta')[0];
  const first = (name: string, within = meta): string | undefined =>
    tidy(textOf(descendantsOf(within, name)[0])) || undefined;
  const authors = descendantsOf(meta, 'contrib').filter(
    ({ attributes }) => (attributes['contrib-type'] ?? 'author') === 'author',
  );
  return {
    title: first('article-title'),
    authors: authors
      .map((author) =>
        [first('given-names', author), first('surname', author) ?? first('collab', author)].filter(Boolean).join(' '),
      )
      .filter(Boolean),
    year: first('year', descendantsOf(meta, 'pub-date')[0]),
    journal: first('journal-title', front),
    volume: first('volume'),
    issue: first('issue'),
    doi:
      tidy(textOf(descendantsOf(meta, 'article-id').find(({ attributes }) => attributes['pub-id-type'] === 'doi'))) ||
      undefined,
  };
}

class Flattener {
  readonly lines: Line[] = [];
  readonly unread: Unread[] = [];

  block(element: XmlElement): void {
    const { name, place } = element;
    if (name === 'title') this.lines.push({ text: `# ${this.inline(element)}`, place });
    else if (name === 'tr')
      this.lines.push({
        text: childrenOf(element)
          .map((cell) => this.inline(cell))
          .join('\t'),
        place,
      });
    else if (name === 'disp-formula') this.formula(element);
    else if (name === 'p') this.paragraph(element);
    else if (name === 'table-wrap') {
      this.lines.push({
        text: `Table ${textOf(childOf(element, 'label')).replace(/\D/g, '')}. ${this.inline(childOf(element, 'caption'))}`,
        place,
      });
      if (descendantsOf(element, 'tr').length === 0) this.unread.push({ message: 'A table is only an image.', place });
      for (const row of descendantsOf(element, 'tr')) this.block(row);
    } else if (name !== 'ref-list') for (const child of childrenOf(element)) this.block(child);
  }

  private formula(element: XmlElement): void {
    const label = tidy(textOf(childOf(element, 'label'))).replace(/[()]/g, '');
    const tex =
      texOf(element) ??
      this.inline({
        ...element,
        content: element.content.filter((part) => typeof part === 'string' || part.name !== 'label'),
      }).replaceAll('$', '');
    if (tex) this.lines.push({ text: `$$${tex}${label && ` \\tag{${label}}`}$$`, place: element.place });
    else this.unread.push({ message: 'A formula is only an image.', place: element.place });
  }

  private paragraph(element: XmlElement): void {
    let run: XmlElement['content'] = [];
    const flush = (): void => {
      this.lines.push(
        { text: this.inline({ ...element, content: run }), place: element.place },
        { text: '', place: element.place },
      );
      run = [];
    };
    for (const part of element.content) {
      if (typeof part === 'string' || !/^(disp-formula(-group)?|table-wrap|list|fig)$/.test(part.name)) run.push(part);
      else {
        flush();
        this.block(part);
      }
    }
    flush();
  }

  private inline(element: XmlElement | undefined): string {
    const parts = (element?.content ?? []).map((part) => {
      if (typeof part === 'string') return part.replaceAll('$', '');
      if (part.name === 'inline-formula' || part.name === 'math') return `$${texOf(part) ?? this.inline(part)}$`;
      if (part.name === 'xref' && part.attributes['ref-type'] === 'bibr') return `[cite ${this.inline(part)}]`;
      if (part.name === 'xref' && /fn$/.test(part.attributes['ref-type'] ?? '')) return '';
      if (part.name === 'sup' && childOf(part, 'xref')) return this.inline(part);
      return part.name === 'sub' || part.name === 'sup'
        ? `${part.name === 'sub' ? '_' : '^'}{${this.inline(part)}}`
        : this.inline(part);
    });
    return tidy(parts.join(''));
  }
}

export function fromJats(root: XmlElement): Manuscript {
  const [article] = root.name === 'article' ? [root] : descendantsOf(root, 'article');
  if (!article)
    throw new InputError(
      'This XML is neither SBML nor a JATS article',
      'Import the full text as PubMed Central gives it, or the LaTeX source.',
      root.place,
    );
  const flattener = new Flattener();
  flattener.lines.push({ text: '# Abstract', place: article.place });
  for (const part of [
    ...descendantsOf(childOf(article, 'front'), 'abstract'),
    ...childrenOf(article).filter(({ name }) => name !== 'front'),
  ])
    flattener.block(part);
  return { paper: paperOf(article), lines: flattener.lines, unread: flattener.unread };
}
