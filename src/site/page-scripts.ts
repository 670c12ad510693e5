// Bundling the browser's code is the largest part of a rebuild, and no edit of a catalogue changes the result.
import type { AstroInlineConfig } from 'astro';
import type { Scripts } from '../project/last-build.ts';

type Plugin = Extract<NonNullable<NonNullable<AstroInlineConfig['vite']>['plugins']>[number], { name: string }>;

/** Astro puts a small script into its page unless it imports something, so a stand-in imports this. */
const ELSEWHERE = 'epiaudit:bundled';

/** A script's name without the temporary folder that it is built in. */
const nameOf = (id: string | null | undefined): string => id?.replace(/^.*[\\/]engine[\\/]/, '') ?? '';

/** Notes the file that each page's script is bundled into. */
export const notingScripts = (scripts: Scripts): Plugin => ({
  name: 'epiaudit:note-scripts',
  applyToEnvironment: ({ name }) => name === 'client',
  writeBundle(_options, bundle) {
    // Astro links a page to the styles that its script imports, which a stand-in would lose.
    if (Object.keys(bundle).some((file) => file.endsWith('.css'))) return;
    for (const chunk of Object.values(bundle))
      if (chunk.type === 'chunk' && chunk.isEntry) scripts[nameOf(chunk.facadeModuleId)] = chunk.fileName;
  },
});

/** Bundles an empty stand-in under the name of each known file, so that pages link to it. The real files replace them. */
export const skippingScripts = (scripts: Scripts): Plugin => ({
  name: 'epiaudit:skip-scripts',
  enforce: 'pre',
  applyToEnvironment: ({ name }) => name === 'client',
  resolveId: (id) => (id === ELSEWHERE ? { id, external: true } : undefined),
  transform: (_code, id) => scripts[nameOf(id)] && `import '${ELSEWHERE}';`,
  outputOptions: ({ entryFileNames: usual = '[name].js', ...options }) => ({
    ...options,
    entryFileNames: (chunk) =>
      scripts[nameOf(chunk.facadeModuleId)] ?? (typeof usual === 'string' ? usual : usual(chunk)),
  }),
});
