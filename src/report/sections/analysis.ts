import { type Equilibrium, notComputed } from '../../analysis/analyze.ts';
import { slotsIn } from '../../language/recognise.ts';
import { say, separator } from '../../language/say.ts';
import { isClose } from '../../math/evaluate.ts';
import { nameToTex } from '../../math/tex.ts';
import { formatNumber } from '../../model/numbers.ts';
import type { Dossier, ScenarioView } from '../data/dossier.ts';
import { matrixToTex, type Notation } from '../data/notation.ts';
import { type Content, type Html, html, joined, told } from '../html.ts';
import { stabilityWord } from '../terminal.ts';
import { largeMath, math, R0_HTML, scrolling, sentence, words } from '../typeset.ts';
import { stepsBlock } from './steps.ts';

const number = (value: number | null | undefined, digits = 6): Content =>
  typeof value === 'number' ? words(formatNumber(value, digits)) : '–';

// In bold, since a model may have a K of its own.
const NEXT_GENERATION = '\\mathbf{K}';

function matrixBlock(name: string, rows: string[][]): Html {
  return scrolling(
    say`The matrix ${name.replace(/[^FVK]/g, '')}`,
    largeMath(`${name} = ${matrixToTex(rows)}`),
    'display',
  );
}

export function derivationBlock(dossier: Dossier): Html {
  const steps = stepsBlock(dossier);
  if (steps) return steps;
  const {
    derivation,
    scenarios: [printed],
    notation,
  } = dossier;
  if (typeof derivation === 'string')
    return html`<p>${told`We give no derivation: ${sentence(derivation, notation)}.`}</p>`;
  const { infected, dfe, f, v, matrix, r0, closed } = derivation;
  const value =
    printed.r0 === null
      ? ''
      : ` = ${formatNumber(printed.r0)
          .replace(',', '{,}')
          .replace(/e(-?\d+)/, '\\times 10^{$1}')}`;
  const isSmall = !!matrix && matrix.length > 0 && matrix.flat().join('').length < 900;
  const states = joined(
    infected.map((tex) => math(tex)),
    ', ',
  );
  const [product, largest] = [math('FV^{-1}'), math(isSmall ? NEXT_GENERATION : 'FV^{-1}')];
  return html`<p>${infected.length > 1 ? told`The infected states are ${states}.` : told`The infected state is ${states}.`}
    ${dfe ? say`Without infection the system settles at` : say`The disease-free point has no short closed form, so a bar marks the value of a state there.`}</p>
    ${
      dfe &&
      scrolling(
        say`The disease-free point`,
        joined(
          dfe.map((tex) => html`<span class="whole">${largeMath(tex)}</span>`),
          `${separator().trim()}\u2003`,
        ),
        'display point',
      )
    }
    <p>${told`About that point, ${math('F')} holds the rates of new infection and ${math('V')} all other changes in the infected states.`}</p>
    ${matrixBlock('F', f)}${matrixBlock('V', v)}${isSmall && [html`<p>${matrix.length < f.length ? told`The next-generation matrix is ${product}, of which only the states that new infections enter matter.` : told`The next-generation matrix is ${product}.`}</p>`, matrixBlock(NEXT_GENERATION, matrix)]}
    ${
      r0
        ? html`<p>${!closed && dfe ? told`${R0_HTML} is the largest eigenvalue of ${largest}, where a bar marks a disease-free value.` : told`${R0_HTML} is the largest eigenvalue of ${largest}.`} ${say`We checked the formula against the numerical value at several settings.`}</p>${scrolling(say`The formula for R0`, largeMath(`\\mathcal{R}_0 = ${r0}${value}`), 'display')}`
        : html`<p>${told`The largest eigenvalue of ${product} has no closed form short enough to read, so ${R0_HTML} is computed numerically`}${printed.r0 !== null && [': ', number(printed.r0)]}.</p>`
    }`;
}

/** The page gives that reason elsewhere. */
const isAboutR0 = (note: string): boolean => slotsIn(note, notComputed)?.[0] === 'R0';

