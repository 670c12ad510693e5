import type { Expr } from '../../math/expression.ts';
import { FUNCTIONS } from '../../math/functions.ts';
import type { Model } from '../../model/model.ts';
import { type Dialect, printerOf } from './code.ts';
import { identifiersOf } from './identifiers.ts';
import {
  commentLines,
  headingsOf,
  indented,
  joined,
  remark,
  spelling,
  underHeadings,
  vanishingLines,
  wrapped,
} from './layout.ts';
import { definitionsFor, type Plan, planOf, type ScriptOptions } from './plan.ts';
import { rRunner } from './r-runner.ts';
import { rSolvers } from './r-solvers.ts';

// R passes over a number when it looks for a function, so `c`, `gamma` and `T` may stay. Not so in an argument's own default.
const RESERVED = new Set([
  ...`if else repeat while function for next break in TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_
  NA_complex_ t time past ifelse ceiling`.split(/\s+/),
  ...FUNCTIONS.keys(),
]);
const TAB = '  ';

const R: Dialect = {
  name: 'R',
  deepest: 42,
  infinity: 'Inf',
  nan: 'NaN',
  power: '^',
  logic: { and: '&', or: '|', not: '!' },
  counted: (truth) => `(${truth})`,
  choice: (condition, yes, no) => `ifelse(${condition}, ${yes}, ${no})`,
  call: (name, args) => (name === 'pi' ? 'pi' : `${name === 'ceil' ? 'ceiling' : name}(${args.join(', ')})`),
  base: (digits) => digits,
};

const vectorOf = (items: string[]): string => `c(${wrapped(items.join(', '), TAB + TAB)})`;

function modelPart(plan: Plan, idOf: (name: string) => string): string {
  const { model, states, constants, definitions, lags, events, order, noise, stated, stairs } = plan;
  const print = printerOf(R, idOf);
  const code = (expr: Expr): string => wrapped(print(expr), TAB);
  const seeingState = (needed: string[], result: string): string => {
    const lines = needed.map(
      (name) => `${idOf(name)} <- ${code(definitions.get(name) as Expr)}${remark(spelling(name, idOf(name)))}`,
    );
    return `with(c(p, as.list(state)), {\n${indented(joined('\n', ...lines, result), TAB)}\n})`;
  };
  const byState = (exprs: Expr[]): string =>
    `c(\n${exprs.map((expr, i) => indented(`${code(expr)}${i < exprs.length - 1 ? ',' : ''}${remark(states[i])}\n`, TAB)).join('')})`;
  const head = `function(t, state, p${lags.length > 0 ? ', past' : ''})`;
  const jumps = events
    .filter(({ assignments }) => assignments.size > 0)
    .map(({ time, assignments }) => {
      const [targets, values] = [[...assignments.keys()].map((name) => `"${idOf(name)}"`), [...assignments.values()]];
      const result = seeingState(definitionsFor(plan, values), vectorOf(values.map(print)));
      return `if (isTRUE(t == rounded(with(p, ${print(time)})))) state[${vectorOf(targets)}] <- ${result}`;
    });
  const times = [...stated, ...events.map(({ time }) => time)].map(print);
  const defaults = underHeadings(
    plan,
    ({ name, value, comment }, i) =>
      `${idOf(name)} = ${value ? code(value) : 'NA'}${i < constants.length - 1 ? ',' : ''}${remark(spelling(name, idOf(name)), comment)}`,
  );
  return joined(
    '\n\n',
    `# The parameters and initial values. Change any by name, in the model's unit of time.
parameters <- function(\n${indented(defaults, TAB)}\n) as.list(environment())`,
    `# The state at time 0.
initial <- function(p) setNames(with(p, ${vectorOf(model.states.map(({ initial }) => idOf(initial.name)))}), STATES)`,
    `# The derivative of each state.\nrates <- ${head} ${seeingState([...definitions.keys()], byState(plan.rates))}`,
    noise &&
      `# The factor of each state's own Wiener process.\nnoise <- ${head} ${seeingState(definitionsFor(plan, noise), byState(noise))}`,
    order && `# The order of every derivative.\nfractional_order <- function(p) with(p, ${code(order)})`,
    lags.length > 0 && `# The delays in the equations.\nlags <- function(p) with(p, ${vectorOf(lags.map(print))})`,
    events.length > 0 &&
      `# Runs the events of time t. Each sees what the last one left.
after_events <- function(t, state, p) {\n${indented(joined('\n', ...jumps, 'state'), TAB)}\n}`,
    plan.hasStops &&
      `# Times at which something may change suddenly.\nnamed_times <- function(p) with(p, ${vectorOf(times)})`,
    stairs.length > 0 &&
      `# Values that change wherever a rate jumps or turns a corner.
regime <- function(t, p) with(p, ${vectorOf(stairs.map(print))})`,
  );
}

/** A script for R with deSolve, which prints the model's trajectory as CSV. */
export function writeR(model: Model, options: ScriptOptions = {}): string {
  const plan = planOf(model, options);
  const ids = identifiersOf(model, (id) => RESERVED.has(id));
  const idOf = (name: string): string => ids.get(name) as string;
  const strings = (names: string[]): string => vectorOf(names.map((name) => `"${idOf(name)}"`));
  const opening = `#!/usr/bin/env Rscript
# Written by epiaudit. It needs ${plan.order ? 'no package' : 'the package deSolve'}.
#
${commentLines(plan.about)}
#
#   Rscript model.R [--until T] [--points N] [--plot FILE]${plan.noise ? ' [--seed N]' : ''}
#   or source it:  plot_model(run_model(parameters()))

UNTIL <- ${plan.until}
POINTS <- ${plan.points}
STATES <- ${strings(plan.states)}
HEADINGS <- ${vectorOf(headingsOf(plan))}${vanishingLines(plan, `VANISHING <- ${strings(plan.vanishing)}`)}`;
  return `${joined('\n\n', opening, modelPart(plan, idOf), '# What follows solves the model, and prints or plots it.', rSolvers(plan), rRunner(plan, strings))}\n`;
}
