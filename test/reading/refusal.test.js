import { expect, test } from 'vitest';
import { importBytes } from '../../src/index.ts';

test.each(['<!DOCTYPE html><html><body>Please sign in.<br></body></html>', 'Not found', ''])(
  'a text that is named like a PDF is refused as that: %j',
  async (text) => {
    await expect(importBytes('paper.pdf', new TextEncoder().encode(text))).rejects.toThrow(
      'This is no .pdf file, despite its name',
    );
  },
);
