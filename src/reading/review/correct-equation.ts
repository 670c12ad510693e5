import { say } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import { InputError, type Snippet, snippetOf } from '../../math/input-error.ts';
import { nameKey } from '../../math/names.ts';
import { parseGlyphs } from '../../math/parse.ts';
import { toText } from '../../math/print.ts';
import { readStatements, type Statement } from '../../math/statements.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { equationLines } from '../draft/yaml.ts';
import { periodOf } from '../tying/seasons.ts';
import type { Correction, Effect } from './correction.ts';
import { modelOf, type OpenDraft, scopeOf } from './open-draft.ts';

/** What is claimed of a control goes with it, and the whole problem goes with the last one. */
function dropControl({ model, study }: OpenDraft, name: string): void {
  if (!model.controls?.[name]) return;
  delete model.controls[name];
  if (Object.keys(model.controls).length === 0) model.cost = undefined;
  const isVoid = (says = ''): boolean =>
    says.startsWith(`optimal(${name})`) || (!model.cost && says.startsWith('adjoint('));
  study.claims = study.claims.filter(({ says }) => !isVoid(says));
}

/** Makes a name a state or a definition, whatever the reading took it for. */
function declare(draft: OpenDraft, { form, name: written, place }: Statement): string {
  const { model, study } = draft;
  const spelling = form === 'primed' ? written.replace(/'(?=[^']*$)/, '') : written;
  const known = scopeOf(draft).find(spelling);
  const name = known?.name ?? nameKey(spelling) ?? spelling;
  if (form === 'plain' && known?.kind === 'state')
    throw new InputError(`${name} is a state`, `Write its rate of change, as d${name}/dt = …`, place);
  if (form === 'plain') {
    model.definitions[name] ??= '';
    for (const values of [model.totals, ...Object.values(study.scenarios).map(({ set }) => set)]) delete values?.[name];
    for (const [state, size] of Object.entries(model.dfe ?? {})) if (size === name) delete model.dfe?.[state];
  } else {
    model.states[name] ??= { label: model.parameters[name]?.label };
    delete model.definitions[name];
  }
  delete model.parameters[name];
  dropControl(draft, name);
  return name;
}

/** A name that the model lacks becomes a parameter with no value, and the person is told, since it may be a slip. */
function rightSide({ right }: Statement, source: Snippet, draft: OpenDraft, remarks: string[]): Expr {
  for (;;) {
    try {
      return parseGlyphs(right, source, scopeOf(draft), { delays: true });
    } catch (error) {
      const name = error instanceof InputError && nameKey(/^"(.*)" is not declared$/.exec(error.message)?.[1] ?? '');
      if (!name || Object.hasOwn(draft.model.parameters, name)) throw error;
      draft.model.parameters[name] = {};
      const [, alike] = /^Did you mean "(.*)"\?/.exec(error.remedy) ?? [];
      const remark = say`${name} is new, and has no value yet.`;
      remarks.push(alike ? `${remark} ${say`Did you mean "${alike}"?`}` : remark);
    }
  }
}

function setRate({ model }: OpenDraft, state: string, rate: Expr): void {
  const lines = model.equations.split(/(?<=\n)/);
  const at = lines.findIndex((line) => line.startsWith(`d${state}/dt =`));
  lines[at < 0 ? lines.length : at] = equationLines([[state, rate]]);
  model.equations = lines.join('');
}

/** The period was read off the equations, so it follows them. */
function revisePeriod(draft: OpenDraft): void {
  draft.model.period = undefined;
  const { states, definitions } = modelOf(draft);
  const period = periodOf([...states.map(({ rate }) => rate), ...definitions.values()]);
  draft.model.period = period && toText(period);
}

/** One equation or several, in plain text or LaTeX. Each takes the place of the one with its left side, if any. */
export function correctEquation(draft: OpenDraft, { text }: Correction): Effect {
  const source = snippetOf(text, 'text');
  const statements = readStatements(source, 'point');
  if (statements.length === 0) throw new InputError('There is no equation yet', 'Write one as dS/dt = -beta S I.');
  const names = statements.map((statement) => declare(draft, statement));
  const remarks: string[] = [];
  const equations = statements.map((statement, i) => {
    const [name, expr] = [names[i], rightSide(statement, source, draft, remarks)];
    const isRate = statement.form !== 'plain';
    if (isRate) setRate(draft, name, expr);
    else draft.model.definitions[name] = toText(expr);
    return {
      tex: `${isRate ? `\\frac{d${nameToTex(name)}}{dt}` : nameToTex(name)} = ${toTex(expr)}`,
      plain: `${isRate ? `d${name}/dt` : name} = ${toText(expr)}`,
    };
  });
  revisePeriod(draft);
  return {
    items: names.map((name) => ({ kind: 'equation', name })),
    tex: equations.map(({ tex }) => tex),
    summary: equations.map(({ plain }) => plain).join('; '),
    remarks,
  };
}
