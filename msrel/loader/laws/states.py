"""An element with any number of levels."""

from msrel.loader.laws.family import LawFamily
from msrel.loader.numbers import NUMBER, distribution
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key
from msrel.model.errors import KeyPath
from msrel.model.laws import States


def _build(fields: Fields, path: KeyPath, reader: Reader) -> States:
    law = States(*fields["states"])
    if law.levels[0] < 0 and reader.type:
        if reader.type.series != "min":
            message = f"a speed or a time cannot be negative, and the type is {reader.type.name!r}"
            raise reader.report((*path, "states"), f"{message}; give levels of 0 or more")
        message = "a negative level is worse than a failure, which is at 0; check its sign"
        reader.warn((*path, "states"), message)
    return law


FAMILY = LawFamily(
    [
        Key(
            "states",
            distribution(NUMBER),
            "The probability of each level. They sum to 1; one may be 'rest'.",
            mistaken_for=("levels", "distribution"),
        )
    ],
    _build,
)
