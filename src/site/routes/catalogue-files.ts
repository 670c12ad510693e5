import type { APIRoute, GetStaticPaths } from 'astro';
import { SCHEMAS } from '../../model/schema.ts';
import { listings } from '../listings.ts';
import { languageAddress } from '../templates.ts';
import { catalogueAt, fileResponse } from './addresses.ts';

function filesAt(route: { routePattern: string }): Record<string, string> {
  const { isShell, site, language, cards } = catalogueAt(route);
  return {
    ...(!isShell && listings(cards)),
    ...(languageAddress(site) && { 'language.json': JSON.stringify(language) }),
    ...Object.fromEntries(
      Object.entries(SCHEMAS).map(([name, schema]) => [`${name}.schema.json`, JSON.stringify(schema, null, 2)]),
    ),
  };
}

export const getStaticPaths: GetStaticPaths = (route) =>
  Object.keys(filesAt(route)).map((file) => ({ params: { file } }));

export const GET: APIRoute = (route) => {
  const { file = '' } = route.params;
  return fileResponse(file, filesAt(route)[file]);
};
