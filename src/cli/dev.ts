import { contentFolder } from '../project/catalogue.ts';
import { temporaryProject } from '../site/astro-project.ts';
import { checkedOptions, type ProjectOptions } from '../site/project-options.ts';

export async function devCommand(folder: string, options: ProjectOptions): Promise<void> {
  contentFolder(folder);
  const project = temporaryProject(folder, checkedOptions(options));
  const astro = await import('astro');
  await astro.dev(project);
}
