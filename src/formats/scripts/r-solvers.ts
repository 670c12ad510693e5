import { joined } from './layout.ts';
import { hasEdges, type Plan } from './plan.ts';

const ROUNDED = `# A time to 12 digits, so that two ways of computing it agree.
rounded <- function(time) signif(time, 12)`;

const CHANGES = `# The times at which the regime changes, found by halving.
changes_between <- function(p, start, end, finest) {
  if (identical(regime(start, p), regime(end, p))) return(NULL)
  if (end - start <= finest) return(start)
  middle <- (start + end) / 2
  c(changes_between(p, start, middle, finest), changes_between(p, middle, end, finest))
}`;

const edges = ({ hasStops, stairs, lags, order }: Plan): string =>
  joined(
    '\n',
    `# The ends of the stretches on which the rates are smooth.
edges <- function(p, until) {
  stops <- c(0, until${hasStops ? ', named_times(p)' : ''})`,
    stairs.length > 0 &&
      `  grid <- sort(c(seq(0, until, length.out = 10001), stops[stops > 0 & stops < until]))
  for (k in seq_along(grid[-1])) stops <- c(stops, changes_between(p, grid[k], grid[k + 1], 1e-15 * until))`,
    lags.length > 0 &&
      `  if (any(lags(p) < 0)) stop("A delay cannot be negative", call. = FALSE)
  for (k in seq_len(${order ? 1 : 2})) stops <- unique(c(stops, outer(stops, lags(p), "+")))  # a change is felt again after each delay`,
    '  sort(unique(rounded(stops[stops >= 0 & stops <= until])))\n}',
  );

const CHECKED = `# The states of a run of deSolve, if it came to its end.
checked <- function(run, times) {
  if (attr(run, "istate")[1] < 0 || nrow(run) < length(times) || !all(is.finite(run)))
    stop("The solver cannot get past time ", signif(run[nrow(run), 1], 6), call. = FALSE)
  run[, -1, drop = FALSE]
}`;

function tolerances({ switchesOnState, vanishing, lags, hasStops }: Plan, start: string): string {
  // dede keeps one clock throughout, which cannot show the first steps of a state that a jump fills from nothing.
  const usual = switchesOnState || (lags.length > 0 && hasStops) ? 1e-10 : 1e-20;
  const isFollowed = vanishing.length > 0 && usual < 1e-10;
  const absolute = isFollowed ? `ifelse(STATES %in% VANISHING & ${start} != 0, 1e-140, ${usual})` : usual;
  return `${switchesOnState ? 'method = "lsode", ' : ''}rtol = 1e-10, atol = ${absolute}`;
}

const longestStep = ({ needsShortSteps }: Plan): string => (needsShortSteps ? 'max(times) / 500' : 'max(times)');

const atOnce = (plan: Plan): string => `solve_model <- function(p, times) {
  derivative <- function(t, state, p) list(rates(t, state, p))
  checked(deSolve::ode(initial(p), times, derivative, p, tcrit = max(times), hmax = ${longestStep(plan)}, maxsteps = 1e5,
                       ${tolerances(plan, 'initial(p)')}), times)
}`;

const jumpedBy =
  ({ events }: Plan) =>
  (time: string, state: string): string =>
    events.length > 0 ? `after_events(${time}, ${state}, p)` : state;

function inStretches(plan: Plan): string {
  const jumped = jumpedBy(plan);
  return `# Solves one smooth stretch after another.
solve_model <- function(p, times) {
  ends <- edges(p, max(times))
  times <- rounded(times)
  state <- ${jumped('0', 'initial(p)')}
  rows <- matrix(state, length(times), length(state), byrow = TRUE)
  for (k in seq_along(ends[-1])) {
    start <- ends[k]
    end <- ends[k + 1]
    # Time is kept inside the stretch, so that a switch at either end is seen from the right side.
    derivative <- function(elapsed, state, p)
      list(rates(min(max(start + elapsed, start * (1 + 1e-11) + 1e-300), end * (1 - 1e-11)), state, p))
    inside <- times > start & times < end
    wanted <- c(start, times[inside], end)
    run <- deSolve::ode(state, wanted - start, derivative, p, tcrit = end - start, hmax = ${longestStep(plan)}, maxsteps = 1e5,
                        ${tolerances(plan, 'state')})
    run[, 1] <- start + run[, 1]
    piece <- checked(run, wanted)
    rows[inside, ] <- piece[-c(1, length(wanted)), ]
    state <- ${jumped('end', 'setNames(piece[length(wanted), ], STATES)')}
    rows[times == end, ] <- state
  }
  rows
}`;
}

