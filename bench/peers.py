"""Times SciPy and SymPy on the work that bench/run.mjs sends as JSON."""
import json
import statistics
import sys
import time

import numpy as np
import scipy
import sympy as sp
from scipy.integrate import odeint
from scipy.optimize import fsolve


def round_ms(work):
    times = []
    until = time.perf_counter() + 0.1
    while time.perf_counter() < until:
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def warm_ms(work):
    """As warmTime in timing.mjs."""
    return min(round_ms(work) for _ in range(8))


def trajectory(job):
    """A plain Python right side, at the loosest tolerance that is as accurate as asked."""
    body = ", ".join(job["equations"])
    scope = dict(job["parameters"])
    exec(f"def rates(y, t):\n    {', '.join(job['states'])} = y.tolist()\n    return [{body}]", scope)
    times = np.linspace(0, job["until"], 201)
    solve = lambda tolerance: odeint(scope["rates"], job["start"], times, rtol=tolerance, atol=tolerance, mxstep=100000)
    exact = np.array(job["exact"])
    error = lambda rows: float((abs(rows - exact) / abs(exact).max(axis=0)).max())
    tolerance = next((t for t in job["tolerances"] if error(solve(t)) <= job["error"]), job["tolerances"][-1])
    return {"ms": warm_ms(lambda: solve(tolerance)), "error": error(solve(tolerance))}


def analyse(job):
    """It is told the infected states and the new infections, which epiaudit has to infer."""
    sp.core.cache.clear_cache()
    names = {name: sp.Symbol(name, positive=True) for name in [*job["states"], *job["parameters"]]}
    states = [names[name] for name in job["states"]]
    infected = [names[name] for name in job["infected"]]
    values = {names[name]: value for name, value in job["parameters"].items()}
    rates = sp.Matrix([sp.sympify(text, names) for text in job["equations"]])
    rows = [states.index(state) for state in infected]
    empty = {state: 0 for state in infected}
    healthy = [state for state in states if state not in infected]
    point = {**empty, **dict(zip(healthy, next(iter(sp.linsolve([rates[states.index(s)].subs(empty) for s in healthy], healthy)))))}
    f = sp.Matrix([sp.sympify(job["infections"][row], names) for row in rows]).jacobian(infected).subs(point)
    v = f - rates.extract(rows, [0]).jacobian(infected).subs(point)
    entered = [i for i in range(len(rows)) if any(f.row(i))]
    matrix = (f * v.inv(method="LU")).extract(entered, entered)
    formula = sp.factor(max(matrix.eigenvals() if len(entered) > 1 else matrix, key=lambda value: float(value.subs(values))))
    r0 = float(formula.subs(values))
    indices = [float((formula.diff(name) * name).subs(values)) / r0 for name in values]
    field = sp.lambdify([states], list(rates.subs(values)))
    slopes = sp.lambdify([states], rates.subs(values).jacobian(states))
    endemic = fsolve(field, odeint(lambda y, t: field(y), job["start"], [0, 2000], mxstep=100000)[-1], fprime=slopes)
    return r0, indices, np.linalg.eigvals(slopes(endemic))


def analysis(job):
    return {"r0": analyse(job)[0], "ms": warm_ms(lambda: analyse(job))}


jobs = json.load(sys.stdin)
json.dump({"versions": f"SciPy {scipy.__version__}, SymPy {sp.__version__}", "results": [globals()[job["work"]](job) for job in jobs]}, sys.stdout)
