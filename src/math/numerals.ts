import type { Numeral } from './expression.ts';

export type DecimalMark = 'point' | 'comma';

const MANTISSA: Record<DecimalMark, RegExp> = {
  point: /(\d{1,3}(?:(?:\\,|\{,\}|[\u202f\u2009])\d{3})+(?!\d)|\d*)(?:\.(\d+))?/y,
  comma: /([1-9]\d{0,2}(?:(?:\.|\\,|[\u202f\u2009])\d{3})+(?!\d)|\d*)(?:(?:,|\{,\})(\d+))?/y,
};
const E_NOTATION = /[eE]([-+−]?\d+)/y;
const TIMES_TEN =
  /\s*(?:×|\\times|\\cdot|[·⋅*x])\s*10\s*(?:\^\s*(?:\{\s*([-+−–]?\s*\d+)\s*\}|\(([-+−–]?\d+)\)|([-+−–]?\d+))(?![.,]?\d)|([⁻⁺]?[⁰¹²³⁴-⁹]+))/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export interface NumeralOptions {
  decimal: DecimalMark;
  /** False after `/` or `^`, where `2 × 10^3` is two numbers. */
  joinsPowerOfTen: boolean;
  /** Whether `5 %` is a percentage. Among equations it is a number and a comment. */
  spacedPercent: boolean;
}

/** Reads the number that starts at an offset, keeping how many digits it was printed with. */
export function readNumeral(
  text: string,
  start: number,
  options: NumeralOptions,
): { numeral: Numeral; end: number } | undefined {
  const [mantissa = '', grouped = '', fraction = ''] = matchAt(MANTISSA[options.decimal], text, start) ?? [];
  if (!mantissa || (!grouped && options.decimal === 'comma')) return undefined;
  const integer = grouped.replace(/\D/g, '') || '0';
  let end = start + mantissa.length;
  const power = matchAt(E_NOTATION, text, end) ?? (options.joinsPowerOfTen ? matchAt(TIMES_TEN, text, end) : null);
  end += power?.[0].length ?? 0;
  const percent = matchAt(options.spacedPercent ? /\s*\\?%/y : /%|\s*\\%/y, text, end);
  end += percent?.[0].length ?? 0;

  const exponent = Number(
    (power?.slice(1).find(Boolean) ?? '0').normalize('NFKC').replace(/[−–]/, '-').replace(/\s/g, ''),
  );
  const digits = fraction ? `${integer}.${fraction}` : integer;
  const shift = exponent - (percent ? 2 : 0);
  const printed = {
    text: `${digits}${power ? `e${exponent}` : ''}${percent ? '%' : ''}`,
    step: Number(`1e${shift - fraction.length}`),
    digits: (integer + fraction).replace(/^0+/, '').length,
    whole: !fraction && shift >= 0,
  };
  return { numeral: { kind: 'num', value: Number(`${digits}e${shift}`), printed }, end };
}
