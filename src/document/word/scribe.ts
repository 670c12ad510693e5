import { refuseLarge } from '../../formats/decode.ts';
import type { Place } from '../../math/input-error.ts';
import type { Cell, Inline, Unreadable } from '../document.ts';
import { unbroken } from '../running-text.ts';
import type { Transcript } from '../transcript.ts';
import { GAPS } from './gaps.ts';
import { InlineReader, isUnknown } from './inlines.ts';
import type { Piece } from './pieces.ts';

function written(inline: Inline): string {
  if (inline.kind === 'script') return `${inline.side === 'sub' ? '_' : '^'}{${inline.content.map(written).join('')}}`;
  if (inline.kind === 'math') return `$${inline.tex}$`;
  return inline.kind === 'break' ? ' ' : inline.text;
}

/** Gives text its place by writing it to the transcript, and keeps what in it could not be identified. */
export class Scribe {
  readonly transcript: Transcript;
  private readonly inlines = new InlineReader();
  private gaps: Unreadable[] = [];

  constructor(transcript: Transcript) {
    this.transcript = transcript;
  }

  write(text: string, end = '\n'): Place {
    const place = this.transcript.write(text);
    refuseLarge(place.file.name, this.transcript.write(end).end);
    return place;
  }

  text(pieces: Piece[]): Cell {
    return this.placed(unbroken(this.inlines.inlinesOf(pieces)), pieces, 'text', '\n');
  }

  cell(pieces: Piece[], endsRow: boolean): Cell {
    return this.placed(this.inlines.inlinesOf(pieces, true), pieces, 'table', endsRow ? '\n' : '\t');
  }

  /** The gaps in what was written since this was last asked. */
  takeGaps(): Unreadable[] {
    const { gaps } = this;
    this.gaps = [];
    return gaps;
  }

  private placed(content: Inline[], pieces: Piece[], what: Unreadable['what'], end: string): Cell {
    const text = content.map(written).join('');
    const place = this.write(text, end);
    const unknown = pieces.find(isUnknown);
    if (unknown)
      this.gaps.push({ kind: 'unreadable', what, message: GAPS.inText(unknown.kind === 'picture', text), place });
    return { content, place };
  }
}
