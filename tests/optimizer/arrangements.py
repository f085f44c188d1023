"""Every arrangement, listed naively and with repeats. It shares no code with msrel."""

from itertools import combinations, permutations, product

from tests import oracle


def orders(things, least=None, most=None):
    sizes = range(len(things) if least is None else least, (most or len(things)) + 1)
    return [list(each) for size in sizes for each in permutations(things, size)]


def placings(things, places, least=0, most=99):
    for where in product(range(places), repeat=len(things)):
        shares = [
            [x for x, at in zip(things, where, strict=True) if at == n] for n in range(places)
        ]
        if all(least <= len(share) <= most for share in shares):
            yield shares


def groupings(things, groups, least=1, most=99):
    for shares in placings(things, groups, 0, most):
        if all(len(share) >= least for share in shares if share):
            yield sorted(share for share in shares if share)


def networks(things):
    """As binary trees."""
    first, *rest = things
    if not rest:
        yield first
    for size in range(len(rest)):
        for beside in combinations(rest, size):
            others = [each for each in rest if each not in beside]
            for pair in product(networks([first, *beside]), networks(others)):
                yield from ({joint: list(pair)} for joint in ("series", "parallel"))


def availabilities(models):
    """The distinct values, by the oracle, in ascending order."""
    unlike = {repr(model): model for model in models}.values()
    return sorted({oracle.evaluate(model)["availability"] for model in unlike})
