"""An element that works at one level or has failed."""

from collections.abc import Iterable
from typing import cast

from msrel.loader.columns import Trial, many
from msrel.loader.events import FAILURE_KEYS, FAILURES, REPAIR_KEYS, REPAIRS, law_of_time
from msrel.loader.laws.family import LawFamily
from msrel.loader.number_columns import Probabilities
from msrel.loader.numbers import LEVEL, PROBABILITY, chance, chance_against
from msrel.loader.reader import Reader
from msrel.loader.records import Columns, Fields, Key
from msrel.model.errors import KeyPath
from msrel.model.laws import NEVER, Event, TwoState

_PROBABILITIES = ("availability", "reliability", "unavailability")
FAILURE_LAWS = (*_PROBABILITIES, *FAILURES)
_OF_TIME = frozenset((*FAILURES, *REPAIRS))


def _build(fields: Fields, path: KeyPath, reader: Reader) -> TwoState:
    is_timed = not _OF_TIME.isdisjoint(fields)
    failure = (law_of_time(fields, path, reader) if is_timed else None) or NEVER
    if "unavailability" in fields:
        failure = chance(fields["unavailability"])
    elif (availability := fields.get("availability", fields.get("reliability"))) is not None:
        failure = chance_against(availability)
    return TwoState(fields.get("performance", 1), failure)


def _build_many(columns: Columns, trial: Trial) -> list[TwoState]:
    failures: Iterable[Event | None] = [NEVER] * columns.size
    if not _OF_TIME.isdisjoint(columns):
        failures = [law_of_time(fields, (), trial) for fields in columns.rows()]
    for key in columns.keys() & _PROBABILITIES:
        failures = cast("Probabilities", columns[key]).chances(against=key != "unavailability")
    return many(TwoState, columns.size, columns.or_default("performance", 1), failures)


FAMILY = LawFamily(
    [
        Key(
            "performance",
            LEVEL,
            "The level while it works; 1 by default.",
            mistaken_for=("capacity", "output", "speed", "power"),
        ),
        Key("availability", PROBABILITY, "The probability that it works.", False, ("probability",)),
        Key("reliability", PROBABILITY, "Another word for availability."),
        Key("unavailability", PROBABILITY, "The probability that it has failed."),
        *FAILURE_KEYS,
        *REPAIR_KEYS,
    ],
    _build,
    exclusive=[FAILURE_LAWS, REPAIRS],
    build_many=_build_many,
)
