import type { APIRoute } from 'astro';
import { sitemap } from '../listings.ts';
import { catalogueAt, fileResponse } from './addresses.ts';

export const GET: APIRoute = (route) => {
  const { site, cards } = catalogueAt(route);
  return fileResponse('sitemap.xml', sitemap(site, cards));
};
