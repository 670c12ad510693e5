import type { Expr } from '../../math/expression.ts';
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
import { pythonRunner, VALUES } from './python-runner.ts';
import { pythonSolvers } from './python-solvers.ts';

const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if import
  in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);
/** What the equations use themselves. A parameter is an attribute of `p`, and hides none of them. */
const IN_USE = new Set('t p state past np min max abs float factorial rounded'.split(' '));
const BUILT_IN = new Set(['min', 'max', 'abs', 'factorial']);
const TAB = '    ';

const PYTHON: Dialect = {
  name: 'Python',
  deepest: 90,
  infinity: 'np.inf',
  nan: 'np.nan',
  power: '**',
  logic: { and: 'and', or: 'or', not: 'not ' },
  counted: (truth) => `float(${truth})`,
  choice: (condition, yes, no) => `(${yes} if ${condition} else ${no})`,
  call: (name, args) =>
    name === 'pi'
      ? 'np.pi'
      : `${BUILT_IN.has(name) ? name : `np.${name.replace(/^a(?=sin|cos|tan)/, 'arc')}`}(${args.join(', ')})`,
  base: (digits) => `${digits}.0`,
};

const define = (head: string, about: string, ...body: (string | false)[]): string =>
  `def ${head}:\n${indented(joined('\n', `"""${about}"""`, ...body), TAB)}`;

const listOf = (items: string[]): string => `[${wrapped(items.join(', '), TAB)}]`;

function modelPart(plan: Plan, ids: Map<string, string>): string {
  const { model, states, definitions, lags, events, order, noise, stated, stairs } = plan;
  const constants = new Set(plan.constants.map(({ name }) => name));
  const idOf = (name: string): string => `${constants.has(name) ? 'p.' : ''}${ids.get(name)}`;
  const print = printerOf(PYTHON, idOf);
  const assign = (target: string, value: Expr): string => {
    const code = wrapped(print(value), TAB);
    return `${target} = ${code.includes('\n') ? `(${code})` : code}`;
  };
  const unpacked = (needed: string[]): string =>
    joined(
      '\n',
      `${states.length > 1 && states.length < 10 ? states.map(idOf).join(', ') : listOf(states.map(idOf))} = state`,
      ...needed.map((name) => assign(idOf(name), definitions.get(name) as Expr) + remark(spelling(name, idOf(name)))),
    );
  const byState = (exprs: Expr[]): string =>
    `return np.array([\n${exprs.map((expr, i) => `${TAB}${wrapped(print(expr), TAB + TAB)},${remark(states[i])}\n`).join('')}], dtype=float)`;
  const signature = lags.length > 0 ? '(t, state, p, past)' : '(t, state, p)';
  const jumps = events.map(({ time, assignments }) => {
    const values = [...assignments.values()];
    const targets = [...assignments.keys()].map(idOf);
    const body = joined(
      '\n',
      unpacked(definitionsFor(plan, values)),
      values.length > 0 && `${listOf(targets)} = ${listOf(values.map(print))}`,
      `state = np.array(${listOf(states.map(idOf))}, dtype=float)`,
    );
    return `if t == rounded(${print(time)}):\n${indented(body, TAB)}`;
  });
  const times = [...stated, ...events.map(({ time }) => time)].map(print);
  return joined(
    '\n\n\n',
    define(
      'parameters(**changes)',
      "The parameters and initial values. Change any by name, in the model's unit of time.",
      'p = Values(changes)',
      underHeadings(
        plan,
        ({ name, value, comment }) =>
          (value ? assign(idOf(name), value) : `${idOf(name)} = None`) +
          remark(spelling(name, ids.get(name) as string), comment),
      ),
      'if changes:',
      `${TAB}raise TypeError("There is no parameter " + ", ".join(changes))`,
      'return p',
    ),
    define(
      'initial(p)',
      'The state at time 0.',
      `return np.array(${listOf(model.states.map(({ initial }) => idOf(initial.name)))})`,
    ),
    define(
      `rates${signature}`,
      'The derivative of each state.',
      unpacked([...definitions.keys()]),
      byState(plan.rates),
    ),
    noise &&
      define(
        `noise${signature}`,
        "The factor of each state's own Wiener process.",
        unpacked(definitionsFor(plan, noise)),
        byState(noise),
      ),
    order && define('order(p)', 'The order of every derivative.', `return ${print(order)}`),
    lags.length > 0 && define('lags(p)', 'The delays in the equations.', `return ${listOf(lags.map(print))}`),
    events.length > 0 &&
      define(
        'after_events(t, state, p)',
        'Runs the events of time t. Each sees what the last one left.',
        ...jumps,
        'return state',
      ),
    plan.hasStops &&
      define('named_times(p)', 'Times at which something may change suddenly.', `return ${listOf(times)}`),
    stairs.length > 0 &&
      define(
        'regime(t, p)',
        'Values that change wherever a rate jumps or turns a corner.',
        `return ${listOf(stairs.map(print))}`,
      ),
  );
}

/** A script for Python with NumPy and SciPy, which prints the model's trajectory as CSV. */
export function writePython(model: Model, options: ScriptOptions = {}): string {
  const plan = planOf(model, options);
  const parameters = new Set(model.parameters.map(({ name }) => name));
  const ids = identifiersOf(model, (id, name) => KEYWORDS.has(id) || (IN_USE.has(id) && !parameters.has(name)));
  const strings = (names: string[]): string => listOf(names.map((name) => `"${ids.get(name)}"`));
  const equations = modelPart(plan, ids);
  // Python takes an encoding from a comment on the first two lines, so no user's text stands there.
  const opening = `#!/usr/bin/env python3
# Written by epiaudit. It needs NumPy and SciPy, and Matplotlib only to plot.
#
${commentLines(plan.about)}
#
#   python3 model.py [--until T] [--points N] [--plot FILE]${plan.noise ? ' [--seed N]' : ''}
#   or import it:  times, states = model.simulate(model.parameters())

${joined(
  '\n',
  'import argparse',
  plan.lags.length > 0 && !plan.order && 'import bisect',
  'import sys\n\nimport numpy as np',
  !plan.order && 'from scipy.integrate import solve_ivp',
  equations.includes('factorial(') && 'from scipy.special import factorial',
  plan.order && 'from scipy.special import gamma as gamma_function',
)}

UNTIL = ${plan.until}
POINTS = ${plan.points}
STATES = ${strings(plan.states)}
HEADINGS = ${listOf(headingsOf(plan))}${vanishingLines(plan, `VANISHING = ${strings(plan.vanishing)}`)}`;
  return `${joined('\n\n\n', opening, equations, '# What follows solves the model, and prints or plots it.', VALUES, pythonSolvers(plan), pythonRunner(plan, strings))}\n`;
}
