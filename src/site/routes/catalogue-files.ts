import data from 'virtual:epiaudit';
import type { APIRoute, GetStaticPaths } from 'astro';
import { SCHEMAS } from '../../model/schema.ts';
import { fileResponse } from './addresses.ts';

const searchable = data.cases.map(({ card: { id, title, summary, paper, disease, structure, text } }) => ({
  id,
  title,
  text: [summary, paper.title, ...paper.authors, paper.journal, paper.year, paper.doi, disease, ...structure, text]
    .filter(Boolean)
    .join(' '),
}));

const FILES: Record<string, string> = {
  'search.json': JSON.stringify(searchable),
  ...(data.csv && { 'r0.csv': data.csv }),
  ...Object.fromEntries(
    Object.entries(SCHEMAS).map(([name, schema]) => [`${name}.schema.json`, JSON.stringify(schema, null, 2)]),
  ),
};

export const getStaticPaths: GetStaticPaths = () => Object.keys(FILES).map((file) => ({ params: { file } }));

export const GET: APIRoute = ({ params: { file = '' } }) => fileResponse(file, FILES[file]);
