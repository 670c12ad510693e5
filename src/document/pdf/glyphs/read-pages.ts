import type { Progress } from '../../open-paper.ts';
import type { PdfContents } from '../page.ts';
import { Font } from './font.ts';
import { identify } from './identify.ts';
import { assemblePage } from './page/assemble-page.ts';
import type { Marks } from './paint/marks.ts';
import { Painter } from './paint/painter.ts';
import { withBudget } from './pdfjs/budget.ts';
import type { CoreDocument, CoreFont } from './pdfjs/core.ts';
import { evaluatePage, glyphListOf } from './pdfjs/evaluate-page.ts';
import { openDocument, refusal } from './pdfjs/open-document.ts';

function propertiesOf(document: CoreDocument): Pick<PdfContents, 'title' | 'author'> {
  try {
    const { Title, Author } = document.documentInfo;
    return { title: Title?.trim() || undefined, author: Author?.trim() || undefined };
  } catch {
    return {};
  }
}

async function paintPages(name: string, document: CoreDocument, onProgress?: Progress) {
  const fonts = new Map<CoreFont, Font>();
  const fontOf = (core: CoreFont): Font => fonts.get(core) ?? (fonts.set(core, new Font(core)).get(core) as Font);
  const painted: Marks[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    try {
      const page = await document.getPage(number - 1);
      const painter = new Painter(page, fontOf, document.catalog.optionalContentConfig?.off ?? []);
      await evaluatePage(page, (operator, args) => painter.play(operator, args));
      painted.push(painter.marks);
    } catch (error) {
      throw refusal(name, error, number);
    }
    onProgress?.(number, document.numPages);
  }
  return { painted, fonts: [...fonts.values()] };
}

/** What is printed on each page of a PDF. */
export function readPages(name: string, bytes: Uint8Array, onProgress?: Progress): Promise<PdfContents> {
  return withBudget(async () => {
    const document = await openDocument(name, bytes);
    const { painted, fonts } = await paintPages(name, document, onProgress);
    // A font is judged by all the glyphs that the paper takes from it, so only now.
    const glyphList = glyphListOf(await document.getPage(0));
    const identities = new Map(fonts.flatMap((font) => [...identify(font, glyphList)]));
    const pages = painted.map((marks, index) => assemblePage(index + 1, marks, (sort) => identities.get(sort)));
    return { pages, ...propertiesOf(document) };
  });
}
