"""An element that works at one level or has failed."""

from msrel.loader.events import FAILURE_KEYS, FAILURES, REPAIR_KEYS, REPAIRS, law_of_time
from msrel.loader.laws.family import LawFamily
from msrel.loader.numbers import LEVEL, PROBABILITY, chance, chance_against
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key
from msrel.model.errors import KeyPath
from msrel.model.laws import NEVER, TwoState

FAILURE_LAWS = ("availability", "reliability", "unavailability", *FAILURES)
_OF_TIME = frozenset((*FAILURES, *REPAIRS))


def _build(fields: Fields, path: KeyPath, reader: Reader) -> TwoState:
    is_timed = not _OF_TIME.isdisjoint(fields)
    failure = (law_of_time(fields, path, reader) if is_timed else None) or NEVER
    if "unavailability" in fields:
        failure = chance(fields["unavailability"])
    elif (availability := fields.get("availability", fields.get("reliability"))) is not None:
        failure = chance_against(availability)
    return TwoState(fields.get("performance", 1), failure)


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
)
