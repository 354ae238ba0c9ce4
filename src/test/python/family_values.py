"""Writes src/test/resources/families/{curves,moments}.csv with mpmath.

Run from the project's root: python3 src/test/python/family_values.py
Each family is its textbook F, or F and S, in high precision; the density is their difference quotient.
"""
from mpmath import betainc, exp, expm1, gammainc, inf, log, mp, mpf, ncdf, nstr, quad, sqrt

FOLDER = "src/test/resources/families/"
REAL, POSITIVE, UNIT = "real", "positive", "unit"
LOG_TAILS = [-900, -70, -18, -3]


def lower_gamma(a, z):
    return gammainc(a, 0, z, regularized=True) if z < a else 1 - upper_gamma(a, z)


def upper_gamma(a, z):
    return 1 - lower_gamma(a, z) if z < a else gammainc(a, z, inf, regularized=True)


def gamma(a, z):
    small = lower_gamma(a, z) if z < a else upper_gamma(a, z)
    return (small, 1 - small) if z < a else (1 - small, small)


def of_hazard(h):
    # The search for the times passes through hazards whose exponential would fill the memory.
    return (-expm1(-h), exp(-h)) if h < 1e30 else (mpf(1), mpf(0))


def power(tails, exponent):
    log_cdf = log(tails[0]) if tails[0] < 0.5 else mp.log1p(-tails[1])
    return of_hazard(-exponent * log_cdf)[::-1]


def mixture(weight, first, second):
    return tuple(weight * a + (1 - weight) * b for a, b in zip(first, second))


def normal(z):
    return ncdf(z), ncdf(-z)


def logistic(z):
    return 1 / (1 + exp(-z)), 1 / (1 + exp(z))


def weighted_lindley(x, phi, rate):
    return mixture(rate / (rate + phi), gamma(phi, rate * x), gamma(phi + 1, rate * x))


def xgamma(x, theta):
    return mixture(theta / (1 + theta), of_hazard(theta * x), gamma(3, theta * x))


def weibull_lindley(x, alpha, beta, rate):
    lindley = weighted_lindley(x, 1, rate) if rate else (0, 1)
    weibull = of_hazard((beta * x) ** alpha)
    return lindley[0] + lindley[1] * weibull[0], lindley[1] * weibull[1]


def inverse_gaussian(x, mean, shape):
    root = sqrt(shape / x)
    reflected = exp(2 * shape / mean) * ncdf(-root * (x / mean + 1))
    return ncdf(root * (x / mean - 1)) + reflected, ncdf(root * (1 - x / mean)) - reflected


def generalized_gamma(x, mu, sigma, q):
    w = (log(x) - mu) / sigma
    return normal(w) if q == 0 else gamma(1 / q**2, exp(q * w) / q**2)[:: 1 if q > 0 else -1]


