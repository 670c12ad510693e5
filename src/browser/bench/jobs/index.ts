export { analysisView, auditView } from './audit.ts';
export { fileToDownload } from './downloads.ts';
export { paperView } from './paper-view.ts';
export { preview } from './preview.ts';
export { problemOf } from './request.ts';
