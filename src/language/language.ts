/** What a language's file holds. */
export interface Language {
  /** Its tag, such as `id`, which is also the name of its file. */
  code: string;
  decimal: '.' | ',';
  /** Said on each page and report, in the language: who or what translated the wording. */
  notice?: string;
  /** Each English phrase with its translation. `{0}`, `{1}` and so on stand for what goes into it. */
  phrases: Record<string, string | undefined>;
}

/** The source is written in English, which so needs no file. */
export const ENGLISH: Language = { code: 'en', decimal: '.', phrases: {} };

// Sentences are made in every layer, down to the solver's doubts, so the language is the thread's and not an argument.
// It is kept outside the module, since a thread may run several bundles, each with its own copy of this file.
const KEY = Symbol.for('epiaudit.language');
const thread = globalThis as { [KEY]?: Language };

export const currentLanguage = (): Language => thread[KEY] ?? ENGLISH;

/** Sets the language of a thread that has one job, such as a command, a worker or a page. */
export function useLanguage(language: Language): void {
  thread[KEY] = language;
}

/** Does synchronous work in a language, and leaves the thread's as it was. */
export function inLanguage<Result>(language: Language, work: () => Result): Result {
  const before = currentLanguage();
  useLanguage(language);
  try {
    return work();
  } finally {
    useLanguage(before);
  }
}
