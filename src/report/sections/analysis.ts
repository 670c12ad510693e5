import type { Equilibrium } from '../../analysis/analyze.ts';
import { isClose } from '../../math/evaluate.ts';
import { nameToTex } from '../../math/tex.ts';
import { formatNumber } from '../../model/numbers.ts';
import type { Dossier, ScenarioView } from '../data/dossier.ts';
import { matrixToTex, type Notation } from '../data/notation.ts';
import { type Content, type Html, html, joined } from '../html.ts';
import { stabilityWord } from '../terminal.ts';
import { largeMath, math, R0_HTML, scrolling, sentence, words } from '../typeset.ts';
import { stepsBlock } from './steps.ts';

const number = (value: number | null | undefined, digits = 6): Content =>
  typeof value === 'number' ? words(formatNumber(value, digits)) : '–';

// In bold, since a model may have a K of its own.
const NEXT_GENERATION = '\\mathbf{K}';

function matrixBlock(name: string, rows: string[][]): Html {
  return scrolling(`The matrix ${name.replace(/[^FVK]/g, '')}`, largeMath(`${name} = ${matrixToTex(rows)}`), 'display');
}

export function derivationBlock(dossier: Dossier): Html {
  const steps = stepsBlock(dossier);
  if (steps) return steps;
  const {
    derivation,
    scenarios: [printed],
    notation,
  } = dossier;
  if (typeof derivation === 'string') return html`<p>We give no derivation: ${sentence(derivation, notation)}.</p>`;
  const { infected, dfe, f, v, matrix, r0, closed } = derivation;
  const value = printed.r0 === null ? '' : ` = ${formatNumber(printed.r0).replace(/e(-?\d+)/, '\\times 10^{$1}')}`;
  const isSmall = !!matrix && matrix.length > 0 && matrix.flat().join('').length < 900;
  return html`<p>The infected ${infected.length > 1 ? 'states are' : 'state is'} ${joined(
    infected.map((tex) => math(tex)),
    ', ',
  )}.
    ${dfe ? 'Without infection the system settles at' : 'The disease-free point has no short closed form, so a bar marks the value of a state there.'}</p>
    ${
      dfe &&
      scrolling(
        'The disease-free point',
        joined(
          dfe.map((tex) => html`<span class="whole">${largeMath(tex)}</span>`),
          ',\u2003',
        ),
        'display point',
      )
    }
    <p>About that point, ${math('F')} holds the rates of new infection and ${math('V')} all other changes in the infected states.</p>
    ${matrixBlock('F', f)}${matrixBlock('V', v)}${isSmall && [html`<p>The next-generation matrix is ${math('FV^{-1}')}${matrix.length < f.length && ', of which only the states that new infections enter matter'}.</p>`, matrixBlock(NEXT_GENERATION, matrix)]}
    ${
      r0
        ? html`<p>${R0_HTML} is the largest eigenvalue of ${math(isSmall ? NEXT_GENERATION : 'FV^{-1}')}${!closed && dfe ? ', where a bar marks a disease-free value' : ''}. We checked the formula against the numerical value at several settings.</p>${scrolling('The formula for R0', largeMath(`\\mathcal{R}_0 = ${r0}${value}`), 'display')}`
        : html`<p>The largest eigenvalue of ${math('FV^{-1}')} has no closed form short enough to read, so ${R0_HTML} is computed numerically${printed.r0 !== null && [': ', number(printed.r0)]}.</p>`
    }`;
}

