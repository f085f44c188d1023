from itertools import combinations

from tests.oracle.numbers import ZERO, number
from tests.oracle.registry import block


@block("resource_limited")
def resource_limited(spec, place):
    supplies = {name: place.level(supply) for name, supply in spec["supplies"].items()}
    units = [
        (level, unit["needs"]) for unit in spec["units"] for level in place.levels([unit["unit"]])
    ]

    def can_feed(chosen):
        return all(
            sum(number(needs.get(name, 0)) for _, needs in chosen) <= supply
            for name, supply in supplies.items()
        )

    sets = (chosen for size in range(len(units)) for chosen in combinations(units, size + 1))
    return max([ZERO, *(sum(level for level, _ in chosen) for chosen in sets if can_feed(chosen))])
