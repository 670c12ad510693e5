import { expect, test } from 'vitest';
import { sourceIn } from '../../src/document/citation.ts';

test.each([
  ['Toy Models 2019, 4, 77. https://doi.org/10.1000/x', { journal: 'Toy Models', volume: '4', pages: '77' }],
  ['Journal of Toy Models (2019) 4:77-80', { journal: 'Journal of Toy Models', volume: '4', pages: '77-80' }],
  ['Toy Models 4 (2019) 77–80', { journal: 'Toy Models', volume: '4', pages: '77–80' }],
  ['a small outbreak. J. Toy Mod. 4(2): e77.', { journal: 'J. Toy Mod.', volume: '4', issue: '2', pages: 'e77' }],
  ['Received March 3: 2019', {}],
  ['Downloaded on Friday at 12:30 by a reader', {}],
])("a journal's own citation: %s", (line, source) => {
  expect(sourceIn([line])).toEqual(source);
});
