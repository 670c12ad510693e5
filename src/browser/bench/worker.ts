import type { Progress } from '../../document/open-paper.ts';
import { type Language, useLanguage } from '../../language/language.ts';
import { say } from '../../language/say.ts';
import type { Request } from './jobs/request.ts';

export type Jobs = Omit<typeof import('./jobs/index.ts'), 'problemOf'>;

export interface Order {
  id: number;
  job: keyof Jobs;
  request: Request;
}

export type Reply = { id: number } & ({ progress: Parameters<Progress> } | { result: unknown } | { failure: string });

// The readers that load later share the jobs' code. Were it in this file, Safari would run it a second time for them.
const loading = import('./jobs/index.ts');

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<Language | Order>) => {
  if ('phrases' in data) return useLanguage(data);
  const { id, job, request } = data;
  const jobs = await loading.catch(() => undefined);
  if (!jobs) return reply({ id, failure: say`The engine could not be loaded. Reload the page.` });
  try {
    reply({ id, result: await jobs[job](request as never, (...progress) => reply({ id, progress })) });
  } catch (error) {
    reply({ id, failure: jobs.problemOf(error, request.work).message });
  }
});
