// For `epiaudit build`, Astro writes the pages that depend on the cases only as templates, which hold the links to its
// styles and scripts. They are filled in here, so that a rebuild has no need of Astro.
import { currentLanguage, ENGLISH } from '../language/language.ts';
import type { Card } from '../report/home.ts';
import { type Content, Html, html } from '../report/html.ts';
import { headTags, siteFooter, siteHeader } from '../report/site/frame.ts';
import type { PageHead, Site, SitePage } from '../report/site/site.ts';

/** No escaped text or attribute can hold both a bracket and quotes. */
const mark = (name: string): Html => new Html(`<template id="epiaudit-${name}"></template>`);
export const MARKS = {
  head: mark('head'),
  header: mark('header'),
  main: mark('main'),
  footer: mark('footer'),
  choices: mark('choices'),
};

export const TEMPLATE_PAGE: SitePage = { path: '', main: MARKS.main };

/** No case has this id, since it starts with neither a letter nor a digit. */
export const TEMPLATE_ID = '_';

/** Where Astro writes each. */
export const TEMPLATE_FILES = {
  home: 'index.html',
  case: `cases/${TEMPLATE_ID}/index.html`,
  workbench: 'workbench/index.html',
};
export type Templates = Record<keyof typeof TEMPLATE_FILES, string>;

export const frameOf = (site: Site, page: PageHead): Record<'head' | 'header' | 'footer', Html> => ({
  head: headTags(site, page),
  header: siteHeader(site, page.path),
  footer: siteFooter(site),
});

/** The address of the site's language for the browser. English needs none. */
export const languageAddress = ({ root }: Site): string | undefined =>
  currentLanguage().code === ENGLISH.code ? undefined : `${root}catalogue/language.json`;

export const choicesOf = (cards: Card[]): Html =>
  html`${cards.map(({ id, title }) => html`<option value="${id}">${title}</option>`)}`;

export const filled = (template: string, contents: Partial<Record<keyof typeof MARKS, Content>>): string =>
  template.replace(
    /<template id="epiaudit-(\w+)"><\/template>/g,
    (_, name: keyof typeof MARKS) => html`${contents[name]}`.markup,
  );

export const pageFrom = (template: string, site: Site, page: SitePage): string =>
  filled(template, { ...frameOf(site, page), main: page.main });
