import { say } from '../language/say.ts';

/** The units that papers on epidemics count in. */
export const TIME_UNITS = ['hour', 'day', 'week', 'month', 'year'] as const;
/** A model may also run in the shorter ones that SBML files use, or in a unit of its own that has no name here. */
export const MODEL_TIME_UNITS = ['second', 'minute', ...TIME_UNITS, 'time unit'] as const;
export type TimeUnit = (typeof MODEL_TIME_UNITS)[number];

/** The power of each noun. All time units count as `time`. */
export type Dimension = ReadonlyMap<string, number>;

export interface Unit {
  dimension: Dimension;
  /** What one of this unit is when time is in days. */
  inDays: number;
}

export const DAYS: Record<TimeUnit, number> = {
  second: 1 / 86400,
  minute: 1 / 1440,
  hour: 1 / 24,
  day: 1,
  week: 7,
  month: 365 / 12,
  year: 365,
  'time unit': 1,
};

const TIME_WORDS: [RegExp, number][] = [
  [/^(seconds?|secs?|s|detik)$/, DAYS.second],
  [/^(minutes?|mins?|menit)$/, DAYS.minute],
  [/^(hours?|hrs?|h|hourly|jam)$/, DAYS.hour],
  [/^(days?|d|daily|hari)$/, DAYS.day],
  [/^(weeks?|wks?|weekly|minggu|pekan)$/, DAYS.week],
  [/^(months?|mo|monthly|bulan)$/, DAYS.month],
  [/^(years?|yrs?|y|annum|yearly|tahun)$/, DAYS.year],
];
const NO_UNIT =
  /^(1|-|%|none|dimensionless|unitless|proportion|fraction|probability|percent|capita|of|n\/?a|tanpa|satuan|dimensi)$/;
const PERSON = /^(persons?|people|humans?|individuals?|individu|orang|jiwa|manusia)$/;

export function timeUnitNamed(word: string, among: readonly TimeUnit[] = TIME_UNITS): TimeUnit | undefined {
  const days = TIME_WORDS.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1];
  return among.find((unit) => DAYS[unit] === days);
}

export function combine(left: Dimension, right: Dimension, power = 1): Dimension {
  const powers = new Map(left);
  for (const [noun, own] of right) powers.set(noun, (powers.get(noun) ?? 0) + own * power);
  return new Map([...powers].filter(([, value]) => Math.abs(value) > 1e-9));
}

const NONE: Unit = { dimension: new Map(), inDays: 1 };
const join = (left: Unit, right: Unit, power: number): Unit => ({
  dimension: combine(left.dimension, right.dimension, power),
  inDays: left.inDays * right.inDays ** power,
});

function unitOfWord(word: string): Unit {
  const days = TIME_WORDS.find(([pattern]) => pattern.test(word))?.[1];
  if (days) return { dimension: new Map([['time', 1]]), inDays: days };
  if (NO_UNIT.test(word)) return NONE;
  const noun = PERSON.test(word) ? 'person' : word.replace(/(?<=o)es$|(?<=[^su])s$|(?<=a)e$/, '');
  return { dimension: new Map([[noun, 1]]), inDays: 1 };
}

/** A unit with its LaTeX and Unicode written plainly. */
export function plainUnit(text: string): string {
  return text
    .replace(/\\(text|mathrm|rm|mathit)\b|\$|<\/?i>/g, '')
    .replace(
      /\\[dt]?frac\s*\{([^{}]*(?:\{[^{}]*\}[^{}]*)*)\}\s*\{(.*)\}/,
      (_, top, bottom) => `${top}/${/[\s*-]/.test(bottom.trim()) ? `(${bottom})` : bottom}`,
    )
    .replace(/[⁻⁰¹²³]+/g, (power) => `^${power.normalize('NFKC')}`)
    .replace(/\s*(\\times|\\cdot|[×·⋅])\s*/g, '*')
    .replace(/[−–]/g, '-')
    .replace(/[{}]|\\[,; ]/g, (match) => (match.length > 1 ? ' ' : ''))
    .trim();
}

/** Reads `1/(person*day)`, `day^-1` or `per person per day`. Undefined when the text is no unit. */
export function parseUnit(text: string): Unit | undefined {
  const plain = plainUnit(text.slice(0, 200))
    .toLowerCase()
    .replace(/^n\/a$/, '1')
    .replace(/\bper(?=hari|bulan|tahun|minggu)/g, 'per ');
  const tokens = plain.match(/\^\s*\(?[-+]?\d+(?:\.\d+)?\)?|(?<=[\p{L})])-\d|\p{L}+|\d+|\S/gu) ?? [];
  let at = 0;
  function sequence(): Unit | undefined {
    let [unit, sign] = [NONE, 1];
    while (at < tokens.length && tokens[at] !== ')') {
      const token = tokens[at++];
      if (token === '/' || token === 'per') sign = -1;
      else if (token === '*' || token === '.') sign = 1;
      else if (token !== '-') {
        if (!/^(\p{L}+|[1(%])$/u.test(token)) return undefined;
        const factor = token === '(' ? sequence() : unitOfWord(token);
        if (!factor || (token === '(' && tokens[at++] !== ')')) return undefined;
        const power = /^(\^|-\d)/.test(tokens[at] ?? '') ? Number(tokens[at++].replace(/[\^()\s]/g, '')) : 1;
        unit = join(unit, factor, sign * power);
      }
    }
    return unit;
  }
  const unit = sequence();
  return at === tokens.length && Number.isFinite(unit?.inDays) ? unit : undefined;
}

/** The factor that takes a value in this unit to the model's unit of time. */
export function conversionTo(time: TimeUnit, unit: Unit): number {
  const factor = unit.inDays / DAYS[time] ** (unit.dimension.get('time') ?? 0);
  return Math.abs(factor - 1) < 1e-12 ? 1 : factor;
}

export function dimensionText(dimension: Dimension, time: string): string {
  const side = (sign: number): string[] =>
    [...dimension]
      .filter(([, power]) => power * sign > 0)
      .map(
        ([noun, power]) =>
          `${noun === 'time' ? time : noun === 'person' ? say`person` : noun}${Math.abs(power) === 1 ? '' : ({ 2: '²', 3: '³' }[Math.abs(power)] ?? `^${Math.abs(power)}`)}`,
      );
  const [above, below] = [side(1).join('·') || '1', side(-1)];
  return below.length === 0 ? above : `${above}/${below.length > 1 ? `(${below.join('·')})` : below[0]}`;
}
