// What every page of the site has around its content. Astro adds only the links to its styles and scripts.
import { currentLanguage } from '../../language/language.ts';
import { say } from '../../language/say.ts';
import { type Html, html, safeUrl } from '../html.ts';
import { addressOf, type PageHead, type Site } from './site.ts';

const logoOf = ({ settings, base }: Site): string | undefined =>
  settings.logo && base + settings.logo.replace(/^\//, '');

export function headTags(site: Site, page: PageHead): Html {
  const { settings } = site;
  return html`<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${page.title ? `${page.title} · ${settings.title}` : settings.title}</title>
    <meta name="description" content="${page.description ?? settings.description}">
    <link rel="icon" href="${logoOf(site) || 'data:,'}">
    ${site.origin && html`<link rel="canonical" href="${addressOf(site, page.path)}">`}${page.tags}`;
}

export function siteHeader(site: Site, path: string): Html {
  const [{ settings, root }, logo] = [site, logoOf(site)];
  const pages = [
    [say`Cases`, ''],
    [say`Workbench`, 'workbench/'],
    [say`Methods`, 'methods/'],
    [say`Reference`, 'reference/'],
  ];
  const links = [
    ...pages.map(
      ([text, page]) => html`<a href="${root + page}"${page === path && html` aria-current="page"`}>${text}</a>`,
    ),
    ...Object.entries(settings.links).map(([text, url]) => html`<a href="${safeUrl(url)}">${text}</a>`),
  ];
  return html`<a class="skip" href="#main">${say`Skip to the content`}</a>
    <header class="site"><a class="name" href="${root}">${logo && html`<img src="${logo}" alt="">`}${settings.title}</a>
    <nav aria-label="${say`Site`}">${links}</nav></header>`;
}

export function siteFooter(_site: Site): Html {
  const { notice } = currentLanguage();
  return html`<footer class="site"><p>${say`Every computed number here comes from one solver, run on the model as printed. A verdict says whether a paper agrees with itself, and nothing about its authors. Made with epiaudit.`}</p>${notice && html`<p>${notice}</p>`}</footer>`;
}
