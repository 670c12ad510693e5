import type { Language } from './words.ts';

export const english: Language = {
  table: ['table', 'tab'],
  figure: ['figure', 'fig'],
  note: ['note', 'notes', 'source', 'sources'],
  abstract: ['abstract'],
  introduction: ['introduction'],
  references: ['references', 'reference list', 'bibliography', 'literature cited', 'works cited'],
  published: ['published', 'publication', 'published online'],
  and: ['and'],
  prose: ['and', 'with', 'where', 'when', 'which', 'for', 'the', 'is', 'are', 'was', 'per', 'of', 'in', 'or', 'then'],
  affiliation: [
    'universit',
    'institut',
    'depart',
    'facult',
    'program',
    'college',
    'school',
    'centre',
    'center',
    'email',
    'e-mail',
    'correspond',
  ],
};
