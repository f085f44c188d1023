"""A brute-force enumerator in exact fractions. It shares no code with msrel.

It takes a valid mapping shaped like the model file, with keys in lower case and no CSV files,
and visits every combination of states. To teach it a block or a law, add a file to `blocks/`
or `laws/`; see `registry`.

>>> pumps = {
...     "elements": {"pump": {"performance": 50, "availability": 0.9, "count": 2}},
...     "system": {"parallel": ["pump"]},
...     "demand": 100,
... }
>>> evaluate(pumps)["availability"]
Fraction(81, 100)
>>> evaluate(pumps, held={"pump.1": 50})["availability"]
Fraction(9, 10)
"""

from tests.oracle import blocks, laws
from tests.oracle.measures import figures
from tests.oracle.numbers import UndefinedError
from tests.oracle.registry import import_families
from tests.oracle.worlds import TooLargeError, distribution, only

__all__ = ["TooLargeError", "UndefinedError", "distribution", "evaluate", "figures", "only"]

import_families(blocks)
import_families(laws)


def evaluate(model, held=None, most_worlds=100_000):
    """The figures by their JSON keys; `distribution` is `{level: probability}`, ascending."""
    return figures(model, distribution(model, held, most_worlds))
