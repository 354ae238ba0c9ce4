"""Writes src/test/resources/formula/spellings.txt with mpmath.

Run from the project's root: python3 src/test/python/spelling_values.py
Each formula is evaluated just as it is spelled, in 480 digits, where a tail holds 1e-2, 1e-30 and 1e-330.
Derivatives are difference quotients. Parameters that begin with "r" may be negative.
"""
from functools import cache

import mpmath
from mpmath import diff, log, mp, mpf, nstr

mp.dps = 480
STEP = mpf(10) ** -40
gamma = cache(mpmath.gamma)
G = "(1-exp(-(x/s)^k))"
FORMULAS = [
    ("weibull", "cdf", "1-exp(-(x/s)^k)", "s=2 k=3"),
    ("weibull, powers apart", "cdf", "1-exp(-x^k/s^k)", "k=791 s=1002"),
    ("weibull, tiny rate", "survival", "exp(-t*x^k)", "t=1e-300 k=35"),
    ("log of exp", "hazard", "log(exp(a*x))", "a=2"),
    ("log of one plus", "hazard", "a*log(1+x^c)", "a=2 c=3"),
    ("one minus one minus", "survival", "1-(1-exp(-a*x^2))", "a=2"),
    ("exponentiated weibull", "cdf", G + "^a", "s=2 k=3 a=0.9"),
    ("kumaraswamy weibull", "cdf", f"1-(1-{G}^a)^b", "s=2 k=3 a=2.5 b=0.9"),
    ("exponentiated generalized", "cdf", "(1-(1-exp(-(s/x)^k))^a)^b", "s=2 k=3 a=2.5 b=0.9"),
    ("weibull-lindley", "cdf", "1-(1+l+l*x)/(1+l)*exp(-l*x-(b*x)^a)", "l=2 b=0.5 a=0.7"),
    ("xgamma-weibull", "cdf", "1-(1+t+t*x^b+t^2*x^(2*b)/2)*exp(-t*x^b)/(1+t)", "t=0.7 b=2"),
    ("modified weibull", "cdf", "1-exp(-a*x^b*exp(l*x))", "a=0.5 b=2 l=0.3"),
    ("inverse weighted lindley", "cdf",
     "(uppergamma(p,l/x)*(l+p)+(l/x)^p*exp(-l/x))/((l+p)*gamma(p))", "p=2.5 l=4"),
    ("power lindley", "cdf", "1-(1+b/(b+1)*x^a)*exp(-b*x^a)", "b=0.8 a=2"),
    ("akash", "cdf", "1-(1+t*x*(t*x+2)/(t^2+2))*exp(-t*x)", "t=1.3"),
    ("marshall-olkin weibull", "survival", "a*exp(-(x/s)^k)/(1-(1-a)*exp(-(x/s)^k))", "a=3 s=2 k=3"),
    ("marshall-olkin, by its cdf", "cdf", f"{G}/(a+(1-a)*{G})", "s=2 k=3 a=0.3"),
    ("exponentiated marshall-olkin", "cdf", f"({G}/(1-(1-a)*exp(-(x/s)^k)))^b", "s=2 k=3 a=3 b=2"),
    ("alpha power", "cdf", f"(a^{G}-1)/(a-1)", "a=5 s=2 k=3"),
    ("alpha power below 1", "cdf", f"(a^{G}-1)/(a-1)", "a=0.2 s=2 k=3"),
    ("transmuted", "cdf", f"(1+r)*{G}-r*{G}^2", "r=-0.6 s=2 k=3"),
    ("transmuted, as a product", "cdf", f"{G}*(1+r*exp(-(x/s)^k))", "s=2 k=3 r=0.6"),
    ("mixture", "cdf", f"p*{G}+(1-p)*(1-exp(-(x/t)^m))", "p=0.3 s=2 k=3 t=5 m=1.5"),
    ("mixture, by its survival", "survival", "p*exp(-a*x)+(1-p)*exp(-b*x)", "p=0.3 a=2 b=0.1"),
    ("mixture with fixed weights", "cdf", "1-0.3*exp(-a*x)-0.7*exp(-b*x)", "a=2 b=0.1"),
    ("exponential-geometric", "cdf", "(1-exp(-b*x))/(1-p*exp(-b*x))", "b=2 p=0.4"),
    ("exponential-poisson", "cdf", "(1-exp(-l+l*exp(-b*x)))/(1-exp(-l))", "l=2 b=0.5"),
    ("exponential-logarithmic", "cdf", "1-log(1-(1-p)*exp(-b*x))/log(p)", "p=0.3 b=2"),
    ("chen", "cdf", "1-exp(l*(1-exp(x^b)))", "l=0.2 b=2"),
    ("nadarajah-haghighi", "cdf", "1-exp(1-(1+l*x)^a)", "l=0.2 a=2"),
    ("flexible weibull", "cdf", "1-exp(-exp(a*x-b/x))", "a=0.2 b=2"),
    ("gompertz-makeham", "survival", "exp(-l*x-a/b*(exp(b*x)-1))", "l=0.2 a=0.01 b=0.3"),
    ("additive weibull", "hazard", "(a*x)^b+(c*x)^d", "a=0.5 b=4 c=2 d=1.5"),
    ("burr", "cdf", "1-(1+(x/s)^c)^(-k)", "s=2 c=3 k=2"),
    ("dagum", "cdf", "(1+(x/b)^(-a))^(-p)", "b=2 a=3 p=2"),
    ("loglogistic", "cdf", "x^a/(s^a+x^a)", "a=3 s=2"),
    ("lomax", "survival", "(s/(s+x))^a", "s=2 a=3"),
    ("half-logistic", "cdf", "(1-exp(-x/s))/(1+exp(-x/s))", "s=2"),
    ("odd loglogistic", "cdf", f"{G}^a/({G}^a+(1-{G})^a)", "s=2 k=3 a=1.7"),
    ("weibull-g", "cdf", f"1-exp(-a*({G}/(1-{G}))^b)", "a=0.5 s=2 k=3 b=1.5"),
    ("sine weibull", "cdf", f"sin(pi/2*{G})", "s=2 k=3"),
    ("cosine weibull", "cdf", f"1-cos(pi/2*{G})", "s=2 k=3"),
    ("half-cauchy", "cdf", "2/pi*atan((x/s)^k)", "s=2 k=3"),
    ("hyperbolic tangent", "cdf", "tanh((x/s)^k)", "s=2 k=3"),
    ("generalized gamma", "cdf", "pgamma((x/s)^k,a)", "s=2 k=3 a=2.5"),
    ("gamma-g", "cdf", "lowergamma(a,-log(1-x^k/(1+x^k)))/gamma(a)", "a=2.5 k=3"),
    ("beta weibull", "cdf", f"pbeta({G},a,b)", "s=2 k=3 a=2.5 b=0.9"),
    ("power lognormal", "cdf", "1-pnorm(-(log(x)-r)/s)^p", "r=1 s=0.5 p=2"),
    ("birnbaum-saunders", "cdf", "pnorm((sqrt(x/b)-sqrt(b/x))/a)", "b=2 a=0.5"),
    ("unit: kies", "cdf", "(1-exp(-(x/(1-x))^a))^b", "a=3 b=1.5"),
    ("unit: kumaraswamy", "cdf", "1-(1-x^a)^b", "a=2 b=5"),
    ("unit: topp-leone", "cdf", "(1-(1-x)^2)^a", "a=2.5"),
    ("unit: weibull", "cdf", "exp(-a*(-log(x))^b)", "a=2 b=3"),
]
FUNCTIONS = {name: getattr(mpmath, name) for name in "exp log sqrt sin cos atan tanh pi".split()} | {
    "uppergamma": lambda a, z: gamma(a) - lower_gamma(a, z),
    "lowergamma": lambda a, z: lower_gamma(a, z),
    "pgamma": lambda z, a: lower_gamma(a, z) / gamma(a),
    "pbeta": lambda z, a, b: mpmath.betainc(a, b, 0, z, regularized=True),
    "pnorm": lambda z: mpmath.ncdf(min(max(z, -1e3), 1e3)),
    "exp": lambda z: mpmath.exp(min(max(z, -1e9), 1e9)),
    "tanh": lambda z: mpmath.tanh(min(z, 1e9)),
    "gamma": gamma,
    "mpf": mpf,
}


