// Files share a worker, so each must leave it as it was found.
import { afterAll, vi } from 'vitest';
import { ENGLISH, useLanguage } from '../../src/language/language.ts';

afterAll(() => {
  useLanguage(ENGLISH);
  vi.restoreAllMocks();
});
