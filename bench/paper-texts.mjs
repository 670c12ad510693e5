// Papers about the model families, in three formats, as long as published ones are.
import { readModel, sourceFile } from '../lib/index.js';
import { nameToTex, toTex } from '../lib/math/tex.js';
import { FAMILIES, modelText } from './families.mjs';

const FILLER = [
  'Earlier outbreaks were studied with compartmental models, and the reported estimates vary widely between regions.',
  'Surveillance began in 2019, and about 35% of the districts sent weekly counts for at least 120 days.',
  'Let $x(t)$ be a solution with $x(0) \\geq 0$, so that $\\|x(t)\\| \\leq M e^{-k t} + C$ for all $t > 0$.',
  'By the comparison theorem the region $\\Omega$ is positively invariant, and the model is well posed there.',
  'Contact tracing, isolation and public information each lowered transmission, though their costs differ.',
];
const PARAGRAPHS = 25;
const REFERENCES = 60;

const filler = (from) =>
  Array.from({ length: PARAGRAPHS }, (_, i) =>
    Array.from({ length: 8 }, (_sentence, j) => FILLER[(from + i + j) % FILLER.length]).join(' '),
  );

function contentOf(family) {
  const { states, parameters, definitions } = readModel(sourceFile('model.yaml', modelText(family)));
  const r0 = family.r0(family.parameters);
  const start = states.map(({ name, initial }) => `$${nameToTex(name)}(0) = ${toTex(initial.value)}$`).join(', ');
  return {
    equations: [
      ...states.map(({ name, rate }) => `\\frac{d${nameToTex(name)}}{dt} &= ${toTex(rate)}`),
      ...[...definitions].map(([name, body]) => `${nameToTex(name)} &= ${toTex(body)}`),
    ].join(' \\\\\n'),
    rows: [
      ['Parameter', 'Value', 'Source'],
      ...parameters.map(({ name, value }) => [`$${nameToTex(name)}$`, `$${toTex(value)}$`, 'Assumed']),
    ],
    results: [
      `We simulate the model for 200 days from ${start}.`,
      `With the values of Table 1 we obtain $R_0 = ${r0.toPrecision(4)}$, so the disease-free equilibrium is ${r0 > 1 ? 'unstable' : 'stable'}.`,
    ],
  };
}

const WRITERS = {
  md: {
    section: (title, parts) => `## ${title}\n\n${parts.join('\n\n')}\n\n`,
    paragraph: (text) => text,
    system: (rows) => `$$\n\\begin{aligned}\n${rows}\n\\end{aligned}\n$$`,
    table: ([head, ...rows]) =>
      `Table 1: Parameter values\n\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
    whole: (title, body) => `# ${title}\n\n${body}`,
  },
  tex: {
    section: (title, parts) => `\\section{${title}}\n${parts.join('\n\n')}\n\n`,
    paragraph: (text) => text.replaceAll('%', '\\%'),
    system: (rows) => `\\begin{align}\n${rows}\n\\end{align}`,
    table: (rows) =>
      `\\begin{table}\n\\caption{Parameter values}\n\\begin{tabular}{lll}\n${rows.map((cells) => cells.join(' & ')).join(' \\\\\n')}\n\\end{tabular}\n\\end{table}`,
    whole: (title, body) => `\\documentclass{article}\n\\title{${title}}\n\\begin{document}\n${body}\\end{document}\n`,
  },
  xml: {
    section: (title, parts) => `<sec><title>${title}</title>\n${parts.join('\n')}</sec>\n`,
    paragraph: (text) => `<p>${inJats(text)}</p>`,
    system: (rows) =>
      `<disp-formula><label>(1)</label><tex-math><![CDATA[\\begin{aligned}${rows}\\end{aligned}]]></tex-math></disp-formula>`,
    table: (rows) =>
      `<table-wrap><label>Table 1</label><caption><p>Parameter values</p></caption><table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${inJats(cell)}</td>`).join('')}</tr>`).join('\n')}</table></table-wrap>`,
    whole: (title, body) =>
      `<?xml version="1.0"?>\n<article><front><article-meta><title-group><article-title>${title}</article-title></title-group></article-meta></front>\n<body>${body}</body></article>\n`,
  },
};

const inJats = (text) =>
  text.replace(/\$([^$]+)\$/g, '<inline-formula><tex-math><![CDATA[$1]]></tex-math></inline-formula>');

function paperText({ equations, rows, results }, { section, paragraph, system, table, whole }) {
  const references = Array.from({ length: REFERENCES }, (_, i) => `Author ${i + 1}. A study of an outbreak. 2020.`);
  const body = [
    section('Introduction', filler(0).map(paragraph)),
    section('The model', [paragraph('The model is the following system.'), system(equations), table(rows)]),
    section('Analysis', filler(1).map(paragraph)),
    section('Numerical results', results.map(paragraph)),
    section('Discussion', filler(2).map(paragraph)),
    section('References', references.map(paragraph)),
  ];
  return whole('A model of an epidemic', body.join(''));
}

/** The text of each paper, by its file's name. */
export function generatedPapers() {
  return Object.fromEntries(
    Object.entries(FAMILIES).flatMap(([name, family]) => {
      const content = contentOf(family);
      return Object.entries(WRITERS).map(([ending, writer]) => [`${name}.${ending}`, paperText(content, writer)]);
    }),
  );
}

/** Papers of which no two are alike: the families and formats by turns, each with values of its own. */
export function distinctPapers(count) {
  const kinds = Object.values(FAMILIES).flatMap((family) => Object.entries(WRITERS).map((format) => [family, format]));
  const paper = (_, i) => {
    const [family, [ending, writer]] = kinds[i % kinds.length];
    const nudged = ([name, value], j) => [
      name,
      Number((value * (1 + 0.05 * Math.sin((i + 1) * (j + 1)))).toPrecision(4)),
    ];
    const parameters = Object.fromEntries(Object.entries(family.parameters).map(nudged));
    return [`${i}.${ending}`, paperText(contentOf({ ...family, parameters }), writer)];
  };
  return Object.fromEntries(Array.from({ length: count }, paper));
}
