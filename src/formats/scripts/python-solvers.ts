import { joined } from './layout.ts';
import { hasEdges, type Plan } from './plan.ts';

const ROUNDED = `def rounded(time):
    """A time to 12 digits, so that two ways of computing it agree."""
    return float(f"{time:.12g}")`;

const CHANGES = `def changes_between(p, start, end, finest):
    """The times at which the regime changes, found by halving."""
    if np.array_equal(regime(start, p), regime(end, p), equal_nan=True):
        return []
    if end - start <= finest:
        return [start]
    middle = (start + end) / 2
    return changes_between(p, start, middle, finest) + changes_between(p, middle, end, finest)`;

const edges = ({ hasStops, stairs, lags, order }: Plan): string =>
  joined(
    '\n',
    `def edges(p, until):
    """The ends of the stretches on which the rates are smooth."""
    stops = {0, until${hasStops ? ', *named_times(p)' : ''}}`,
    stairs.length > 0 &&
      `    grid = np.union1d(np.linspace(0, until, 10001), [stop for stop in stops if 0 < stop < until])
    for start, end in zip(grid, grid[1:]):
        stops.update(changes_between(p, start, end, 1e-15 * until))`,
    lags.length > 0 &&
      `    if not all(lag >= 0 for lag in lags(p)):
        raise ValueError("A delay cannot be negative")
    for _ in range(${order ? 1 : 2}):  # a change is felt again after each delay
        stops |= {stop + lag for stop in stops for lag in lags(p)}`,
    '    return sorted({rounded(stop) for stop in stops if 0 <= stop <= until})',
  );

function integrate(plan: Plan): string {
  const { switchesOnState, vanishing } = plan;
  const time = hasEdges(plan)
    ? `# Time is kept inside the stretch, so that a switch at either end is seen from the right side.
        t = min(max(start + elapsed, start * (1 + 1e-11) + 1e-300), end * (1 - 1e-11))`
    : 't = start + elapsed';
  const absolute =
    vanishing.length > 0
      ? 'np.where(np.isin(STATES, VANISHING) & (state != 0), 1e-140, 1e-20)'
      : switchesOnState
        ? 1e-10
        : 1e-20;
  return `def integrate(derivative, start, end, state, longest):
    """The solution on one stretch, as a function of time."""
    calls = 0

    def checked(elapsed, state):
        nonlocal calls
        calls += 1
        ${time}
        if calls > 2_000_000 or not np.isfinite(state).all():
            raise RuntimeError(f"The solver cannot get past time {t:g}")
        return derivative(np.float64(t), state)

    result = solve_ivp(checked, (0, end - start), state, "${switchesOnState ? 'DOP853' : 'LSODA'}", dense_output=True, max_step=longest,
                       rtol=1e-10, atol=${absolute})
    if not (result.success and np.isfinite(result.y).all()):
        raise RuntimeError(f"The solver cannot get past time {start + result.t[-1]:g}")
    return lambda t: result.sol(t - start)`;
}

const longestStep = ({ needsShortSteps }: Plan): string => (needsShortSteps ? 'times[-1] / 500' : 'np.inf');

const atOnce = (plan: Plan): string => `def solve(p, times):
    solution = integrate(lambda t, state: rates(t, state, p), 0, times[-1], initial(p), ${longestStep(plan)})
    return np.array([initial(p), *solution(times[1:]).T])`;

function inStretches(plan: Plan): string {
  const [isDelayed, jumped] = [
    plan.lags.length > 0,
    (time: string, state: string): string => (plan.events.length > 0 ? `after_events(${time}, ${state}, p)` : state),
  ];
  return joined(
    '\n',
    `def solve(p, times):
    """${isDelayed ? 'The method of steps: no stretch is longer than a delay, so its past is already known.' : 'Solves one smooth stretch after another.'}"""
    times, ends = np.array([rounded(time) for time in times]), edges(p, times[-1])`,
    isDelayed
      ? `    shortest = min([lag for lag in lags(p) if lag > 0], default=times[-1])
    ends = sorted({*ends, *map(rounded, np.arange(0, times[-1], shortest))})
    first, starts, pieces = initial(p), [], []

    def derivative(t, state):
        def past(name, time):
            if time >= t:
                return state[STATES.index(name)]
            then = pieces[bisect.bisect(starts, time) - 1](time) if time > 0 and pieces else first
            return then[STATES.index(name)]

        return rates(t, state, p, past)
`
      : `
    def derivative(t, state):
        return rates(t, state, p)
`,
    `    state = ${jumped('0', 'initial(p)')}
    rows = np.tile(state, (len(times), 1))
    for start, end in zip(ends, ends[1:]):
        piece = integrate(derivative, start, end, state, ${longestStep(plan)})`,
    isDelayed && '        starts.append(start)\n        pieces.append(piece)',
    `        for row in np.flatnonzero((times > start) & (times < end)):
            rows[row] = piece(times[row])
        state = rows[times == end] = ${jumped('end', 'piece(end)')}
    return rows`,
  );
}

const READ_OFF = `def read_off(mesh, values, times):
    return np.column_stack([np.interp(times, mesh, column) for column in values.T])`;

