// The engine, for programs. It touches neither the disk nor the DOM.
export { type Analysis, analyze, type Equilibrium } from './analysis/analyze.ts';
export { Setting } from './analysis/setting.ts';
export { simulate } from './analysis/simulation.ts';
export { auditCase } from './audit/audit-case.ts';
export type { Audit, CauseResult, ClaimResult, Finding, SharedCause } from './audit/results.ts';
export { decode, type Files, filesInMemory, sourceFile } from './formats/decode.ts';
export { readCase } from './formats/read-case.ts';
export { readModel } from './formats/read-model.ts';
export { writeSbml } from './formats/sbml/write-sbml.ts';
export { InputError, type SourceFile } from './math/input-error.ts';
export type { Case, Claim, Verdict } from './model/case.ts';
export type { Model } from './model/model.ts';
export { SCHEMAS } from './model/schema.ts';
export { type Imported, importBytes, importFile } from './reading/import-file.ts';
export { type Dossier, dossierOf } from './report/data/dossier.ts';
export { reportHtml, reportMarkdown } from './report/referee.ts';
export { Doubt } from './solver/doubt.ts';
