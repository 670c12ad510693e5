import { EXPLANATIONS } from '../audit/explanations.ts';
import { InputError } from '../math/input-error.ts';
import { didYouMean } from '../math/suggest.ts';
import { chooseLanguage } from '../project/languages.ts';

export function explainCommand(id: string | undefined, options: { lang?: string } = {}): void {
  chooseLanguage(options.lang);
  const all = Object.entries(EXPLANATIONS).flatMap(([kind, entries]) => entries.map((entry) => ({ kind, ...entry })));
  if (!id) return void process.stdout.write(all.map((entry) => `${entry.kind.padEnd(8)} ${entry.id}\n`).join(''));
  const found = all.find((entry) => entry.id === id);
  if (!found)
    throw new InputError(
      `There is no verdict, note, cause or rule "${id}"`,
      `${didYouMean(
        id,
        all.map((entry) => entry.id),
      )}"epiaudit explain" lists them all.`,
    );
  process.stdout.write(
    `${found.id} (${found.kind})\n\n${found.summary}\n\nWhen it can mislead: ${found.falseAlarms}\n\nExample:\n\n${found.example}`,
  );
}
