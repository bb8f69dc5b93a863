"""Writes fit-table.json: for each row, cut points and the probability of a draw at or below each.

The probabilities come from SciPy, so that no test compares the library with a formula written beside it.
Run `python3 make-fit-table.py` (it needs scipy and mpmath) only to add a row; the tests read the JSON.
"""

import json
from pathlib import Path

import mpmath
import numpy as np
import scipy
from scipy import stats as st

INF = float("inf")
LEVELS = [1e-4, 1e-3, 1e-2, *(np.arange(1, 32) / 32), 1 - 1e-2, 1 - 1e-3, 1 - 1e-4]
SMALLEST_BIN = 9e-5
rows = []


def add(method, args, cuts, cdf, dot=None):
    points, last = [], 0
    for cut in sorted(set(map(float, cuts))):
        p = float(cdf(cut))
        if p - last >= SMALLEST_BIN and 1 - p >= SMALLEST_BIN:
            points.append([cut, p])
            last = p
    assert points, (method, args)
    rows.append({"method": method, "args": args, **({"dot": dot} if dot else {}), "points": points})


def fit(method, cases, make):
    for args in cases:
        dist = make(*args)
        add(method, args, filter(np.isfinite, dist.ppf(LEVELS)), dist.cdf)


def near_normal(mean, variance):
    return np.floor(st.norm(mean, variance**0.5).ppf(LEVELS))


def truncated(mean, sd, low, high):
    return st.truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)


def extreme(k, location=0, scale=1):
    if k == 0:
        return st.gumbel_r(location, scale)
    return (st.weibull_min if k > 0 else st.invweibull)(abs(k), location, scale)


def power_law(alpha, low, high):
    if alpha == 1:
        return st.loguniform(low, high)
    if alpha < 1:
        return st.powerlaw(1 - alpha, 0, high)
    return st.pareto(alpha - 1, 0, low) if high == INF else st.truncpareto(alpha - 1, high / low, 0, low)


def bell(low, high, options={"deviations": 3}):
    return truncated((low + high) / 2, (high - low) / 2 / options["deviations"], low, high)


def pert(low, mode, high):
    peak = (mode - low) / (high - low)
    return st.beta(1 + 4 * peak, 5 - 4 * peak, low, high - low)


LOCATION_SCALE = [[0, 1], [-5, 0.01], [1e6, 1e3]]
fit("uniform", [[0, 1], [-3, 5], [1e-300, 3e-300]], lambda a, b: st.uniform(a, b - a))
fit("normal", LOCATION_SCALE, st.norm)
fit("logNormal", [[0, 1], [3, 0.1], [-2, 50]], lambda mu, s: st.lognorm(s, 0, np.exp(mu)))
fit(
    "truncatedNormal",
    [[0, 1, -2, 3], [0, 1, -0.01, 2.5], [0, 1, -0.01, 2.48], [0, 1, -1, 1], [0, 1, 0, INF], [0, 1, 0, 1.41], [0, 1, 0, 1.42],
     [0, 1, 10, 11], [0, 1, 10, 10.09], [0, 1, 5.25, 1e6], [5, 2, -INF, 1], [5, 2, 0, 1], [0, 1, -INF, INF], [0, 1, 300, INF]],
    truncated,
)
fit("normalRange", [[-1, 1], [3, 18, {"deviations": 1}], [0, 1, {"deviations": 50}]], bell)
fit("exponential", [[1], [1e-6], [250]], lambda rate: st.expon(0, 1 / rate))
fit("gamma", [[2.5, 1], [1, 1], [0.999, 2], [0.3, 5], [0.02, 1], [40, 0.1], [1e6, 1]], lambda a, s: st.gamma(a, 0, s))
fit("beta", [[2, 5], [1, 1], [0.5, 0.5], [0.99, 3], [4, 0.4], [1e5, 3e5]], st.beta)
fit("chiSquared", [[4], [1], [2], [300.5]], st.chi2)
fit("studentT", [[5], [2], [1.99], [0.3], [1e9]], st.t)
fit("bates", [[3], [1], [12], [501]], lambda n: st.irwinhall(n, 0, 1 / n))
fit("irwinHall", [[3], [1], [500], [501]], st.irwinhall)
fit("irwinHall", [[1.5]], lambda n: st.trapezoid(1 / 3, 2 / 3, 0, n))
fit("bates", [[1.25]], lambda n: st.trapezoid(0.2, 0.8))
fit("bates", [[0]], lambda n: st.uniform())
fit("pareto", [[1.5, 1], [0.05, 3], [80, 1e-3]], lambda a, m: st.pareto(a, 0, m))
fit("powerLaw", [[2, 1, 100], [1, 0.1, 10], [1.000001, 1, 50], [0.5, 0, 4], [-2, 0, 5], [3, 2, INF]], power_law)
fit("logarithmic", [[5], [0.01], [-3]], lambda s: st.loguniform(*sorted([1, np.exp(s)])))
fit("weibull", [[2], [0.3, 1, 2], [0, 1, 2], [-3, 1, 2]], extreme)
for name, dist in [("cauchy", st.cauchy), ("logistic", st.logistic), ("laplace", st.laplace), ("gumbel", st.gumbel_r)]:
    fit(name, LOCATION_SCALE, dist)