# id: parameters, support, (F, S), models. The first model has a finite variance.
FAMILIES = {
    "exponential": ("rate", POSITIVE, lambda x, r: of_hazard(r * x), ["0.5", "1e-9"]),
    "weibull": ("shape scale", POSITIVE, lambda x, k, s: of_hazard((x / s) ** k),
                ["1.7 1000", "0.2 1e-9", "791 1002.7"]),
    "lognormal": ("meanlog sdlog", POSITIVE, lambda x, m, s: normal((log(x) - m) / s), ["4 0.5", "-20 3"]),
    "loglogistic": ("shape scale", POSITIVE, lambda x, k, s: logistic(k * log(x / s)), ["3.9 70", "0.6 1e9"]),
    "gamma": ("shape scale", POSITIVE, lambda x, a, s: gamma(a, x / s), ["4 18", "0.05 1e-9", "142 1", "5000 0.2"]),
    "normal": ("mean sd", REAL, lambda x, m, s: normal((x - m) / s), ["10 2", "-1e9 3e8"]),
    "logistic": ("location scale", REAL, lambda x, m, s: logistic((x - m) / s), ["10 2", "1e-9 1e-10"]),
    "smallest-extreme-value": ("location scale", REAL, lambda x, m, s: of_hazard(exp((x - m) / s)),
                               ["8.8 1.77", "1e9 1e7"]),
    "largest-extreme-value": ("location scale", REAL, lambda x, m, s: of_hazard(exp((m - x) / s))[::-1],
                              ["8.8 1.77", "-1e-9 1e-8"]),
    "rayleigh": ("scale", POSITIVE, lambda x, s: of_hazard(x * x / (2 * s * s)), ["3", "1e9"]),
    "gompertz": ("shape rate", POSITIVE, lambda x, a, b: of_hazard(b * expm1(a * x) / a if a else b * x),
                 ["0.09 0.0001", "0 2", "1e-12 2", "-0.00315 0.0039"]),
    "inverse-gaussian": ("mean shape", POSITIVE, inverse_gaussian, ["2 5", "1e9 1e8", "1 5000"]),
    "birnbaum-saunders": ("shape scale", POSITIVE, lambda x, a, s: normal((sqrt(x / s) - sqrt(s / x)) / a),
                          ["0.5 130", "4 1e-9"]),
    "inverse-weibull": ("shape scale", POSITIVE, lambda x, k, s: of_hazard((s / x) ** k)[::-1], ["3.5 10", "0.7 1e9"]),
    "lomax": ("shape scale", POSITIVE, lambda x, a, s: of_hazard(a * mp.log1p(x / s)), ["4.5 10", "0.8 1e-9", "1e6 1e7"]),
    "burr": ("c k scale", POSITIVE, lambda x, c, k, s: of_hazard(k * mp.log1p((x / s) ** c)),
             ["2.5 1.5 10", "60 0.03 1e9"]),
    "generalized-gamma": ("mu sigma q", POSITIVE, generalized_gamma,
                          ["2 0.5 0.6", "1 0.4 0", "1 0.4 0.02", "1 0.4 -0.09", "-14 1.5 -1.5", "3 0.2 6"]),
    "exponentiated-weibull": ("shape scale power", POSITIVE, lambda x, k, s, p: power(of_hazard((x / s) ** k), p),
                              ["1.5 10 2.5", "5 1e9 0.1", "0.4 1e-9 50"]),
    "modified-weibull": ("alpha beta lambda", POSITIVE, lambda x, a, b, r: of_hazard(a * x**b * exp(r * x)),
                         ["0.0624 0.355 0.0233", "2 1.5 0", "0.1 0 2", "1e-18 2 1e-9"]),
    "lindley": ("lambda", POSITIVE, lambda x, r: weighted_lindley(x, 1, r), ["0.7", "1e-9", "1e9"]),
    "weighted-lindley": ("phi lambda", POSITIVE, weighted_lindley, ["2.5 0.7", "0.3 1e-3", "30 1e9"]),
    "inverse-weighted-lindley": ("phi lambda", POSITIVE, lambda x, p, r: weighted_lindley(1 / x, p, r)[::-1],
                                 ["27.0127 59.1432", "0.5 0.5", "2 1e9", "3 1e-3"]),
    "weibull-lindley": ("alpha beta lambda", POSITIVE, weibull_lindley,
                        ["9.9 0.0283 0.0436", "0.545 0.00163 0.0378", "2 0.5 0", "2 0 0.5", "5 1e9 1e9"]),
    "xgamma": ("theta", POSITIVE, xgamma, ["0.7", "1e-9", "1e9"]),
    "xgamma-weibull": ("theta b", POSITIVE, lambda x, t, b: xgamma(x**b, t), ["0.37 0.557", "1e-27 3", "40 2.4"]),
    "beta": ("a b", UNIT, lambda x, a, b: (betainc(a, b, 0, x, True), betainc(b, a, 0, 1 - x, True)),
             ["2.5 4", "0.2 0.4", "300 90"]),
    "kumaraswamy": ("a b", UNIT, lambda x, a, b: of_hazard(-b * mp.log1p(-(x**a))), ["2 5", "0.3 0.6", "3 1e9"]),
    "reduced-kies": ("alpha", UNIT, lambda x, a: of_hazard((x / (1 - x)) ** a), ["1.5", "0.3"]),
    "exponentiated-reduced-kies": ("alpha beta", UNIT, lambda x, a, b: power(of_hazard((x / (1 - x)) ** a), b),
                                   ["0.89 2.89", "3 0.5", "0.5 40"]),
}


def add_threshold(name, base, models):
    parameters, _, tails, _ = FAMILIES[base]
    FAMILIES[name] = (parameters + " threshold", POSITIVE, lambda x, *v: tails(x - v[-1], *v[:-1]), models)


