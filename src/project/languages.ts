import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { entriesIn, snippetIn } from '../formats/tree.ts';
import { readYaml } from '../formats/yaml-tree.ts';
import { ENGLISH, type Language, useLanguage } from '../language/language.ts';
import { InputError, type Place, snippetOf } from '../math/input-error.ts';
import { kindOf, readSource } from './disk.ts';
import { packageRoot } from './package.ts';

const folder = (): string => join(packageRoot(), 'lib', 'language');

/** English, and each language that has a file. */
export const languageCodes = (): string[] => [
  ENGLISH.code,
  ...readdirSync(folder()).flatMap((name) => /^(.+)\.json$/.exec(name)?.[1] ?? []),
];

const loaded = new Map([[ENGLISH.code, ENGLISH]]);

export function languageNamed(code = ENGLISH.code, place?: Place): Language {
  const known = loaded.get(code);
  if (known) return known;
  if (!languageCodes().includes(code))
    throw new InputError(`There is no language "${code}"`, `Choose one of: ${languageCodes().join(', ')}.`, place);
  const language: Language = JSON.parse(readFileSync(join(folder(), `${code}.json`), 'utf8'));
  loaded.set(code, language);
  return language;
}

function settingsAbove(path: string): string | undefined {
  const file = join(path, 'epiaudit.yaml');
  if (kindOf(path) === 'folder' && kindOf(file) === 'file') return file;
  return path === dirname(path) ? undefined : settingsAbove(dirname(path));
}

/** The language of the catalogue that a file or a folder is in. Its other settings are the build's to check. */
export function languageAt(path: string): Language {
  const file = settingsAbove(resolve(path));
  const text = file ? readSource(file).text : '';
  if (!file || !/\blang["']?\s*:/.test(text)) return ENGLISH;
  const entry = entriesIn(readYaml(snippetOf(text, file)), 'The settings').find(({ key }) => key.text === 'lang');
  const code = entry && snippetIn(entry.value, '"lang"');
  return languageNamed(code?.text, code?.place());
}

/** Sets a command's language: the one that it was given, or else that of the catalogue around a path. */
export const chooseLanguage = (code: string | undefined, path = '.'): void =>
  useLanguage(code === undefined ? languageAt(path) : languageNamed(code));
