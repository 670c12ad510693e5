import { readdirSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isSbml, looksLikeCase, PACKED_ENDING, PAPER_ENDING } from '../../formats/file-kind.ts';
import { InputError } from '../../math/input-error.ts';
import { byFile, type PassedOver } from '../../report/screening/rows.ts';
import { kindOf, onDisk } from '../disk.ts';
import { includedBy, isNotice, peek } from '../targets.ts';
import { isOutputName } from './outputs.ts';
import { RECORDS } from './records.ts';

type Reason = PassedOver['reason'];
type Entry = Partial<PassedOver> & { file: string };

const HIDDEN = /^([._]|~\$|node_modules$)/;

function holds(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return !isAbsolute(steps) && steps.split(sep)[0] !== '..';
}

/** Every file below a folder, and every folder that is not entered. Only the run's own outputs are left out. */
function entriesIn(folder: string, out: string): Entry[] {
  const root = realpathSync(folder);
  const ownFolder = kindOf(out) && realpathSync(out);
  const entered = new Set<string>();
  const visit = (real: string, prefix: string): Entry[] => {
    entered.add(real);
    const names = onDisk(join(folder, prefix), 'read', () => readdirSync(real)).sort();
    return names
      .filter((name) => real !== ownFolder || (name !== RECORDS && !isOutputName(name)))
      .flatMap((name): Entry[] => {
        const [file, path] = [prefix + name, join(real, name)];
        if (HIDDEN.test(name)) return [{ file, reason: 'hidden' }];
        if (kindOf(path) !== 'folder') return [{ file }];
        if (name === RECORDS) return [{ file, reason: 'screening' }];
        try {
          const target = realpathSync(path);
          const isRoundabout = target !== path && (holds(root, target) || holds(target, root));
          return isRoundabout || entered.has(target) ? [{ file, reason: 'link' }] : visit(target, `${file}/`);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          return [{ file, reason: 'closed' }];
        }
      });
  };
  return visit(root, '');
}

function reasonToPass(path: string, included: Set<string>): Reason | undefined {
  if (isNotice(path)) return 'notice';
  if (included.has(resolve(path))) return 'included';
  if (!PAPER_ENDING.test(path)) return 'ending';
  const source = PACKED_ENDING.test(path) ? undefined : peek(path);
  if (source && isSbml(source)) return 'sbml';
  return source && /\.md$/i.test(path) && looksLikeCase(source) ? 'case' : undefined;
}

/** Sorts what a folder holds into papers and the rest, each by its path from the folder. */
export function walk(folder: string, out: string): { papers: string[]; passedOver: PassedOver[] } {
  const entries = entriesIn(folder, out).sort(byFile);
  const included = includedBy(entries.flatMap(({ file, reason }) => (reason ? [] : [join(folder, file)])));
  const sorted = entries.map(({ file, reason }) => ({
    file,
    reason: reason ?? reasonToPass(join(folder, file), included),
  }));
  return {
    papers: sorted.flatMap(({ file, reason }) => (reason ? [] : [file])),
    passedOver: sorted.flatMap(({ file, reason }) => (reason ? [{ file, reason }] : [])),
  };
}
