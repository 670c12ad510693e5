/** Sizes past which input is refused. Each is far above what a real paper needs. */
export const LIMITS = {
  fileBytes: 5_000_000,
  /** A PDF, a Word file or an archive, whose pictures take room. */
  packedBytes: 100_000_000,
  /** All that an archive or a Word file holds, once unpacked. */
  unpackedBytes: 250_000_000,
  archiveEntries: 20_000,
  /** The XML of a Word file, which is many times as long as its text, or all the text files that an archive is searched in. */
  markupBytes: 50_000_000,
  markupTags: 1_000_000,
  pages: 300,
  /** Of a PDF's text, fonts and line drawings. Its pictures are never unpacked. */
  pdfUnpackedBytes: 100_000_000,
  pdfOperators: 5_000_000,
  pdfGlyphs: 2_000_000,
  yamlBytes: 1_000_000,
  nesting: 100,
  nameLength: 200,
  states: 500,
  parameters: 20_000,
  claims: 500,
  scenarios: 100,
  /** Operations in all equations once definitions are written out. */
  operations: 2_000_000,
  points: 1_000_000,
} as const;
