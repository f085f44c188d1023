"""The stated limits on the size of a model. Past one, loading raises LimitError."""

from typing import NamedTuple

MAX_FILE_BYTES = 20_000_000
# Lists and mappings inside one another; a block written inside a block takes two levels.
MAX_NESTING = 500
# Keys and values, with each alias counted as all that it stands for.
MAX_VALUES = 3_000_000
CHARACTERS_PER_VALUE = 16  # a long text counts as several
MAX_COUNT = 1_000_000
# Elements and copies of blocks, after counts and tables are expanded.
MAX_ELEMENTS = 1_000_000
# Places where something is named, after counts and tables are expanded.
MAX_USES = 5_000_000
MAX_CHAIN_STATES = 500
# Of the grid of one continuous element.
MAX_CELLS = 200_000
MAX_COPY_NAME_LENGTH = 1_000
# A number other than 0 lies between 1e-300 and 1e300, so that a float keeps its digits.
MAX_EXPONENT = 300
MAX_NUMBER_LENGTH = 400

TOO_DEEP = (
    f"this is nested more than {MAX_NESTING} levels deep; "
    "name the inner parts under 'blocks', where chains may be of any length"
)
TOO_MANY_VALUES = (
    f"the model holds more than {MAX_VALUES:,} values once aliases are expanded; "
    "use 'count', named blocks or a CSV table in place of repetition"
)


class Total(NamedTuple):
    """A limit on a sum over the whole model."""

    most: int
    what: str
    advice: str


FORMULA_TEXT = Total(
    500_000, "characters in its formulas", "use blocks such as 'sum' and 'min' for long lists"
)
GRID_CELLS = Total(
    2_000_000, "cells in its grids", "give larger steps, and a 'count' to like elements"
)
COPY_NAMES = Total(100_000_000, "characters in the names of its copies", "use shorter names")
