"""`classifier`: a weighted vote among several classes."""

from fractions import Fraction

from msrel.loader.blocks.family import BlockFamily, Site
from msrel.loader.blocks.voting import NEEDS, needed, without_weight
from msrel.loader.kinds import choice, list_of
from msrel.loader.numbers import AMOUNT, PROBABILITY, number
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.model.blocks.classifier import Classifier, ClassifyingUnit
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount

Row = tuple[Amount, ...]

_SLACK = Fraction(1, 10**9)  # of a sum of probabilities, as in `states`


def _row(row: list[Amount], path: KeyPath, reader: Reader) -> Row:
    total = sum(row)
    if total > 1 + _SLACK:
        message = (
            f"this row sums to {float(total):.12g}, which is above 1; a row holds the "
            "probability of each answer for one true class, so lower it or transpose the matrix"
        )
        raise reader.report(path, message)
    return tuple(Fraction(each, total) for each in row) if total > 1 else tuple(row)


def _square(rows: list[Row], path: KeyPath, reader: Reader) -> tuple[Row, ...]:
    if len(rows) < 2:
        raise reader.report(path, "there is only one row; give one for each of two or more classes")
    for index, row in enumerate(rows):
        if len(row) != len(rows):
            message = (
                f"there are {len(rows):,} classes, one to a row, but this row has {len(row):,}; "
                "give a probability for each class, and leave abstention out"
            )
            raise reader.report((*path, index), message)
    return tuple(rows)


def _whole(priors: list[Amount], path: KeyPath, reader: Reader) -> Row:
    total = sum(priors)
    if not 1 - _SLACK <= total <= 1 + _SLACK:
        message = f"the priors sum to {float(total):.12g}, not 1; correct them (1/3 is a number)"
        raise reader.report(path, message)
    return tuple(Fraction(each, total) for each in priors)


def _check_rule(fields: Fields, site: Site) -> None:
    if fields["rule"] == "threshold" and "threshold" not in fields:
        message = "this rule needs a 'threshold'; add one, of 0.5 or more"
        raise site.reader.report((*site.path, "rule"), message)
    if fields["rule"] == "plurality" and "threshold" in fields:
        message = "the rule 'plurality' has no threshold; remove it, or write 'rule: threshold'"
        raise site.reader.report((*site.path, "threshold"), message, at_key=True)


def _build(fields: Fields, site: Site) -> Classifier:
    _check_rule(fields, site)
    typed = fields["units"]
    classes = len(typed[0]["confusion"])
    priors = fields.get("priors", (Fraction(1, classes),) * classes)
    sized = {("units", i, "confusion"): unit["confusion"] for i, unit in enumerate(typed)}
    refusals = [
        site.reader.report(
            (*site.path, *keys),
            f"the first unit has {classes:,} classes, but this has {len(entries):,}; "
            "use the same classes throughout",
        )
        for keys, entries in [*sized.items(), (("priors",), priors)]
        if len(entries) != classes
    ]
    if refusals:
        raise refusals[0]
    inputs, positions = needed(typed)
    units = tuple(
        ClassifyingUnit(unit.get("weight", 1), unit["confusion"], needs)
        for unit, needs in zip(typed, positions, strict=True)
    )
    if not any(unit.weight for unit in units):
        raise without_weight(site)
    return Classifier(inputs, units, priors, fields.get("threshold"), path=site.path)


_RULE = choice("rule", {"plurality": "plurality", "threshold": "threshold"})
_THRESHOLD = number(
    "a share of 0.5 or more and below 1, which only one class can exceed",
    lambda share: 1 <= 2 * share < 2,
    {"minimum": 0.5, "exclusiveMaximum": 1},
)
_CONFUSION = list_of(list_of(PROBABILITY).then(_row)).then(_square)
_UNIT = Record(
    "a classifying unit",
    [
        Key("weight", AMOUNT, "The weight of its answer; by default 1."),
        Key("confusion", _CONFUSION, "For each true class, the probability of each answer.", True),
        NEEDS,
    ],
)
_CLASSIFIER = Record(
    "'classifier'",
    [
        Key("rule", _RULE, "Whether the heaviest class wins, or one above the threshold.", True),
        Key("threshold", _THRESHOLD, "The share of all the weight that a class must exceed."),
        Key("priors", list_of(PROBABILITY).then(_whole), "Of each class; by default equal."),
        Key("units", list_of(_UNIT.kind), "The voters.", True, ("voters", "of")),
    ],
)
_ABOUT = "1 when a weighted vote among several classes picks the true one."
FAMILIES = (BlockFamily(Key("classifier", _CLASSIFIER.kind, _ABOUT), _build),)
