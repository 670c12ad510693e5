// The thread that reads and audits. It works in the screened folder, so no message holds a path of the machine.
import { dirname, posix } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { auditCase } from '../../audit/audit-case.ts';
import type { Files } from '../../formats/decode.ts';
import { readDraft } from '../../formats/read-draft.ts';
import { useLanguage } from '../../language/language.ts';
import { InputError } from '../../math/input-error.ts';
import type { Case } from '../../model/case.ts';
import { claimView } from '../../report/data/dossier.ts';
import { notationFor } from '../../report/data/notation.ts';
import { isMismatch, isNotable, type Screened, type ScreenedModel } from '../../report/screening/rows.ts';
import { DISK } from '../disk.ts';
import { draftsAt, withoutLines } from '../papers.ts';
import type { Reply } from './auditor.ts';
import { digestAt, type PaperRecord } from './records.ts';

function screenModel(study: Case): ScreenedModel {
  const audit = withoutLines(auditCase(study));
  const views = audit.claims.map((result, i) => claimView(study.claims[i], result));
  const mismatches = views.filter(isMismatch);
  const notation = notationFor(study, [mismatches, audit.findings.filter(isNotable)]);
  return {
    audit,
    names: views.map(({ label, statement, says }) => label ?? statement?.name ?? says),
    mismatches,
    notation,
  };
}

async function screenPaper(file: string, files: Files): Promise<Screened> {
  const known: Pick<Screened, 'paper'> = {};
  try {
    const drafts = await draftsAt(file, files, undefined, (paper) => Object.assign(known, { paper }));
    return { ...known, models: drafts.map(readDraft).map(screenModel) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...known, models: [], problem: { kind: 'refused', message: `${error.message}. ${error.remedy}` } };
  }
}

const reply = (message: Reply): void => parentPort?.postMessage(message);

useLanguage(workerData.language);

parentPort?.on('message', async (file: string) => {
  const parts: PaperRecord['parts'] = [];
  const read: Files['read'] = (path, from) => {
    const part = posix.join(dirname(from.name), path);
    parts.push([part, digestAt(part)]);
    return DISK.read(path, from);
  };
  reply({ screened: await screenPaper(file, { ...DISK, read }), parts });
});

reply('ready');
