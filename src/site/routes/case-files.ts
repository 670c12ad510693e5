import type { APIRoute, GetStaticPaths } from 'astro';
import { filesOf } from '../../project/page-store.ts';
import { caseCitation } from '../../report/site/case-foot.ts';
import { CITATION } from '../listings.ts';
import { catalogueAt, fileResponse } from './addresses.ts';

// A build writes the cached files itself, which is several times quicker than a route for each.
export const getStaticPaths: GetStaticPaths = (route) =>
  catalogueAt(route).cases.flatMap(({ card, files }) =>
    [...(import.meta.env.DEV ? files : []), CITATION].map((file) => ({ params: { id: card.id, file } })),
  );

export const GET: APIRoute = (route) => {
  const [{ site, byId, cache }, { id = '', file = '' }] = [catalogueAt(route), route.params];
  const entry = byId.get(id);
  if (!entry) return new Response(null, { status: 404 });
  return fileResponse(file, file === CITATION ? caseCitation(site, entry.card) : filesOf(cache, entry.key)[file]);
};
