import { defineConfig } from 'astro/config';
import epiaudit from './src/site/integration.ts';

export default defineConfig({ integrations: [epiaudit()] });