/** The `past` of a solver that fills `values` on a mesh, as far as row `now`. */
const pastOnMesh = (now: string): string => `
    def past(name, time):
        k = min(max(np.searchsorted(mesh, time), 1), ${now})
        return np.interp(time, mesh[max(k - 1, 0):k + 1], values[max(k - 1, 0):k + 1, STATES.index(name)])
`;

function caputo(plan: Plan): string {
  const { lags } = plan;
  const past = lags.length > 0 ? ', past' : '';
  return `def caputo(p, times, steps):
    """Predicts each step along a straight line, and corrects it by the product trapezoidal rule."""
    alpha, until = order(p), times[-1]
    if not 0 < alpha <= 1:
        raise ValueError("The order must be above 0 and at most 1")
    # The solution starts like t^alpha, so the steps start short.
${
  hasEdges(plan)
    ? `    ends = edges(p, until)
    mesh = np.unique(np.concatenate([
        np.interp(np.linspace(0, 1, int(steps * max((end - start) / until, 0.02)))**2, [0, 1],
                  [start * (1 + 1e-9), end * (1 - 1e-9)])
        for start, end in zip(ends, ends[1:])]))`
    : '    mesh = until * np.linspace(0, 1, steps)**2'
}
    values = np.tile(initial(p), (len(mesh), 1))
    slopes, identity, n = np.zeros_like(values), np.eye(len(STATES)), 0
${past && pastOnMesh('n')}
    def slope(state):
        values[n] = state
        return rates(mesh[n], state, p${past})

    slopes[0] = slope(initial(p))
    for n in range(1, len(mesh)):
        ago, widths = mesh[n] - mesh[:n + 1], np.diff(mesh[:n + 1])
        powers = ago**alpha / gamma_function(alpha + 1)
        means = np.clip(-np.diff(ago * powers) / (alpha + 1) / widths, powers[1:], powers[:-1])
        weights = -np.diff(np.concatenate([powers[:1], means, [0]]))
        known = values[0] + weights[:n] @ slopes[:n]
        state = values[n - 1] + (values[n - 1] - values[max(n - 2, 0)]) * min(widths[-1] / widths[max(n - 2, 0)], 2)
        for attempt in range(30):  # Newton's method, so that fast rates do no harm
            now = slope(state)
            if attempt % 3 == 0 and (attempt > 0 or n == 1):
                nudges = 1e-7 * (np.abs(state) + 1e-7 * (np.abs(state).max() or 1))
                jacobian = np.column_stack([slope(state + nudge) - now for nudge in np.diag(nudges)]) / nudges
            correction = np.linalg.solve(identity - weights[n] * jacobian, known + weights[n] * now - state)
            state = state + correction
            if np.all(np.abs(correction) <= 1e-9 * (np.abs(state) + np.abs(known))):
                break
        slopes[n] = slope(state)
    return read_off(mesh, values, times)


def solve(p, times):
    """Doubles the number of steps until two runs agree."""
    coarse = caputo(p, times, 1000)
    for steps in (2000, 4000, 8000, 16000, 32000):
        fine = caputo(p, times, steps)
        if np.all(np.abs(fine - coarse) <= 1e-4 * np.abs(fine).max(axis=0)):
            return fine
        coarse = fine
    raise RuntimeError("The solution does not settle as the steps get shorter")`;
}

function noisyPath({ lags, hasStops, events }: Plan): string {
  const past = lags.length > 0 ? ', past' : '';
  const jumped = (time: string, state: string): string =>
    events.length > 0 ? `after_events(${time}, ${state}, p)` : state;
  return `def noisy_path(p, times, seed, steps=20000):
    """One path by the method of Euler and Maruyama."""
    random = np.random.default_rng(seed)
    mesh = ${hasStops ? 'np.union1d([rounded(t) for t in np.linspace(0, times[-1], steps + 1)], edges(p, times[-1]))' : 'np.linspace(0, times[-1], steps + 1)'}
    values = np.tile(${jumped('0', 'initial(p)')}, (len(mesh), 1))
${past && pastOnMesh('n')}
    for n, h in enumerate(np.diff(mesh)):
        t, state = mesh[n]${hasStops ? ' + 1e-6 * h' : ''}, values[n]
        spread = noise(t, state, p${past})
        if np.isnan(spread).any():  # a step may overshoot 0, where a root has no value
            spread = noise(t, np.maximum(state, 0), p${past})
        state = state + h * rates(t, state, p${past}) + spread * np.sqrt(h) * random.standard_normal(len(state))
        if not np.isfinite(state).all():
            raise RuntimeError(f"The path has no finite value after time {t:g}. Try more steps.")
        values[n + 1] = ${jumped('mesh[n + 1]', 'state')}
    return read_off(mesh, values, ${hasStops ? '[rounded(time) for time in times]' : 'times'})`;
}

/** Python's `solve(p, times)` for this kind of model, with what it needs and no more. */
export function pythonSolvers(plan: Plan): string {
  return joined(
    '\n\n\n',
    hasEdges(plan) && ROUNDED,
    plan.stairs.length > 0 && CHANGES,
    hasEdges(plan) && edges(plan),
    (plan.order || plan.noise) && READ_OFF,
    !plan.order && integrate(plan),
    plan.order ? caputo(plan) : hasEdges(plan) ? inStretches(plan) : atOnce(plan),
    plan.noise && noisyPath(plan),
  );
}