add_threshold("exponential-2p", "exponential", ["0.5 3", "1e-9 -2e8"])
add_threshold("weibull-3p", "weibull", ["1.32 93.3 93", "2.7 1e-9 -3e-10"])
add_threshold("lognormal-3p", "lognormal", ["2 0.6 5", "20 1 -1e8"])
add_threshold("loglogistic-3p", "loglogistic", ["4 10 5", "1.5 2 -1"])
add_threshold("gamma-3p", "gamma", ["3 2 10", "0.8 1e9 -1e8"])


def axis(support, origin):
    """A map from the real line onto the support, and the part of it that doubles resolve well."""
    if support == REAL:
        return mp.sinh, -40, 40
    if support == UNIT:
        return (lambda y: logistic(y)[0]), -300, 14
    return (lambda y: origin + exp(y)), (log(abs(origin)) - 9 if origin else -300), 300


def solve(rises, low, high, steps):
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (low, middle) if rises(middle) else (middle, high)
    return low


def positions(tails, time, low, high):
    """Where on the axis the tails have the set sizes, found outwards from the median."""
    def reach(beyond, start, direction, end):
        step = mpf(1) / 1024
        while not beyond(start + direction * step):
            step *= 2
            if direction * (start + direction * step - end) > 0:
                return []
        return [start + direction * solve(lambda d: beyond(start + direction * d), 0, step, 14)]

    median = solve(lambda y: tails(time(y))[0] > 0.5, max(mpf(low), -40), min(mpf(high), 25), 40)
    found = [median]
    for size in LOG_TAILS:
        found += reach(lambda y: tails(time(y))[0] < exp(size), median, -1, low)
        found += reach(lambda y: tails(time(y))[1] < exp(size), median, 1, high)
    return sorted(found), median


def curve_row(tails, x, width):
    cdf, survival = tails(x)
    side, step = (0 if cdf < survival else 1), width * mpf("1e-20")
    density = abs(tails(x + step)[side] - tails(x - step)[side]) / (2 * step)
    logs = (log(cdf), mp.log1p(-cdf)) if side == 0 else (mp.log1p(-survival), log(survival))
    return [nstr(value, 17) for value in (*logs, log(density))]


def moments(tails, time, cuts, median):
    """The mean and the variance, from the tails on either side of the median."""
    centre, known = time(median), {}

    def integrand(y, k):
        if y not in known:
            known[y] = tails(time(y))[1 if y > median else 0] * mp.diff(time, y)
        return k * (time(y) - centre) ** (k - 1) * (1 if y > median else -1) * known[y]

    first, second = (quad(lambda y: integrand(y, k), cuts, method="gauss-legendre", maxdegree=5) for k in (1, 2))
    return centre + first, second - first**2


def main():
    curves = ["model;x;log_cdf;log_survival;log_density"]
    means = ["model;mean;variance"]
    for name, (parameters, support, formula, models) in FAMILIES.items():
        for text in models:
            mp.dps = 25
            values = [mpf(float(word)) for word in text.split()]
            model = "%s(%s)" % (name, ", ".join(map("=".join, zip(parameters.split(), text.split()))))
            origin = values[-1] if "threshold" in parameters else 0
            time, low, high = axis(support, origin)

            def tails(x):
                return formula(x, *values)

            places, median = positions(tails, time, low, high)
            if text == models[0]:
                ends = [places[0] - 30] * (origin != 0) + [places[-1] + 25] * (support == UNIT)
                ends += [median + 100] * (places[-1] < median + 100 and tails(time(places[-1]))[1] > exp(-800) and support == POSITIVE)
                mean, variance = moments(tails, time, sorted(places + ends), median)
                means.append(";".join([model, nstr(mean, 14), nstr(variance, 14)]))
            mp.dps = 60
            for x in sorted({float(nstr(time(y), 9)) for y in places}):
                width = abs(x) + 1e-12 if support == REAL else x - origin
                curves.append(";".join([model, repr(x), *curve_row(tails, mpf(x), width)]))
    for file, rows in (("curves.csv", curves), ("moments.csv", means)):
        with open(FOLDER + file, "w") as out:
            out.write("# Made with mpmath by src/test/python/family_values.py\n" + "\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
