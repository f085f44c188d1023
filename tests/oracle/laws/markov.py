"""A Markov chain by its matrix exponential, in so many decimal digits that none is lost."""

from decimal import Decimal, localcontext
from fractions import Fraction
from functools import cache

from tests.oracle.numbers import collect, number
from tests.oracle.registry import law

_FOR_EVER = Fraction(10) ** 40


@law("markov")
def markov(spec, place):
    chain = spec["markov"]
    shares = state_shares(chain, place.time)
    return collect((number(level), shares[state]) for state, level in chain["levels"].items())


def state_shares(chain, time):
    states = list(chain["levels"])
    rates = tuple(
        tuple(number(chain["rates"].get(source, {}).get(target, 0)) for target in states)
        for source in states
    )
    moves = _moves(rates, _FOR_EVER if time is None else time)
    shares = moves[states.index(chain.get("initial", states[0]))]
    return {state: share / sum(shares) for state, share in zip(states, shares, strict=True)}


@cache
def _moves(rates, time):
    """(I + Q t / n) ^ n, for an n that leaves no trace."""
    doublings = 2 * int(1 + time * sum(map(sum, rates))).bit_length() + 70
    step = Fraction(time) / 2**doublings
    rows = [
        [1 - sum(row) * step if i == j else rate * step for j, rate in enumerate(row)]
        for i, row in enumerate(rates)
    ]
    with localcontext(prec=doublings // 3 + 40):
        rows = [[Decimal(x.numerator) / x.denominator for x in row] for row in rows]
        for _ in range(doublings):
            columns = list(zip(*rows, strict=True))
            rows = [[sum(map(Decimal.__mul__, row, column)) for column in columns] for row in rows]
    return [[Fraction(float(x)) for x in row] for row in rows]
