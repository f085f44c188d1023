"""An element that can fail to close and fail to open. The model's type selects this law."""

from collections.abc import Collection

from msrel.loader.hints import listed
from msrel.loader.numbers import LEVEL, PROBABILITY, chance_against
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Fields, Key
from msrel.model.errors import KeyPath
from msrel.model.laws import Chance, Switch, TwoState

KEYS = (
    Key("closes", PROBABILITY, "The probability that a switch closes on command; 1 by default."),
    Key("opens", PROBABILITY, "The probability that a switch opens on command; 1 by default."),
    Key("close_time", LEVEL, "The time that a switch takes to close, with type switch-time."),
    Key("open_time", LEVEL, "The time that a switch takes to open, with type switch-time."),
)
NAMES = tuple(key.name for key in KEYS)
_TIMES = ("close_time", "open_time")
_BY_TYPE = {"switch-flow": ("performance", "closes", "opens"), "switch-time": NAMES}


def build(fields: Fields, law_keys: Collection[str], path: KeyPath, reader: Reader) -> Switch:
    """`law_keys` are the keys of all other laws."""
    if reader.type is None:
        raise Reported
    if not reader.type.has_modes:
        key = next(key for key in fields if key in NAMES)
        wanted = "switch-flow" if fields.keys().isdisjoint(_TIMES) else "switch-time"
        message = f"{key!r} is a key of a switch; give the model 'type: {wanted}', or remove it"
        raise reader.report((*path, key), message, at_key=True)
    allowed = _BY_TYPE[reader.type.name]
    for key in fields:
        if key not in allowed and (key in law_keys or key in NAMES):
            message = f"an element of type {reader.type.name!r} has no {key!r}"
            raise reader.report((*path, key), f"{message}; use {listed(allowed)}", at_key=True)
    closed, opened = fields.get("performance", 1), 0
    if reader.type.name == "switch-time":
        if ("close_time" in fields) != ("open_time" in fields):
            message = "'close_time' and 'open_time' go together; add the one that is missing"
            raise reader.report(path, message)
        closed, opened = (fields.get(key, 1) for key in _TIMES)
    return Switch(
        TwoState(closed, _failure(fields, "closes")), TwoState(opened, _failure(fields, "opens"))
    )


def _failure(fields: Fields, key: str) -> Chance:
    return chance_against(fields.get(key, 1))
