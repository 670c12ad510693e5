// The process that shell.ts starts.
import { build } from 'astro';
import { projectIn } from './astro-project.ts';

const [folder, options, scratch] = JSON.parse(process.argv[2]);
const project = projectIn(scratch, folder, options, true);
// Astro keeps its working files under the current folder.
process.chdir(project.root);
await build({ ...project, logLevel: 'error' });
