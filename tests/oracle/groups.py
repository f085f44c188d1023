"""A common cause group as `{set of struck elements: probability}`, event by event."""

from functools import partial
from itertools import combinations
from math import comb, prod

from tests.oracle.numbers import ONE, ZERO, collect, number
from tests.oracle.registry import BLOCKS, LIFETIMES, key_in

NOBODY = frozenset()


def is_parametric(group):
    return any(key in group for key in ("beta", "mgl", "alpha"))


def shares(group, size):
    """Qk / Q for k = 1..size, after Mosleh, Rasmuson and Marshall, NUREG/CR-5485."""
    sizes = range(1, size + 1)
    if "alpha" in group:
        alpha = [ZERO, *map(number, group["alpha"])] + [ZERO] * size
        mean_size = sum(k * alpha[k] for k in sizes)
        return [k * alpha[k] / mean_size / comb(size - 1, k - 1) for k in sizes]
    letters = group["mgl"] if "mgl" in group else [group["beta"]] + [1] * (size - 2)
    rho = [ONE, *map(number, letters)] + [ZERO] * size
    return [prod(rho[:k]) * (1 - rho[k]) / comb(size - 1, k - 1) for k in sizes]


def chance(typed, time):
    """(does not occur, occurs) for a probability or a law of time."""
    if isinstance(typed, dict):
        return LIFETIMES[key_in(LIFETIMES, typed)](typed, time)
    return 1 - number(typed), number(typed)


def sized(typed, size):
    """A table by size gives its row; anything else stands as it is."""
    is_table = isinstance(typed, dict) and all(str(key).isdigit() for key in typed)
    return {int(key): row for key, row in typed.items()}[size()] if is_table else typed


def beside_blocks(names, key):
    """(definition, members, size) of each `ccg` or `protection` that stands beside a block."""
    for block, scope in names.written_blocks(names.model["system"]):
        if key in block and (members := names.elements_in(block, scope)):
            body = block[key_in(BLOCKS, block)]
            entries = body.get("of") if isinstance(body, dict) else body
            for spec in block[key] if isinstance(block[key], list) else [block[key]]:
                yield spec, members, partial(names.size, entries, scope)


def costs_of_groups(names):
    priced = [
        (spec, None, partial(names.size, spec.get("members")))
        for group in names.model.get("ccgs", {}).values()
        for spec in (group, *group.get("protections", {}).values())
    ]
    priced += [*beside_blocks(names, "ccg"), *beside_blocks(names, "protection")]
    return [number(sized(spec["cost"], size)) for spec, _, size in priced if "cost" in spec]


def by_subsets(members, chance_by_size):
    struck = {NOBODY: ONE}
    for size, (spares, strikes) in chance_by_size.items():
        for subset in combinations(members, size):
            struck = collect(
                pair
                for before, p in struck.items()
                for pair in ((before, p * spares), (before.union(subset), p * strikes))
            )
    return struck


def by_one_cause(members, cause, protections):
    """`protections` holds the elements that each covers, and its (holds, gives way)."""
    quiet, occurs = cause
    struck = {frozenset(members): occurs}
    for cover, (holds, gives_way) in protections:
        struck = collect(
            pair
            for before, p in struck.items()
            for pair in ((before.difference(cover), p * holds), (before, p * gives_way))
        )
    return collect([(NOBODY, quiet), *struck.items()])
