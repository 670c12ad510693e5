import type { Watcher } from '../project/screening/screen-folder.ts';

type Screen = Pick<NodeJS.WriteStream, 'write'> & { isTTY?: boolean; columns?: number };

const BAR_WIDTH = 24;
const LINE_EVERY_MS = 15_000;
const CLEAR_LINE = '\r\x1b[K';

function spanText(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function paceText(audited: number, left: number, seconds: number): string {
  if (audited === 0 || seconds === 0) return '';
  const perMinute = (60 * audited) / seconds;
  return `, ${perMinute.toFixed(perMinute < 10 ? 1 : 0)} a minute, ${spanText((left * seconds) / audited)} left`;
}

/** It fits the terminal, since a line that wraps could not be drawn over. */
function barLine(share: number, text: string, columns: number): string {
  const width = Math.max(0, Math.min(BAR_WIDTH, columns - text.length - 2));
  return `${'█'.repeat(Math.floor(width * share)).padEnd(width, '░')} ${text}`.slice(0, columns - 1);
}

/** A bar that redraws itself on a terminal, and a line now and then in a log. */
export function progressOn(screen: Screen, now = Date.now): Watcher {
  const times: number[] = [];
  let shownAt = 0;
  return ({ total, kept, audited }) => {
    const done = kept + audited;
    times[audited] = now();
    // The largest papers go first, so the pace is that of the later half.
    const from = audited >> 1;
    const text = `${done} of ${total}${paceText(audited - from, total - done, (now() - times[from]) / 1000)}`;
    if (audited === 0) {
      shownAt = now();
      screen.write(`Papers to audit: ${total - kept}${kept > 0 ? ` (done already: ${kept})` : ''}\n`);
    }
    if (screen.isTTY)
      screen.write(CLEAR_LINE + (done < total ? barLine(done / total, text, screen.columns || 80) : ''));
    else if (done < total && now() - shownAt >= LINE_EVERY_MS) {
      shownAt = now();
      screen.write(`${text}\n`);
    }
  };
}
