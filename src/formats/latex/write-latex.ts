import { type Expr, isNumber, num, symbolsOf } from '../../math/expression.ts';
import { isCaputo, kindsOf } from '../../model/kind.ts';
import type { Input, Model } from '../../model/model.ts';
import { Values } from '../../model/values.ts';
import { inOrderOfNeed } from '../order.ts';
import { creditsOf, type Provenance, unitOf } from '../provenance.ts';
import { linesOf, texNames, texPrinter } from './maths.ts';
import { texText } from './text.ts';

const PREAMBLE = String.raw`% Written by epiaudit. To paste it into a paper, load amsmath, amssymb, booktabs and longtable.
\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2.5cm]{geometry}
\usepackage{amsmath,amssymb,booktabs,longtable}
\allowdisplaybreaks`;

type Printer = (expr: Expr) => string;

/** An equation as its left side and the lines of its right side. */
type Equation = [string, string[]];

function display(environment: 'align' | 'align*', equations: Equation[]): string {
  const next = `${environment === 'align' ? ' \\nonumber' : ''} \\\\\n    &\\quad `;
  const rows = equations.map(([left, lines]) => `  ${left} &= ${lines.join(next)}`);
  return `\\begin{${environment}}\n${rows.join(' \\\\\n')}\n\\end{${environment}}`;
}

const isFractional = (model: Model): boolean => kindsOf(model).includes('fractional');

function equationsOf(model: Model, tex: Printer): Equation[] {
  const { order, noise } = model;
  const operator = `${isCaputo(model) ? '{}^{C}' : ''}D_t${order ? `^{${tex(order)}}` : ''}`;
  return model.states.map(({ name, rate }, i): Equation => {
    const [state, lines, factor] = [tex({ kind: 'sym', name }), linesOf(rate, tex), noise?.get(name)];
    const wiener = factor && !isNumber(factor, 0) ? `+ \\left(${tex(factor)}\\right)` : '';
    if (isFractional(model))
      return [`${operator} ${state}`, wiener ? [...lines, `${wiener} \\frac{dW_{${i + 1}}}{dt}`] : lines];
    if (!noise) return [`\\frac{d ${state}}{dt}`, lines];
    const drift = `\\Bigl[${lines.join('\n')}\\Bigr] dt`.split('\n');
    return [`d ${state}`, wiener ? [...drift, `${wiener} dW_{${i + 1}}`] : drift];
  });
}

/** What the equations do not show by themselves, a sentence each. */
function remarksOn(model: Model, tex: Printer): string[] {
  const { operator, period, controls = [], cost, events } = model;
  const maths = (expr: Expr): string => `$${tex(expr)}$`;
  const symbol = (name: string): string => tex({ kind: 'sym', name });
  return [
    model.time !== 'time unit' && `Time $t$ is measured in ${model.time}s.`,
    isFractional(model) && `The fractional derivative is ${isCaputo(model) ? "Caputo's" : texText(operator ?? '')}.`,
    kindsOf(model).includes('delay') && 'Before time 0 each state has its initial value.',
    model.noise && "The $W_i$ are independent Wiener processes, and the equations hold in It\\^o's sense.",
    period && `The rates repeat with period ${maths(period)}.`,
    ...[...controls].map(
      ([name, [least, most]]) =>
        `The control $${symbol(name)}$ is bounded by $${tex(least)} \\le ${symbol(name)} \\le ${tex(most)}$.`,
    ),
    cost && `The controls minimise\n\\[ \\int_0^{t_f} \\left(${tex(cost)}\\right) dt. \\]`,
    ...events
      .filter(({ assignments }) => assignments.size > 0)
      .map(({ time, assignments }) => {
        const jumps = [...assignments].map(([name, value]) => `$${symbol(name)} \\leftarrow ${tex(value)}$`);
        return `At time ${maths(time)} the state jumps: ${jumps.join(', ')}.`;
      }),
  ].filter((sentence) => typeof sentence === 'string');
}

/** A value as it is printed. A formula in other inputs is followed by what it comes to. */
function valueCell({ name, value, assume }: Input, values: Values, tex: Printer): string {
  if (!value) return assume === undefined ? 'not given' : `$${tex(num(Number(assume.toPrecision(6))))}$ (assumed)`;
  // A stacked fraction would crowd its row.
  if (value.kind === 'div' && value.args.every(({ kind }) => kind === 'num'))
    return `$${value.args.map(tex).join('/')}$`;
  const result = symbolsOf(value).size > 0 ? values.printed(name) : Number.NaN;
  if (!Number.isFinite(result)) return `$${tex(value)}$`;
  const shown = tex(num(Number(result.toPrecision(10))));
  return `$${tex(value)} = ${shown}$`;
}

function table(caption: string, heading: string, inputs: Input[], values: Values, tex: Printer): string | false {
  const columns: [string, string, (input: Input) => string][] = [
    [heading, 'l', ({ name }) => `$${tex({ kind: 'sym', name })}$`],
    ['Description', 'p{0.3\\linewidth}', ({ label = '' }) => texText(label)],
    ['Value', 'l', (input) => valueCell(input, values, tex)],
    [
      'Unit',
      inputs.some((input) => unitOf(input).length > 12) ? 'p{0.14\\linewidth}' : 'l',
      (input) => texText(unitOf(input)),
    ],
    ['Source', 'p{0.14\\linewidth}', ({ at = '' }) => texText(at)],
  ];
  const used = columns.filter(([, , cell]) => inputs.some(cell));
  const row = (cells: string[]): string => `  ${cells.join(' & ')} \\\\`;
  return (
    inputs.length > 0 &&
    [
      `\\begin{longtable}{${used.map(([, kind]) => kind).join('')}}`,
      `  \\caption{${caption}} \\\\`,
      '  \\toprule',
      row(used.map(([name]) => name)),
      '  \\midrule',
      ...inputs.map((input) => row(used.map(([, , cell]) => cell(input)))),
      '  \\bottomrule',
      '\\end{longtable}',
    ].join('\n')
  );
}

/** A document for pdfLaTeX with the equations, definitions, initial values and parameters, as the source prints them. */
export function writeLatex(model: Model, provenance: Provenance = {}): string {
  const [tex, values] = [texPrinter(texNames(model)), new Values(model)];
  const { definitions, states } = model;
  const defined = inOrderOfNeed(definitions.keys(), definitions).map(
    (name): Equation => [tex({ kind: 'sym', name }), linesOf(definitions.get(name) as Expr, tex)],
  );
  const system = [
    states.length > 0 && `The model is\n${display('align', equationsOf(model, tex))}`,
    defined.length > 0 && `where\n${display('align*', defined)}`,
    ...remarksOn(model, tex),
  ];
  const initials = states.map(({ initial }) => initial);
  const parts = [
    `${PREAMBLE}\n\\title{${texText(provenance.title ?? model.name)}}\n\\author{}\n\\date{}`,
    '\\begin{document}\n\\maketitle',
    system.filter(Boolean).join('\n'),
    table('Parameter values.', 'Parameter', model.parameters, values, tex),
    table('Initial values.', 'State', initials, values, tex),
    ...creditsOf(model, provenance).map((line) => `{\\raggedright ${texText(line)}\\par}`),
    '\\end{document}',
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
