"""Prints fisher-information.csv: n times the large-sample variance of each ML estimate.

It inverts the expected outer product of the score, from the papers' densities, with mpmath.
"""

import mpmath as mp


def inverse_weighted_lindley(x, phi, lam):
    return ((phi + 1) * mp.log(lam) - mp.log(phi + lam) - mp.loggamma(phi)
            - (phi + 1) * mp.log(x) + mp.log(1 + 1 / x) - lam / x)


def xgamma_weibull(x, theta, b):
    return (mp.log(b * theta**2 / (1 + theta)) + (b - 1) * mp.log(x) - theta * x**b
            + mp.log(1 + theta * x**(2 * b) / 2))


def variances(log_density, truth, edges):
    def term(log_x, i, j):
        at = lambda *values: log_density(mp.exp(log_x), *values)
        score = [mp.diff(at, truth, order) for order in ((1, 0), (0, 1))]
        return score[i] * score[j] * mp.exp(at(*truth) + log_x)

    a, b, c = (mp.quad(lambda u: term(u, i, j), edges) for i, j in ((0, 0), (0, 1), (1, 1)))
    return c / (a * c - b * b), a / (a * c - b * b)


def show(family, names, log_density, truth, edges):
    model = f"{family}({names[0]}={truth[0]}, {names[1]}={truth[1]})"
    for name, variance in zip(names, variances(log_density, truth, edges)):
        print(f'"{model}",{name},{mp.nstr(variance, 8)}')


print("model,parameter,variance")
for truth in ((0.5, 0.5), (0.5, 2), (2, 0.5), (2, 4)):
    show("inverse-weighted-lindley", ("phi", "lambda"), inverse_weighted_lindley, truth,
         [-6, -2, 0, 3, 10, 80])
for truth in ((1.5, 0.3), (0.9, 0.7), (0.4, 0.6), (1.2, 0.8), (0.75, 1.5), (1.7, 1.8)):
    show("xgamma-weibull", ("theta", "b"), xgamma_weibull, truth,
         [u / truth[1] for u in (-40, -6, -1, 1, 3, 6)])