fit("triangular", [[5, 8, 20], [0, 0, 1], [-1, 1, 1]], lambda a, m, b: st.triang((m - a) / (b - a), a, b - a))
fit("pert", [[2, 3, 10], [0, 0, 1], [-1, 1, 1]], pert)
fit("rayleigh", [[1], [1e-3], [70]], lambda s: st.rayleigh(0, s))
fit("vonMises", [[0, 4], [1, 1e-9], [0, 0.39], [0, 0.4], [-7, 30], [0, 1e8]], lambda m, k: st.vonmises(k, m))
fit("bernoulli", [[0.5], [0.001], [0.97]], st.bernoulli)
fit("geometric", [[0.2], [0.999], [1e-4], [1e-17]], st.geom)
fit("binomial", [[1000, 0.3], [1, 0.4], [19, 0.5], [20, 0.5], [100, 0.95], [100, 0.9], [2048, 0.5], [16e6, 3.1e-10], [1e9, 0.5], [1e15, 2e-14]], st.binom)
fit("poisson", [[100], [0.01], [9.99], [10], [14], [1000], [1024], [604800]], st.poisson)
fit("negativeBinomial", [[3, 0.4], [0.5, 0.01], [200, 0.97], [1, 1e-9]], st.nbinom)
fit("hypergeometric", [[40, 60, 50], [4, 48, 5], [70, 30, 80], [1, 1, 1], [3, 1000, 900], [5000, 9000, 4000]], lambda g, b, n: st.hypergeom(g + b, g, n))
fit("zipf", [[100, 1], [10, 0], [2, 2], [1000, 0.5], [1000, 3], [50, 9]], lambda n, s: st.zipfian(s, n))

# SciPy's quantiles lose their footing at these extremes, so the cut points are listed.
TINY = [10.0**-e for e in range(5, 301, 15)]
add("gamma", [0.001], TINY, st.gamma(0.001).cdf)
add("beta", [0.001, 0.001], [*TINY, 0.5, 1 - 1e-5, 1 - 1e-10], st.beta(0.001, 0.001).cdf)
add("beta", [1e-49, 3e-49], [0.5], st.beta(1e-49, 3e-49).cdf)

# With a deviation of 10^6 or more, these differ from the normal by under 10^-6.
for method, args, mean, variance in [
    ("poisson", [1e15], 1e15, 1e15),
    ("binomial", [1e15, 0.3], 3e14, 2.1e14),
    ("hypergeometric", [1e15, 1e15, 1e15], 5e14, 1.25e14),
    ("gamma", [1e20], 1e20, 1e20),
]:
    add(method, args, near_normal(mean, variance), st.norm(mean, variance**0.5).cdf)

# SciPy would add up 10^15 terms here; mpmath's Hurwitz zeta function gives the same sums.
for s in [0.5, 1.05]:
    head = lambda k: mpmath.zeta(s) - mpmath.zeta(s, mpmath.mpf(k) + 1)
    add("zipf", [1e15, s], np.floor(np.geomspace(1, 1e15, 60)), lambda k: head(k) / head(1e15))


def project(method, args, dot, dist):
    """A row for the dot product of a drawn array with `dot`."""
    add(method, args, dist.ppf(LEVELS), dist.cdf, dot)


for n, weights, dot in [(1000, [1, 2, 3], [0, 1, 0]), (12, [9, 0, 1, 2], [0, 0, 0, 1]), (1e6, [5, 1, 1, 3], [1, 0, 1, 0])]:
    project("multinomial", [n, weights], dot, st.binom(n, np.dot(weights, dot) / sum(weights)))
for alphas, dot in [([4, 3, 1], [1, 0, 0]), ([0.2, 0.5, 3], [0, 1, 0]), ([1, 1, 1, 1], [1, 0, 0, 1])]:
    project("dirichlet", [alphas], dot, st.beta(np.dot(alphas, dot), sum(alphas) - np.dot(alphas, dot)))
for means, covariance, dot in [
    ([0, 0], [[4, 1.5], [1.5, 1]], [1, -1]),
    ([1, 2], [[4, 1.5], [1.5, 1]], [0, 1]),
    ([1, 2, 3], [[1, 1, 0], [1, 2, 1], [0, 1, 1]], [1, 2, 3]),
    ([0, 0], [[1e-20, 0.5], [0.5, 1e20]], [1e10, 1e-10]),
]:
    project("multivariateNormal", [means, covariance], dot, st.norm(np.dot(means, dot), (np.array(dot) @ covariance @ dot) ** 0.5))

# 1e999 is how JSON can say infinity.
lines = ",\n".join(json.dumps(row, separators=(",", ":")).replace("Infinity", "1e999") for row in rows)
origin = f"SciPy {scipy.__version__} and mpmath {mpmath.__version__}, by make-fit-table.py"
Path(__file__).with_name("fit-table.json").write_text(f'{{"origin":"{origin}","rows":[\n{lines}\n]}}\n')
