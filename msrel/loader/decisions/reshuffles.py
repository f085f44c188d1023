"""Drawn changes to the things in a row of places. They take no heed of limits on size."""

from collections.abc import Callable
from random import Random

from msrel.loader.decisions.things import Pick

Row = list[list[Pick]]
Change = Callable[[Row, int, int, Random], None]

_NEAR = 0.6  # the chance that a change stays close, where it upsets the least
_NEAR_STEPS = (-2, -1, 1, 2)


def reshuffle(row: Row, random: Random, ordered: bool) -> None:
    """One change, in place. Each thing is as likely to take part, however many places are empty."""
    held = [at for at, share in enumerate(row) for _ in share]
    change, among_things = random.choice(_IN_A_ROW if ordered else _IN_GROUPS)
    at = random.choice(held)
    if among_things:
        to = random.choice(held)
    elif not ordered:
        to = min(random.randint(0, held[-1] + 1), len(row) - 1)
    elif random.random() < _NEAR:
        to = (at + random.choice(_NEAR_STEPS)) % len(row)
    else:
        to = random.randrange(len(row))
    if at != to:
        change(row, at, to, random)


def _carry(row: Row, at: int, to: int, random: Random) -> None:
    row[to].append(row[at].pop(random.randrange(len(row[at]))))


def _trade(row: Row, at: int, to: int, random: Random) -> None:
    mine, theirs = random.randrange(len(row[at])), random.randrange(len(row[to]))
    row[at][mine], row[to][theirs] = row[to][theirs], row[at][mine]


def _deal_again(row: Row, at: int, to: int, random: Random) -> None:
    picks, row[at], row[to] = row[at] + row[to], [], []
    for pick in picks:
        row[random.choice((at, to))].append(pick)


def _shift(row: Row, at: int, to: int, random: Random) -> None:
    """Either of the two places moves, so that a gap can move as well."""
    at, to = random.choice(((at, to), (to, at)))
    row.insert(to, row.pop(at))


def _swap(row: Row, at: int, to: int, random: Random) -> None:
    row[at], row[to] = row[to], row[at]


# Each change, as often as it is to be drawn, and whether the other place is that of a thing.
_IN_GROUPS: list[tuple[Change, bool]] = [
    *[(_carry, False), (_carry, True), (_trade, True)] * 4,
    *[(_deal_again, True)] * 4,
]
_IN_A_ROW: list[tuple[Change, bool]] = [*_IN_GROUPS, *[(_shift, False)] * 4, (_swap, False)]
