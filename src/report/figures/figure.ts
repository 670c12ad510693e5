export interface Axis {
  title: string;
  log?: boolean;
}

export interface Series {
  name: string;
  points: [number, number][];
  dashed?: boolean;
  /** One of many, such as a sample path. */
  thin?: boolean;
  /** Its place in the palette, when not its place in the list. */
  colour?: number;
}

/** A line across a panel, such as R0 = 1 or a value that the paper claims. */
export interface Guide {
  axis: 'x' | 'y';
  value: number;
  label: string;
}

export interface Dot {
  x: number;
  y: number;
  label: string;
}

export interface Panel {
  x: Axis;
  y: Axis;
  series?: Series[];
  /** A shaded area behind the lines. Its two edges have the same times. */
  band?: { low: Series['points']; high: Series['points']; colour: number };
  /** Horizontal bars, in place of lines. */
  bars?: { name: string; value: number }[];
  guides?: Guide[];
  dots?: Dot[];
}

/** What a chart shows, as numbers. */
export interface Figure {
  caption: string;
  /** What must be said where there is no room for the caption. */
  note?: string;
  panels: Panel[];
}

const POWERS = Array.from({ length: 23 }, (_, decimals) => 10 ** decimals);

/** Six digits are more than a chart can show, and keep its data small. */
export function plotted(value: number): number {
  if (value === 0) return 0;
  const decimals = 5 - Math.floor(Math.log10(Math.abs(value)));
  return decimals >= 0 && decimals <= 22
    ? Math.round(value * POWERS[decimals]) / POWERS[decimals]
    : Number(value.toPrecision(6));
}
