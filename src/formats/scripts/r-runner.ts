import { joined } from './layout.ts';
import type { Plan } from './plan.ts';

const REQUIRE = `require_values <- function(p, names) {
  missing <- names[is.na(unlist(p[names]))]
  if (length(missing) > 0)
    stop("There is no value for ", toString(missing), ". Fill it in, in parameters().", call. = FALSE)
}`;

const PLOT = `# Draws each state against time.
plot_model <- function(run) {
  colours <- hcl.colors(length(STATES) + 1, "Dark 3")
  matplot(run$time, run[STATES], type = "l", lty = 1, col = colours, xlab = "time", ylab = "")
  legend("topright", STATES, lty = 1, col = colours, bty = "n")
}`;

/** The end of an R script: `run_model`, `plot_model` and the command line. `strings` writes a vector of identifiers. */
export function rRunner({ needed, noise }: Plan, strings: (names: string[]) => string): string {
  const run = joined(
    '\n',
    `# A data frame of evenly spaced times and the states.
run_model <- function(p = parameters(), until = UNTIL, points = POINTS${noise ? ', seed = NULL' : ''}) {
  if (!isTRUE(until > 0 && points >= 2)) stop("until must be above 0, and points at least 2", call. = FALSE)`,
    needed.run.length > 0 && `  require_values(p, ${strings(needed.run)})`,
    noise && needed.path.length > 0 && `  if (!is.null(seed)) require_values(p, ${strings(needed.path)})`,
    `  times <- seq(0, until, length.out = points)
  rows <- ${noise ? 'if (is.null(seed)) solve_model(p, times) else noisy_path(p, times, seed)' : 'solve_model(p, times)'}
  setNames(data.frame(times, unname(rows)), c("time", STATES))
}`,
  );
  const main = `main <- function(args) {
  is_flag <- seq_along(args) %% 2 == 1
  given <- setNames(as.list(args[!is_flag]), sub("^--", "", args[is_flag])[seq_len(sum(!is_flag))])
  if (length(args) %% 2 == 1 || !all(names(given) %in% c("until", "points", "plot"${noise ? ', "seed"' : ''})))
    stop("The options are --until T, --points N${noise ? ', --seed N' : ''} and --plot FILE", call. = FALSE)
  run <- do.call(run_model, lapply(given[names(given) != "plot"], as.numeric))
  if (!is.null(given$plot)) {
    if (endsWith(given$plot, ".png")) png(given$plot) else pdf(given$plot)
    plot_model(run)
    dev.off()
  }
  rows <- apply(run, 1, function(row) paste(sprintf("%.13g", row), collapse = ","))
  writeLines(c(paste(HEADINGS, collapse = ","), rows), useBytes = TRUE)
}`;
  const isIncomplete = needed.run.length + needed.path.length > 0;
  const start = 'if (sys.nframe() == 0 && !interactive()) main(commandArgs(trailingOnly = TRUE))';
  return joined('\n\n', isIncomplete && REQUIRE, run, PLOT, main, start);
}
