"""The scores of many designs at once, without a model for each.

`frame` finds the sites of a diagram that the decisions fill, and `pieces` solves once each thing
that may stand there. `diagrams` turns the frame into tables of steps, which `weighing` follows for
all designs together. `strikes` does the like for things shared out among common cause groups.
"""

from collections.abc import Callable
from typing import NamedTuple

from msrel.loader.decisions.space import Value
from msrel.ugf.levels import Array


class Batch(NamedTuple):
    """Designs that may yet prove not to be valid, with the scores that they have if they are."""

    rows: Array  # see `ranking`
    numbers: Array  # of the design in each row
    design: Callable[[int], Value]  # from its number
    done: float  # the share of all designs that is now covered
