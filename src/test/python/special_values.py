"""Writes src/test/resources/families/special.csv with mpmath.

Run from the project's root: python3 src/test/python/special_values.py
A row has a function's value, its gradient, and its Hessian's lower triangle, by difference quotients in 80 digits.
"""
from family_values import FOLDER, gamma, normal
from mpmath import betainc, exp, expm1, log, log1p, loggamma, mp, mpf, nstr, pi, quad

mp.dps = 80


def log_tail(tails, side):
    return log(tails[side]) if tails[side] < 0.5 else log1p(-tails[1 - side])


def beta(z, a, b):
    return betainc(a, b, 0, z, True), betainc(b, a, 0, 1 - z, True)


def prentice(w, q):
    if abs(q) > 0.01:
        return gamma(1 / q**2, exp(q * w) / q**2)[:: 1 if q > 0 else -1]
    # Too large a shape for the series: the density's integral, whose constant is Stirling's series.
    constant = q**2 / 12 - q**6 / 360 + q**10 / 1260 + log(2 * pi) / 2
    sign = 1 if w > 0 else -1

    def density(t):
        v = w + sign * t
        return exp(-constant - v * v * sum((q * v) ** k / mp.factorial(k + 2) for k in range(18)))

    small = quad(density, [0, 2, 6, 14], method="gauss-legendre", maxdegree=4)
    return (1 - small, small)[::sign]


FUNCTIONS = {
    "gamma": (gamma, lambda p: (p[1], p[0]),
              [(z, a) for a in (1e-6, 0.2, 0.5, 1, 3, 27.5) for z in (1e-30, 0.4, 2.4, 5, 30, 1000)]
              + [(a * r, a) for a in (99, 101, 3000) for r in (0.25, 0.35, 0.97, 1.1, 1.2, 2.3, 2.5)]),
    "normal": (normal, tuple, [(z,) for z in (-40, -7, -0.3, 0, 2, 12)]),
    "beta": (beta, tuple, [(z, a, b) for a, b in ((0.1, 0.3), (2, 3), (1, 40.5), (300, 90))
                           for z in (1e-20, 0.02, 0.45, 0.77, 0.9999)]),
    "prentice": (prentice, tuple, [(w, q) for q in (-3, -0.11, 0.09, 0.101, 1) for w in (-5, -1, 0.3, 4)] + [(-14, 0.09), (10, 0.09)]
                 + [(w, q) for q in (0, 1e-7, -1e-3) for w in (-3, 0.5)]),
}
PLAIN = {
    "lgamma": (loggamma, [1e-8, 0.3, 1, 7.5, 14, 1e9]),
    "exprel": (lambda u: log(expm1(u) / u) if u else mpf(0), [-800, -1.6, -1.4, -1e-9, 0, 1e-3, 1.49, 1.51, 800]),
}


def jet(function, point, relative):
    steps = [mpf("1e-15") * (abs(v) if relative else 1) for v in point]

    def at(*moves):
        moved = [mpf(v) for v in point]
        for index, sign in moves:
            moved[index] += sign * steps[index]
        return function(moved)

    indices = range(len(point))
    gradient = [(at((i, 1)) - at((i, -1))) / (2 * steps[i]) for i in indices]
    hessian = [sum(s * t * at((i, s), (j, t)) for s in (1, -1) for t in (1, -1)) / (4 * steps[i] * steps[j])
               for i in indices for j in range(i + 1)]
    return " ".join(nstr(value, 15) for value in [at(), *gradient, *hessian])


rows = ["# Made with mpmath by src/test/python/special_values.py", "function;point;jet"]
for name, (tails, order, points) in FUNCTIONS.items():
    for point in points:
        known = {}

        def both(p):
            if tuple(p) not in known:
                known[tuple(p)] = tails(*order(p))
            return known[tuple(p)]

        for side, suffix in enumerate(("-lower", "-upper")):
            figures = jet(lambda p: log_tail(both(p), side), point, name in ("gamma", "beta"))
            rows.append(";".join([name + suffix, " ".join(map(repr, point)), figures]))
for name, (function, points) in PLAIN.items():
    rows += [";".join([name, repr(v), jet(lambda p: function(p[0]), [v], name == "lgamma")]) for v in points]
with open(FOLDER + "special.csv", "w") as out:
    out.write("\n".join(rows) + "\n")