function delayed(plan: Plan): string {
  const jumped = jumpedBy(plan);
  return joined(
    '\n',
    `# Solves the delay equations. An event at each edge makes the solver start afresh there.
solve_model <- function(p, times) {
  ends <- edges(p, max(times))
  first <- initial(p)
  derivative <- function(t, state, p) {
    past <- function(name, time) {
      if (time >= t) state[[name]] else if (time <= 0) first[[name]] else deSolve::lagvalue(time, match(name, STATES))
    }
    list(rates(t, state, p, past))
  }
  wanted <- sort(unique(c(rounded(times), ends)))
  longest <- min(max(times) / 2000, lags(p)[lags(p) > 0])
  rows <- checked(deSolve::dede(first, wanted, derivative, p, hmax = longest, maxsteps = 1e5,
                                ${tolerances(plan, 'first')},
                                events = list(func = function(t, state, p) ${jumped('rounded(t)', 'state')}, time = ends),
                                control = list(mxhist = 2e5)), wanted)`,
    plan.events.length > 0 &&
      `  # deSolve gives the state before an event.
  for (k in which(wanted %in% ends)) rows[k, ] <- after_events(wanted[k], setNames(rows[k, ], STATES), p)`,
    '  rows[match(rounded(times), wanted), , drop = FALSE]\n}',
  );
}

const READ_OFF =
  'read_off <- function(mesh, values, times) apply(values, 2, function(column) approx(mesh, column, times, rule = 2)$y)';

/** The `past` of a solver that fills `values` on a mesh, as far as row `n`. */
const PAST_ON_MESH = `
  past <- function(name, time) {
    k <- findInterval(time, mesh)
    if (k < 1 || k >= n) return(values[[min(max(k, 1), n), name]])
    values[[k, name]] + (values[[k + 1, name]] - values[[k, name]]) * (time - mesh[k]) / (mesh[k + 1] - mesh[k])
  }`;

const valuesFrom = (state: string): string =>
  `values <- matrix(${state}, length(mesh), length(STATES), byrow = TRUE, dimnames = list(NULL, STATES))`;

