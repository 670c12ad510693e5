import data from 'virtual:epiaudit';
import type { APIRoute, GetStaticPaths } from 'astro';
import { filesOf } from '../../project/page-store.ts';
import { caseCitation } from '../../report/site/case-foot.ts';
import { fileResponse, SITE } from './addresses.ts';

const CITATION = 'citation.bib';
const byId = new Map(data.cases.map((entry) => [entry.card.id, entry]));

// A build writes the cached files itself, which is several times quicker than a route for each.
export const getStaticPaths: GetStaticPaths = () =>
  data.cases
    .filter(({ isPublished }) => !isPublished)
    .flatMap(({ card, files }) =>
      [...(import.meta.env.DEV ? files : []), CITATION].map((file) => ({ params: { id: card.id, file } })),
    );

export const GET: APIRoute = ({ params: { id = '', file = '' } }) => {
  const entry = byId.get(id);
  if (!entry) return new Response(null, { status: 404 });
  if (file === CITATION) return fileResponse(file, caseCitation(SITE, entry.card));
  return fileResponse(file, filesOf(data.cache, entry.key)[file]);
};