export function equilibriaTable(
  { dfe, endemic, notes }: Pick<ScenarioView, 'dfe' | 'endemic' | 'notes'>,
  caption: string,
  notation: Notation,
): Html {
  const points: [string, Equilibrium][] = [
    ...(dfe ? [['Disease-free', dfe] as [string, Equilibrium]] : []),
    ...(endemic ?? []).map((point): [string, Equilibrium] => ['Endemic', point]),
  ];
  const rows = Object.keys(points[0]?.[1].state ?? {}).map(
    (name) =>
      html`<tr><td>${math(nameToTex(name))}</td>${points.map(([, { state }]) => html`<td>${number(state[name])}</td>`)}</tr>`,
  );
  const table = html`<table class="numbers"><caption>${caption}</caption><thead><tr><th scope="col">State</th>${points.map(([title, { stable }]) => html`<th scope="col">${title}<small>${stabilityWord(stable)}</small></th>`)}</tr></thead><tbody>${rows}</tbody></table>`;
  return html`${points.length > 0 && scrolling(caption, table)}${endemic?.length === 0 && html`<p>We find no endemic equilibrium.</p>`}
    ${notes.filter((note) => !note.startsWith('R0')).map((note) => html`<p>${sentence(note, notation)}</p>`)}`;
}

export function scenariosTable({ scenarios }: Dossier): Content {
  const rows = scenarios
    .filter(({ r0, endemic }) => r0 !== null || endemic)
    .map(
      ({
        label,
        corrected,
        set,
        r0,
        endemic,
      }) => html`<tr><th scope="row">${label}${corrected && html` <em>(our correction)</em>`}${
        set.length > 0 &&
        html`<small>${joined(
          set.slice(0, 6).map((tex) => math(tex)),
          ', ',
        )}${set.length > 6 && ', …'}</small>`
      }</th>
    <td>${number(r0, 7)}</td><td>${endemic ? endemic.map(({ stable }) => stabilityWord(stable)).join(', ') || 'none' : '–'}</td></tr>`,
    );
  return (
    rows.length > 1 &&
    scrolling(
      'Scenarios',
      html`<table class="numbers"><caption>Each scenario${rows.length < scenarios.length && ' that can be computed'}</caption>
    <thead><tr><th scope="col">Scenario</th><th scope="col">${R0_HTML}</th><th scope="col">Endemic point</th></tr></thead><tbody>${rows}</tbody></table>`,
    )
  );
}

export function firmnessText({ scenarios: [{ r0, r0Rounding, notes }], uncertainty, notation }: Dossier): Html {
  const [low, high] = r0Rounding ?? [0, 0];
  const side = low > 1 ? 'It stays above 1.' : high < 1 ? 'It stays below 1.' : 'It could lie on either side of 1.';
  const rounding = isClose(low, high, 1e-12)
    ? html`No input that bears on ${R0_HTML} is printed as a rounded decimal, so rounding does not move it.`
    : html`Within the rounding of the printed inputs, ${R0_HTML} lies between ${number(low, 4)} and ${number(high, 4)}. ${side}`;
  return html`<p>${r0 === null ? sentence(notes[0] ?? '', notation) : rounding}</p>
    ${uncertainty && html`<p>Over the stated ranges${uncertainty.assumes && ', with the missing inputs as assumed for the charts'}, ${uncertainty.samples} samples put ${R0_HTML} between ${number(uncertainty.low, 4)} and ${number(uncertainty.high, 4)}, with a median of ${number(uncertainty.percentiles[1], 4)} and 95% of them between ${number(uncertainty.percentiles[0], 4)} and ${number(uncertainty.percentiles[2], 4)}. It is above 1 in ${['none', 'all'][uncertainty.shareAboveOne] ?? `${formatNumber(100 * uncertainty.shareAboveOne, 3)}%`} of them.</p>`}`;
}

export function checklistBlock({ checklist, notation }: Dossier): Html {
  const rows = checklist.map(
    ({ title, complete, detail }) =>
      html`<tr><th scope="row">${title}</th><td>${complete ? 'Complete' : html`<strong>Incomplete</strong>`}</td><td>${sentence(detail, notation)}</td></tr>`,
  );
  return scrolling(
    'Reproducibility checklist',
    html`<table><caption>What a reader needs to repeat the work, counted from the transcription</caption><tbody>${rows}</tbody></table>`,
  );
}