function caputo(plan: Plan): string {
  const { lags } = plan;
  const past = lags.length > 0 ? ', past' : '';
  return `# Predicts each step along a straight line, and corrects it by the product trapezoidal rule.
caputo <- function(p, times, steps) {
  alpha <- fractional_order(p)
  if (!(alpha > 0 && alpha <= 1)) stop("The order must be above 0 and at most 1", call. = FALSE)
  until <- max(times)
  # The solution starts like t^alpha, so the steps start short.
${
  hasEdges(plan)
    ? `  ends <- edges(p, until)
  mesh <- sort(unique(unlist(Map(function(start, end) {
    start + (end - start) * seq(0, 1, length.out = steps * max((end - start) / until, 0.02))^2
  }, head(ends, -1) * (1 + 1e-9), ends[-1] * (1 - 1e-9)))))`
    : '  mesh <- until * seq(0, 1, length.out = steps)^2'
}
  ${valuesFrom('initial(p)')}
  slopes <- 0 * values
  identity <- diag(length(STATES))
  n <- 1${past && PAST_ON_MESH}
  slope <- function(state) {
    values[n, ] <<- state
    rates(mesh[n], setNames(state, STATES), p${past})
  }
  slopes[1, ] <- slope(initial(p))
  for (n in seq_along(mesh)[-1]) {
    ago <- mesh[n] - mesh[1:n]
    widths <- diff(mesh[1:n])
    powers <- ago^alpha / gamma(alpha + 1)
    means <- pmin(pmax(-diff(ago * powers) / (alpha + 1) / widths, powers[-1]), powers[-n])
    weights <- -diff(c(powers[1], means, 0))
    known <- values[1, ] + drop(c(weights[-n], numeric(length(mesh) - n + 1)) %*% slopes)
    state <- values[n - 1, ] + (values[n - 1, ] - values[max(n - 2, 1), ]) * min(widths[n - 1] / widths[max(n - 2, 1)], 2)
    for (attempt in 0:29) {  # Newton's method, so that fast rates do no harm
      now <- slope(state)
      if (attempt %% 3 == 0 && (attempt > 0 || n == 2)) {
        nudges <- 1e-7 * (abs(state) + 1e-7 * if (any(state != 0)) max(abs(state)) else 1)
        jacobian <- sapply(seq_along(state), function(i) (slope(state + nudges * identity[, i]) - now) / nudges[i])
      }
      correction <- solve(identity - weights[n] * jacobian, known + weights[n] * now - state, tol = 0)
      state <- state + correction
      if (!all(is.finite(state))) return(NA)
      if (all(abs(correction) <= 1e-9 * (abs(state) + abs(known)))) break
    }
    slopes[n, ] <- slope(state)
  }
  read_off(mesh, values, times)
}

# Doubles the number of steps until two runs agree.
solve_model <- function(p, times) {
  coarse <- caputo(p, times, 1000)
  for (steps in c(2000, 4000, 8000, 16000, 32000)) {
    fine <- caputo(p, times, steps)
    if (!anyNA(c(coarse, fine)) && all(t(abs(fine - coarse)) <= 1e-4 * apply(abs(fine), 2, max))) return(fine)
    coarse <- fine
  }
  stop("The solution does not settle as the steps get shorter", call. = FALSE)
}`;
}

function noisyPath(plan: Plan): string {
  const [past, jumped] = [plan.lags.length > 0 ? ', past' : '', jumpedBy(plan)];
  const even = 'seq(0, max(times), length.out = steps + 1)';
  return `# One path by the method of Euler and Maruyama.
noisy_path <- function(p, times, seed, steps = 20000) {
  set.seed(seed)
  mesh <- ${plan.hasStops ? `sort(unique(c(rounded(${even}), edges(p, max(times)))))` : even}
  ${valuesFrom(jumped('0', 'initial(p)'))}${past && PAST_ON_MESH}
  for (n in seq_along(mesh[-1])) {
    h <- mesh[n + 1] - mesh[n]
    t <- mesh[n]${plan.hasStops ? ' + 1e-6 * h' : ''}
    state <- setNames(values[n, ], STATES)
    spread <- suppressWarnings(noise(t, state, p${past}))
    if (anyNA(spread)) spread <- noise(t, pmax(state, 0), p${past})  # a step may overshoot 0, where a root has no value
    state <- state + h * rates(t, state, p${past}) + spread * sqrt(h) * rnorm(length(state))
    if (!all(is.finite(state))) stop("The path has no finite value after time ", t, ". Try more steps.", call. = FALSE)
    values[n + 1, ] <- ${jumped('mesh[n + 1]', 'state')}
  }
  read_off(mesh, values, ${plan.hasStops ? 'rounded(times)' : 'times'})
}`;
}

/** R's `solve_model(p, times)` for this kind of model, with what it needs and no more. */
export function rSolvers(plan: Plan): string {
  const isDelayed = plan.lags.length > 0;
  return joined(
    '\n\n',
    hasEdges(plan) && ROUNDED,
    plan.stairs.length > 0 && CHANGES,
    hasEdges(plan) && edges(plan),
    (plan.order || plan.noise) && READ_OFF,
    !plan.order && CHECKED,
    plan.order ? caputo(plan) : isDelayed ? delayed(plan) : hasEdges(plan) ? inStretches(plan) : atOnce(plan),
    plan.noise && noisyPath(plan),
  );
}
