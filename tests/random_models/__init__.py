"""Small, mean models from a seed, each with its exact figures.

A file in `makers/` adds a kind of block or a law, which is then mixed with all the others; see
`draft`. `python -m tests.random_models START COUNT` checks the engine on a range of seeds.
"""

import random
from functools import cache
from typing import NamedTuple

from tests import oracle
from tests.oracle.registry import import_families
from tests.random_models import makers
from tests.random_models.demands import add_demand
from tests.random_models.draft import Draft
from tests.random_models.groups import add_groups

import_families(makers)

MOST_WORLDS = 500


class Case(NamedTuple):
    model: dict
    exact: dict
    on_lattice: bool = True


@cache
def random_case(seed, kind=None):
    """The case of a seed, to be left unchanged. With `kind`, its top block is that maker's."""
    rng = random.Random(f"{seed} {kind}")
    while True:
        draft = Draft(rng)
        if kind and not draft.allows(kind):
            continue
        model = draft.model(draft.block(kind))
        add_groups(draft, model)
        try:
            distribution = oracle.distribution(model, most_worlds=MOST_WORLDS)
        except (oracle.TooLargeError, oracle.UndefinedError):
            continue
        if len(distribution) > 2 or draft.chance(0.5 if len(distribution) == 2 else 0.05):
            add_demand(draft, model, list(distribution))
            return Case(model, oracle.figures(model, distribution), draft.on_lattice)
