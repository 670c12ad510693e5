import { contentFolder } from '../project/catalogue.ts';
import { type ProjectOptions, temporaryProject } from '../site/astro-project.ts';

export async function devCommand(folder: string, options: ProjectOptions): Promise<void> {
  contentFolder(folder);
  const project = temporaryProject(folder, options);
  const astro = await import('astro');
  await astro.dev(project);
}
