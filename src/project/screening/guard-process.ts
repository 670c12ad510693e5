// The process of one job. The audit runs on a thread of its own, which leaves this one free to watch it even while it hangs.
import { useLanguage } from '../../language/language.ts';
import { languageNamed } from '../languages.ts';
import { startThread } from '../pool.ts';
import type { Reply, Report } from './auditor.ts';

const WATCH_EVERY_MS = 100;

const [language, megabytes] = process.argv.slice(2);
const share = (): number => process.memoryUsage.rss() / (Number(megabytes) * 1e6);
// `process.exit` would wait for the thread, which may be deep in native code.
const end = (): boolean => process.kill(process.pid, 'SIGKILL');

function report(reply: Reply): void {
  const message: Report = { reply, memoryShare: share() };
  process.send?.(message, (error: Error | null) => error && end());
}

// So a run that is killed leaves no process behind.
process.on('disconnect', end);
setInterval(() => (!process.connected || share() > 1) && end(), WATCH_EVERY_MS);

useLanguage(languageNamed(language));
const thread = startThread('screening/audit-thread.js')
  .on('message', report)
  .on('error', (error: NodeJS.ErrnoException) =>
    error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? end() : report({ bug: String(error) }),
  )
  .on('exit', () => report({ bug: 'The audit ended without an answer' }));
process.on('message', (file) => thread.postMessage(file));