export function equilibriaTable(
  { dfe, endemic, notes }: Pick<ScenarioView, 'dfe' | 'endemic' | 'notes'>,
  caption: string,
  notation: Notation,
): Html {
  const points: [string, Equilibrium][] = [
    ...(dfe ? [[say`Disease-free`, dfe] as [string, Equilibrium]] : []),
    ...(endemic ?? []).map((point): [string, Equilibrium] => [say`Endemic`, point]),
  ];
  const rows = Object.keys(points[0]?.[1].state ?? {}).map(
    (name) =>
      html`<tr><td>${math(nameToTex(name))}</td>${points.map(([, { state }]) => html`<td>${number(state[name])}</td>`)}</tr>`,
  );
  const table = html`<table class="numbers"><caption>${caption}</caption><thead><tr><th scope="col">${say`State`}</th>${points.map(([title, { stable }]) => html`<th scope="col">${title}<small>${stabilityWord(stable)}</small></th>`)}</tr></thead><tbody>${rows}</tbody></table>`;
  return html`${points.length > 0 && scrolling(caption, table)}${endemic?.length === 0 && html`<p>${say`We find no endemic equilibrium.`}</p>`}
    ${notes.filter((note) => !isAboutR0(note)).map((note) => html`<p>${sentence(note, notation)}</p>`)}`;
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
      }) => html`<tr><th scope="row">${label}${corrected && html` <em>${say`(our correction)`}</em>`}${
        set.length > 0 &&
        html`<small>${joined(
          set.slice(0, 6).map((tex) => math(tex)),
          separator(),
        )}${set.length > 6 && [separator(), '…']}</small>`
      }</th>
    <td>${number(r0, 7)}</td><td>${endemic ? endemic.map(({ stable }) => stabilityWord(stable)).join(', ') || say`none` : '–'}</td></tr>`,
    );
  return (
    rows.length > 1 &&
    scrolling(
      say`Scenarios`,
      html`<table class="numbers"><caption>${rows.length < scenarios.length ? say`Each scenario that can be computed` : say`Each scenario`}</caption>
    <thead><tr><th scope="col">${say`Scenario`}</th><th scope="col">${R0_HTML}</th><th scope="col">${say`Endemic point`}</th></tr></thead><tbody>${rows}</tbody></table>`,
    )
  );
}

function uncertaintyText({
  assumes,
  samples,
  low,
  high,
  percentiles,
  shareAboveOne,
}: NonNullable<Dossier['uncertainty']>): Html {
  const [least, most, lower, median, upper] = [low, high, ...percentiles].map((value) => number(value, 4));
  const ranges = assumes
    ? say`Over the stated ranges, with the missing inputs as assumed for the charts`
    : say`Over the stated ranges`;
  const above =
    [say`It is above 1 in none of them.`, say`It is above 1 in all of them.`][shareAboveOne] ??
    say`It is above 1 in ${formatNumber(100 * shareAboveOne, 3)}% of them.`;
  return html`<p>${told`${ranges}, ${samples} samples put ${R0_HTML} between ${least} and ${most}, with a median of ${median} and 95% of them between ${lower} and ${upper}.`} ${above}</p>`;
}

export function firmnessText({ scenarios: [{ r0, r0Rounding, notes }], uncertainty, notation }: Dossier): Html {
  const [low, high] = r0Rounding ?? [0, 0];
  const side =
    low > 1 ? say`It stays above 1.` : high < 1 ? say`It stays below 1.` : say`It could lie on either side of 1.`;
  const rounding = isClose(low, high, 1e-12)
    ? told`No input that bears on ${R0_HTML} is printed as a rounded decimal, so rounding does not move it.`
    : html`${told`Within the rounding of the printed inputs, ${R0_HTML} lies between ${number(low, 4)} and ${number(high, 4)}.`} ${side}`;
  return html`<p>${r0 === null ? sentence(notes[0] ?? '', notation) : rounding}</p>
    ${uncertainty && uncertaintyText(uncertainty)}`;
}

export function checklistBlock({ checklist, notation }: Dossier): Html {
  const rows = checklist.map(
    ({ title, complete, detail }) =>
      html`<tr><th scope="row">${title}</th><td>${complete ? say`Complete` : html`<strong>${say`Incomplete`}</strong>`}</td><td>${sentence(detail, notation)}</td></tr>`,
  );
  return scrolling(
    say`Reproducibility checklist`,
    html`<table><caption>${say`What a reader needs to repeat the work, counted from the transcription`}</caption><tbody>${rows}</tbody></table>`,
  );
}