def lower_gamma(a, z):
    return gamma(a) if z > 1200 else z**a * mpmath.exp(-z) / a * mpmath.hyp1f1(1, a + 1, z, maxterms=10**5)


def cdf_of(kind, text):
    code = compile(text.replace("^", "**").replace("0.3*", "mpf(3)/10*").replace("0.7*", "mpf(7)/10*"), text, "eval")
    convert = {"cdf": lambda v: v, "survival": lambda v: 1 - v, "hazard": lambda v: 1 - FUNCTIONS["exp"](-v)}[kind]
    return lambda x, values: convert(eval(code, FUNCTIONS | values | {"x": x}))


def time_at(cdf, values, goal, unit):
    """A double at which F is near the goal, or None where the doubles do not reach it."""
    ends = [-690.0, 30.0 if unit else 690.0]
    low, high = ends
    time = (lambda t: float(1 / (1 + mpmath.exp(-t)))) if unit else (lambda t: float(mpmath.exp(t)))
    for _ in range(26):
        middle = (low + high) / 2
        try:
            below = cdf(mpf(time(middle)), values) < goal
        except ZeroDivisionError:
            below = middle < 0
        low, high = (middle, high) if below else (low, middle)
    return None if low == ends[0] or high == ends[1] else time(low)


def row(cdf, values, x):
    def logs(shifted):
        big_f = cdf(x, shifted)
        return log(big_f), log(1 - big_f), log(diff(lambda t: cdf(t, shifted), x, h=x * STEP))

    def total(first, last):
        names = list(values)
        shifted = dict(values)
        shifted[names[0]] *= mpmath.exp(first * step)
        shifted[names[-1]] *= mpmath.exp(last * step)
        return sum(logs(shifted))

    step = mpf(10) ** -15
    log_cdf, log_survival, log_density = logs(values)
    slope = (total(1, 0) - total(-1, 0)) / (2 * step)
    bend = (total(1, 1) - total(1, -1) - total(-1, 1) + total(-1, -1)) / (4 * step**2)
    return [log_cdf, log_survival, log(-log_survival), log_density, log_density - log_survival, slope, bend]


with open("src/test/resources/formula/spellings.txt", "w", buffering=1, encoding="utf-8") as out:
    out.write("# By mpmath, through src/test/python/spelling_values.py. After each formula: x, ln F, ln S, ln H, ln f, ln h,\n")
    out.write("# and the derivatives of ln(F S f) by the log of the first parameter, then also by the log of the last.\n")
    for name, kind, text, assignments in FORMULAS:
        values = {pair.split("=")[0]: mpf(float(pair.split("=")[1])) for pair in assignments.split()}
        cdf = cdf_of(kind, text)
        out.write(f"{name};{kind};{text};{assignments}\n")
        tails = [mpf(10) ** -330, mpf(10) ** -30, mpf("0.01")]
        for goal in tails + [mpf("0.55")] + [1 - tail for tail in reversed(tails)]:
            x = time_at(cdf, values, goal, name.startswith("unit"))
            if x is not None:
                out.write(f" {x!r} " + " ".join(nstr(v, 17) for v in row(cdf, values, mpf(x))) + "\n")
