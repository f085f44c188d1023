"""An element whose failure rate falls with development testing (the Crow/AMSAA model)."""

from fractions import Fraction

from msrel.loader.events import REPAIRS, law_of_time
from msrel.loader.laws.family import LawFamily, Upkeep
from msrel.loader.limits import MAX_EXPONENT
from msrel.loader.numbers import AMOUNT, POSITIVE, number
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.model.errors import KeyPath
from msrel.model.laws import NEVER, TwoState

_SHAPE = number(
    "a number above 0 and at most 1, since testing lowers the failure rate",
    lambda shape: 0 < shape <= 1,
    {"exclusiveMinimum": 0, "maximum": 1},
)
_GROWTH = Record(
    "'growth'",
    [
        Key("rate", POSITIVE, "A test of length t finds rate * t ^ shape.", True, ("lambda",)),
        Key("shape", _SHAPE, "The lower it is, the more a test helps.", True, ("beta",)),
        Key("tested", AMOUNT, "The testing already done; 0 by default.", False, ("initial_time",)),
        Key("test_time", AMOUNT, "The further testing; 0 by default.", False, ("time", "test")),
        Key("cost_per_time", AMOUNT, "The cost of a unit of test_time.", False, ("cost", "price")),
    ],
)


def _build(fields: Fields, path: KeyPath, reader: Reader) -> Upkeep:
    """Levitin, equations 5.42 to 5.46."""
    growth, place = fields["growth"], (*path, "growth")
    shape, further = float(growth["shape"]), growth.get("test_time", 0)
    in_all = float(growth.get("tested", 0) + further)
    if not in_all and shape < 1:
        message = "before any testing the failure rate is infinite"
        raise reader.report(place, f"{message}; give a 'tested' or a 'test_time' above 0")
    rate = float(growth["rate"]) * shape * in_all ** (shape - 1)
    if not 10.0**-MAX_EXPONENT <= rate <= 10.0**MAX_EXPONENT:
        raise reader.report(place, "the failure rate is out of range; check 'rate' and the times")
    failure = law_of_time(Fields(fields, failure_rate=Fraction(rate)), path, reader, "growth")
    law = TwoState(fields.get("performance", 1), failure or NEVER)
    price = growth.get("cost_per_time")
    return Upkeep(law, None if price is None else price * further, further)


FAMILY = LawFamily(
    [Key("growth", _GROWTH.kind, "A failure rate that falls with testing.", False, ("amsaa",))],
    _build,
    borrows=("performance", *REPAIRS),
    resource="test_time",
)
