import type { Region } from '../../../document/transcript.ts';
import { itemKey } from '../../../reading/draft/item.ts';
import { articleHtml } from '../../../report/marks/article.ts';
import { regionsOf } from '../../../report/marks/regions.ts';
import { nameOf } from '../work.ts';
import { chosenIn, readingOf } from './reading.ts';
import type { Request } from './request.ts';

export interface PageMark {
  key: string;
  regions: Region[];
}

/** The marks for a PDF's pages, or any other paper typeset with its marks in it. */
export interface PaperView {
  marks?: PageMark[];
  article?: string;
}

export async function paperView(request: Request): Promise<PaperView> {
  const reading = await readingOf(request);
  if (!reading.paper) return {};
  const { document, transcript } = reading.paper;
  const marks = reading.drafts[chosenIn(reading, request)].marks ?? [];
  return transcript && request.packed?.kind === 'pdf'
    ? { marks: marks.map((mark) => ({ key: itemKey(mark), regions: regionsOf(mark, transcript) })) }
    : { article: articleHtml(document, nameOf(request.work), marks).markup };
}
