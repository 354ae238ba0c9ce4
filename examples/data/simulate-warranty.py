"""Prints warranty-simulated.csv. Needs only Python's standard library.

Forty parts are sold in monthly batches and watched until the end of 2025. Three parts in four
have Weibull lives and the rest lognormal ones. The last two parts are new, and none has failed.
"""

import math
import random
from collections import Counter
from datetime import date, timedelta
from statistics import NormalDist

AS_OF = date(2025, 12, 31)
BATCHES = [date(year, month, 15) for year in (2024, 2025) for month in range(1, 13)]
NORMAL = NormalDist()
stream = random.Random(2025)


def between(low, high):
    return low + (high - low) * stream.random()


def quantile_function(part):
    """The life in days by which a share p has failed; 1.5% to 7% fail in the first year."""
    first_year = between(0.015, 0.07)
    if part % 4 == 0:
        sdlog = between(0.7, 1.5)
        return lambda p: 365 * math.exp(sdlog * (NORMAL.inv_cdf(p) - NORMAL.inv_cdf(first_year)))
    shape = between(0.8, 2.6)
    return lambda p: 365 * (math.log1p(-p) / math.log1p(-first_year)) ** (1 / shape)


print("part,sold,returned,units")
for part in range(1, 41):
    life = quantile_function(part)
    is_new = part > 38
    usual_batch = 12 if is_new else between(15, 40)
    for sold in BATCHES[-3:] if is_new else BATCHES:
        size = round(usual_batch * between(0.8, 1.2))
        days = [math.ceil(life(stream.random())) for _ in range(size)]
        returns = Counter(d for d in days if d <= (AS_OF - sold).days)
        for day, units in sorted(returns.items()):
            print(f"P{part:02},{sold},{sold + timedelta(day)},{units}")
        print(f"P{part:02},{sold},,{size - sum(returns.values())}")
