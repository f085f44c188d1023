"""An element with any number of levels."""

from operator import itemgetter

from msrel.loader.columns import Trial, many
from msrel.loader.distributions import distribution
from msrel.loader.laws.family import LawFamily
from msrel.loader.numbers import NUMBER
from msrel.loader.reader import Reader
from msrel.loader.records import Columns, Fields, Key
from msrel.model.errors import KeyPath
from msrel.model.laws import States
from msrel.model.numbers import Level


def _build(fields: Fields, path: KeyPath, reader: Reader) -> States:
    law = States(*fields["states"])
    check_sign(law.levels[0], (*path, "states"), reader)
    return law


def _build_many(columns: Columns, trial: Trial) -> list[States]:
    levels, probabilities = zip(*columns["states"], strict=True)
    check_sign(min(map(itemgetter(0), levels)), (), trial)
    return many(States, columns.size, levels, probabilities)


def check_sign(lowest: Level, path: KeyPath, reader: Reader, advice: str = "") -> None:
    if lowest < 0 and reader.type:
        if reader.type.series != "min":
            message = f"a speed or a time cannot be negative, and the type is {reader.type.name!r}"
            raise reader.report(path, f"{message}; {advice or 'give levels of 0 or more'}")
        message = "a negative level is worse than a failure, which is at 0"
        reader.warn(path, f"{message}; {advice or 'check its sign'}")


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
    build_many=_build_many,
)
