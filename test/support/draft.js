import { auditCase } from '../../src/index.ts';
import { dossierWith } from '../../src/report/data/dossier.ts';
import { caseOf } from './engine.js';

const MODEL = {
  states: { S: {}, I: {}, R: 0 },
  parameters: { N: 1000, beta: 0.4, gamma: 0.125, mu: 0.012 },
  equations: "S' = mu N - beta S I/N - mu S\nI' = beta S I/N - (gamma + mu) I\nR' = gamma I - mu R",
};

export const RIGHT = { id: 'right', says: 'R0 = 2.92', at: 'Abstract', quote: 'We obtain $\\mathcal{R}_e = 2.92$.' };
export const WRONG = { id: 'wrong', says: 'endemic(S) = 411', at: 'Section 4' };
export const DOUBTED = { id: 'doubted', says: 'R0 = 0.76', at: 'Figure 3', quote: 'Here $R_c = 0.76$.' };
export const wanting = (count) =>
  Array.from({ length: count }, (_, i) => ({ id: `open-${i}`, says: `at(I, ${i + 1}) > 1`, at: `Figure ${i + 5}` }));

export const draftText = (claims, more = {}) =>
  `---\n${JSON.stringify({ title: 'A draft', unreviewed: true, model: MODEL, claims, ...more }, null, 1)}\n---\n`;

/** The dossier of a draft, with the claim `doubted` and the given findings held back, whatever the audit would do. */
export function draftDossier(claims, { heldFindings = [], ...more } = {}) {
  const study = caseOf(draftText(claims, more));
  const audit = auditCase({ ...study, unreviewed: false });
  const notes = ['unconfirmed-reading'];
  const held = { verdict: 'undetermined', impact: undefined, notes, causes: [], message: 'Look at Figure 3.' };
  const results = audit.claims.map((claim) => (claim.id === 'doubted' ? { ...claim, ...held } : claim));
  return dossierWith(study, {
    ...audit,
    unreviewed: study.unreviewed,
    claims: results,
    findings: [...heldFindings.map((finding) => ({ symbols: [], notes, ...finding })), ...audit.findings],
    sharedCauses: [],
    coverage: { ...audit.coverage, decided: results.filter(({ verdict }) => verdict !== 'undetermined').length },
  });
}
