import { comparisonIn } from '../../audit/judge.ts';
import type { Needs } from '../../audit/results.ts';
import { say } from '../../language/say.ts';
import { toText } from '../../math/print.ts';
import { type Claim, R0 } from '../../model/case.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { Doubt } from '../../solver/doubt.ts';
import { statementOf } from '../data/statement.ts';
import { inputTitle } from './about-r0.ts';
import { type Figure, type Guide, plotted } from './figure.ts';

/** A claimed quantity against the missing input that it depends on. */
export function needsFigure(claim: Claim, needs: Needs | undefined): Figure {
  const comparison = comparisonIn(claim);
  if (!needs || !comparison || needs.curve.length < 2)
    throw new Doubt(say`the claim is not a number that depends on one missing input`);
  const { input, intervals, text } = needs;
  const edges = intervals.flat().filter((edge) => edge !== null);
  // Without a stated range the scan spans sixteen decades, of which only those near the answer are worth drawing.
  const isWide = needs.curve[0][0] < 1e-7 && needs.curve[needs.curve.length - 1][0] > 1e7 && edges.length > 0;
  const curve = needs.curve.filter(
    ([value]) => !isWide || edges.some((edge) => value > edge / 100 && value < edge * 100),
  );
  const quantity = toText(comparison.left[0]).replace(R0, 'R₀');
  const printed = comparison.printed[0];
  const guides: Guide[] = [
    ...(printed
      ? [
          {
            axis: 'y' as const,
            value: printed.value,
            label: say`Paper: ${comparison.relation} ${formatNumber(printed.value)}`,
          },
        ]
      : []),
    ...edges.slice(0, 1).map((edge) => ({ axis: 'x' as const, value: edge, label: formatNumber(edge, 4) })),
  ];
  return {
    caption: `${say`The claim “${claim.label ?? statementOf(claim).name}” against the missing ${marked(input)}.`}${text && ` ${say`It needs ${text}.`}`}`,
    panels: [
      {
        x: {
          title: inputTitle(claim.scenario.model, input),
          log: curve[0][0] > 0 && curve[curve.length - 1][0] > 20 * curve[0][0],
        },
        y: { title: quantity },
        series: [{ name: '', points: curve.map(([x, y]) => [plotted(x), plotted(y)]) }],
        guides,
      },
    ],
  };
}
