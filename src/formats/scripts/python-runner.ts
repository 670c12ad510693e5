import { joined } from './layout.ts';
import type { Plan } from './plan.ts';

export const VALUES = `class Values:
    """Named numbers. A change takes the place of the value that is assigned, and None is missing."""

    def __init__(self, changes):
        self.__dict__["_changes"] = changes

    def __setattr__(self, name, value):
        self.__dict__[name] = np.float64(self._changes.pop(name, value))`;

const REQUIRE = `def require(p, names):
    missing = [name for name in names if np.isnan(getattr(p, name))]
    if missing:
        raise ValueError("There is no value for " + ", ".join(missing) + ". Fill it in, in parameters().")`;

const PLOT = `def plot(times, states):
    """Draws each state against time, and returns the figure."""
    import matplotlib.pyplot as plt

    figure, axes = plt.subplots()
    for name, column in zip(STATES, states.T):
        axes.plot(times, column, label=name)
    axes.set_xlabel("time")
    axes.legend()
    return figure`;

/** The end of a Python script: `simulate`, `plot` and the command line. `strings` writes a list of identifiers. */
export function pythonRunner({ needed, noise }: Plan, strings: (names: string[]) => string): string {
  const simulate = joined(
    '\n',
    `def simulate(p=None, until=UNTIL, points=POINTS${noise ? ', seed=None' : ''}):
    """Evenly spaced times, and a row of states for each."""
    p = p or parameters()
    if not (0 < until < np.inf and points >= 2):
        raise ValueError("until must be above 0, and points at least 2")
    times = np.linspace(0, until, points)`,
    noise && '    if seed is not None:',
    noise && needed.path.length > 0 && `        require(p, ${strings(needed.path)})`,
    noise && '        return times, noisy_path(p, times, seed)',
    needed.run.length > 0 && `    require(p, ${strings(needed.run)})`,
    '    return times, solve(p, times)',
  );
  const main = joined(
    '\n',
    `def main():
    parser = argparse.ArgumentParser(description="Prints the model's trajectory as CSV.")
    parser.add_argument("--until", type=float, default=UNTIL, help="when to stop")
    parser.add_argument("--points", type=int, default=POINTS, help="rows to print")
    parser.add_argument("--plot", metavar="FILE", help="also draw the states, in a PDF or PNG file")`,
    noise && '    parser.add_argument("--seed", type=int, help="print one noisy path, and not the drift")',
    `    options = parser.parse_args()
    try:
        with np.errstate(all="ignore"):
            times, states = simulate(parameters(), options.until, options.points${noise ? ', options.seed' : ''})
        if options.plot:
            plot(times, states).savefig(options.plot)
    except (ImportError, OSError, RuntimeError, ValueError) as error:
        sys.exit(f"Error: {error}")
    sys.stdout.reconfigure(encoding="utf-8")
    print(",".join(HEADINGS))
    for time, row in zip(times, states):
        print(",".join(f"{value:.13g}" for value in (time, *row)))`,
  );
  const isIncomplete = needed.run.length + needed.path.length > 0;
  return joined('\n\n\n', isIncomplete && REQUIRE, simulate, PLOT, main, 'if __name__ == "__main__":\n    main()');
}
