/// <reference types="astro/client" />

declare module 'virtual:epiaudit' {
  const catalogues: import('./site-data.ts').SiteData[];
  export default catalogues;
}
