import type { Region, Transcript } from '../../document/transcript.ts';
import type { Mark } from '../../reading/draft/marks.ts';
import { stretchIn } from './stretch.ts';

/** Where a mark is printed in a paper that has pages: one region for each of its lines. */
export function regionsOf(mark: Mark, transcript: Transcript): Region[] {
  const { file, start, end } = mark.place;
  const stretch = stretchIn(file.text.slice(start, end), mark);
  return transcript.regionsAt({ start: start + stretch.start, end: start + stretch.end });
}
