/// <reference types="astro/client" />

declare module 'virtual:epiaudit' {
  const data: import('./site-data.ts').SiteData;
  export default data;
}
