import { EXPLANATIONS } from '../audit/explanations.ts';
import { currentLanguage } from '../language/language.ts';
import { say, translated } from '../language/say.ts';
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
  const paragraphs = [
    `${found.id} (${{ verdict: say`verdict`, note: say`note`, cause: say`cause`, rule: say`rule` }[found.kind]})`,
    translated(found.summary),
    `${say`When it can mislead`}: ${translated(found.falseAlarms)}`,
    currentLanguage().notice,
    `${say`Example`}:`,
    found.example,
  ];
  process.stdout.write(paragraphs.filter(Boolean).join('\n\n'));
}
