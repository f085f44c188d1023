"""The laws of time: how likely a failure or a cause is by the model's `time`."""

from fractions import Fraction

from msrel.loader.kinds import Kind
from msrel.loader.numbers import AMOUNT, FINITE, POSITIVE, PROBABILITY, chance
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.laws import NEVER, Event, Exponential, Lognormal, Weibull

WEIBULL = Record(
    "a Weibull law",
    [
        Key("scale", POSITIVE, "The time by which 63.2% have failed.", mistaken_for=("eta",)),
        Key("rate", POSITIVE, "1 / scale, in place of the scale.", mistaken_for=("lambda",)),
        Key("shape", POSITIVE, "Above 1 for wear, below 1 for early failures.", True, ("beta",)),
    ],
    one_of=("scale", "rate"),
)
_AGEING = Record(
    WEIBULL.what,
    [
        *WEIBULL.keys.values(),
        Key("constant_rate", AMOUNT, "A failure rate added at every age.", False, ("constant",)),
    ],
    one_of=WEIBULL.one_of,
)
LOGNORMAL = Record(
    "a lognormal law",
    [
        Key("mu", FINITE, "The mean of the lifetime's natural logarithm.", required=True),
        Key("sigma", POSITIVE, "The standard deviation of that logarithm.", required=True),
    ],
)
FAILURE_KEYS = (
    Key("failure_rate", AMOUNT, "Failures per unit of time.", mistaken_for=("lambda", "rate")),
    Key("mttf", POSITIVE, "Mean time to failure: 1 / failure_rate.", mistaken_for=("mtbf",)),
    Key("weibull", _AGEING.kind, "Survival exp(-(t / scale) ^ shape), without repair."),
    Key("lognormal", LOGNORMAL.kind, "A lognormal lifetime, without repair."),
)
REPAIR_KEYS = (
    Key("repair_rate", AMOUNT, "Repairs per unit of time while failed.", mistaken_for=("mu",)),
    Key("mttr", POSITIVE, "Mean time to repair: 1 / repair_rate.", mistaken_for=("repair_time",)),
)
FAILURES = tuple(key.name for key in FAILURE_KEYS)
REPAIRS = tuple(key.name for key in REPAIR_KEYS)


def law_of_time(fields: Fields, path: KeyPath, reader: Reader, source: str = "") -> Event | None:
    """The law that the keys of this module give, if any. `source` is a key that a rate came of."""
    repair = _rate(fields, "repair_rate", "mttr")
    failure = _rate(fields, "failure_rate", "mttf")
    if failure is None and repair is not None:
        key = next(key for key in REPAIRS if key in fields)
        message = f"{key!r} goes only with 'failure_rate' or 'mttf'; give one, or remove it"
        raise reader.report((*path, key), message, at_key=True)
    law: Event
    if failure is not None:
        if repair:
            return Exponential(failure, repair)
        if not failure:
            return NEVER
        law = Exponential(failure)
    elif weibull := fields.get("weibull"):
        law = weibull_from(weibull)
    elif lognormal := fields.get("lognormal"):
        law = lognormal_from(lognormal)
    else:
        return None
    if not reader.has_time:
        reader.has_time = True  # One missing `time` is one mistake, however many laws need it.
        repair_advice = "" if failure is None else ", or give 'mttr' or 'repair_rate'"
        message = (
            "without repair there is no steady state; "
            f"give the model a mission 'time' (or use --time){repair_advice}"
        )
        key = source or next(key for key in FAILURES if key in fields)
        raise reader.report((*path, key), message)
    return law


def weibull_from(fields: Fields) -> Weibull:
    scale = fields.get("scale") or Fraction(1, fields["rate"])
    return Weibull(float(scale), float(fields["shape"]), float(fields.get("constant_rate", 0)))


def lognormal_from(fields: Fields) -> Lognormal:
    return Lognormal(float(fields["mu"]), float(fields["sigma"]))


def _rate(fields: Fields, rate: str, mean_time: str) -> float | None:
    if mean_time in fields:
        return float(fields[mean_time].denominator / fields[mean_time].numerator)
    return float(fields[rate]) if rate in fields else None


_LAW = Record("a law of time", [*FAILURE_KEYS, *REPAIR_KEYS], one_of=FAILURES, exclusive=[REPAIRS])


def _read_event(value: Tree, path: KeyPath, reader: Reader) -> Event | None:
    if isinstance(value, dict):
        return law_of_time(_LAW.read(value, path, reader), path, reader)
    return chance(PROBABILITY.read(value, path, reader))


# A probability, or a law of time in its place.
EVENT = Kind(_read_event, {"$ref": "#/$defs/event"})
EVENT_SCHEMA = {"anyOf": [PROBABILITY.schema, _LAW.schema]}
