// Lists the phrases that each language lacks, has in excess, or gives other slots than the English has.
//   node scripts/phrases.mjs             the list; the status is 1 if it is not empty
//   node scripts/phrases.mjs --write xx  puts src/language/xx.json in order: adds what it lacks as "", drops the excess
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const MARK = /\b(?:(?:say|told)`|(?:phrase|counted)\(|falseAlarms:)/g;

/** As `keyOf` in src/language/say.ts, which this script cannot import before a compile. */
function templateKey(template) {
  const parts = ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
    : [template];
  return parts.map(({ text }, i) => (i === 0 ? '' : `{${i - 1}}`) + text.replace(/\s*\n\s*/g, ' ')).join('');
}

/** The texts that an argument can be, where they are written out. */
function textsOf(node) {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
  return node && ts.isStringLiteralLike(node) ? [node.text] : [];
}

/** The id of an explanation is shown as its title, in words. */
function titlesOf({ properties }) {
  const field = (key) => properties.find(({ name }) => name?.text === key);
  return field('falseAlarms') ? textsOf(field('id')?.initializer).map((id) => id.replaceAll('-', ' ')) : [];
}

function keysOf(node) {
  if (ts.isObjectLiteralExpression(node)) return titlesOf(node);
  if (ts.isTaggedTemplateExpression(node) && ['say', 'told'].includes(node.tag.text))
    return [templateKey(node.template)];
  if (!ts.isCallExpression(node)) return [];
  if (node.expression.text === 'phrase') return textsOf(node.arguments[0]);
  if (node.expression.text !== 'counted') return [];
  return textsOf(node.arguments[1]).flatMap((noun) => [`{0} ${noun}`, `{0} ${noun}s`]);
}

function nodesOf(code) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest));
  return nodes;
}

/** The keys in one file. An Astro file is no TypeScript, so each expression that starts with a mark is parsed alone. */
export function keysIn(name, code) {
  const marks = [...code.matchAll(MARK)];
  if (marks.length === 0) return [];
  if (name.endsWith('.ts')) return nodesOf(code).flatMap(keysOf);
  return marks.flatMap(({ index }) =>
    nodesOf(code.slice(index))
      .filter(({ pos }) => pos === 0)
      .flatMap(keysOf),
  );
}

/** Every key, in the order of the source, with the first file that has it. */
export function sourceKeys() {
  const keys = new Map();
  for (const name of readdirSync(SOURCE, { recursive: true }).sort())
    if (/\.(ts|astro)$/.test(name))
      for (const key of keysIn(name, readFileSync(join(SOURCE, name), 'utf8'))) if (!keys.has(key)) keys.set(key, name);
  return keys;
}

const fileOf = (code) => join(SOURCE, 'language', `${code}.json`);

export const languages = () =>
  readdirSync(join(SOURCE, 'language'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({ name, language: JSON.parse(readFileSync(fileOf(name.slice(0, -5)), 'utf8')) }));

const slotsOf = (text) => [...new Set(text.match(/\{\d+\}/g))].sort().join();

export const faultsOf = ({ phrases }, keys) => ({
  lacking: [...keys.keys()].filter((key) => !Object.hasOwn(phrases, key) || !phrases[key]),
  excess: Object.keys(phrases).filter((key) => !keys.has(key)),
  slots: Object.keys(phrases).filter((key) => phrases[key] && slotsOf(phrases[key]) !== slotsOf(key)),
});

function write(code) {
  if (!/^[a-z]{2,3}(-[A-Za-z\d]+)*$/.test(code ?? '')) throw new Error('Give the code of a language, such as id.');
  const language = existsSync(fileOf(code))
    ? JSON.parse(readFileSync(fileOf(code), 'utf8'))
    : { code, decimal: '.', notice: '', phrases: {} };
  const phrases = Object.fromEntries([...sourceKeys().keys()].map((key) => [key, language.phrases[key] ?? '']));
  writeFileSync(fileOf(code), `${JSON.stringify({ ...language, phrases }, null, 2)}\n`);
}

function list() {
  const keys = sourceKeys();
  for (const { name, language } of languages()) {
    const faults = Object.entries(faultsOf(language, keys)).flatMap(([fault, all]) => all.map((key) => [fault, key]));
    for (const [fault, key] of faults) console.log(`${name}\t${fault}\t${keys.get(key) ?? ''}\t${JSON.stringify(key)}`);
    console.log(`${name}: ${keys.size} phrases, ${faults.length} to mend`);
    if (faults.length > 0) process.exitCode = 1;
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.argv[2] === '--write') write(process.argv[3]);
  else list();
}
