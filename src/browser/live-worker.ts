import { filesInMemory } from '../formats/decode.ts';
import { readCase } from '../formats/read-case.ts';
import { type Language, useLanguage } from '../language/language.ts';
import type { SourceFile } from '../math/input-error.ts';
import { LiveAnswers, type Move } from '../report/live-answers.ts';

/** The first message. */
export interface LiveSetup {
  /** The case, then the files that it reads. */
  source: SourceFile[];
  language: Language;
  /** Each has a worker of its own, so that a move never waits for an audit. */
  wanted: 'moving' | 'resting';
}

let answer: (move: Move) => unknown;

addEventListener('message', ({ data }: MessageEvent<LiveSetup | Move>) => {
  if (!('source' in data)) return postMessage(answer(data));
  useLanguage(data.language);
  const answers = new LiveAnswers(readCase(data.source[0], filesInMemory(data.source)));
  answer = (move) => answers[data.wanted](move);
});
