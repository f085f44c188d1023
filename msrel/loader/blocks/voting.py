"""`voting`: a weighted vote on a proposition, by units that may err or abstain."""

from collections.abc import Sequence
from fractions import Fraction

from msrel.loader.blocks.family import BLOCK, BlockFamily, Site
from msrel.loader.kinds import Kind, list_of
from msrel.loader.numbers import AMOUNT, PROBABILITY
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.blocks import Input
from msrel.model.blocks.voting import Voter, Voting
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount

NEEDS = Key(
    "needs", BLOCK, "The unit abstains while this is at 0 or infinity.", False, ("requires",)
)


def needed(units: Sequence[Fields]) -> tuple[tuple[Input, ...], list[int | None]]:
    """The inputs of the block, and for each unit the position of the one that it needs."""
    inputs: list[Input] = []
    positions: list[int | None] = []
    for unit in units:
        positions.append(len(inputs) if "needs" in unit else None)
        if "needs" in unit:
            inputs.append(unit["needs"])
    return tuple(inputs), positions


def without_weight(site: Site) -> Exception:
    message = "every weight is 0, so no decision could be made; give some unit a weight above 0"
    return site.reader.report((*site.path, "units"), message)


def _one_or_two(what: str, number: Kind, sides: dict[str, str]) -> Kind:
    """A pair, typed as a mapping or as one number for both sides."""
    record = Record(what, [Key(name, number, about, True) for name, about in sides.items()])

    def read(value: Tree, path: KeyPath, reader: Reader) -> tuple[Amount, ...]:
        if isinstance(value, dict):
            fields = record.read(value, path, reader)
            return tuple(fields[name] for name in sides)
        return (number.read(value, path, reader),) * 2

    return Kind(read, {"anyOf": [number.schema, record.schema]})


def _sound_unit(fields: Fields, path: KeyPath, reader: Reader) -> Fields:
    abstentions = fields.setdefault("abstain", (0, 0))
    cases = zip(("true", "false"), ("false_reject", "false_accept"), abstentions, strict=True)
    refusals = [
        reader.report(
            (*path, error),
            f"when the proposition is {truth}, {error!r} and 'abstain' sum to "
            f"{float(fields[error] + abstention):.15g}, which is above 1; lower one of them",
        )
        for truth, error, abstention in cases
        if fields[error] + abstention > 1
    ]
    if refusals:
        raise refusals[0]
    return fields


def _build(fields: Fields, site: Site) -> Voting:
    typed = fields["units"]
    untimed = [index for index, unit in enumerate(typed) if "time" not in unit]
    if 0 < len(untimed) < len(typed):
        message = "this unit has no 'time', but others have; give every unit one, or none"
        raise site.reader.report((*site.path, "units", untimed[0]), message)
    inputs, positions = needed(typed)
    units = []
    for unit, needs in zip(typed, positions, strict=True):
        (accept, reject), (if_true, if_false) = unit.get("weight", (1, 1)), unit["abstain"]
        errors = unit["false_accept"], unit["false_reject"]
        units.append(Voter(accept, reject, *errors, if_true, if_false, needs, unit.get("time")))
    if not any(unit.accept_weight or unit.reject_weight for unit in units):
        raise without_weight(site)
    prior = fields.get("prior", Fraction(1, 2))
    return Voting(inputs, tuple(units), fields["threshold"], prior, path=site.path)


_WEIGHT = _one_or_two(
    "a weight",
    AMOUNT,
    {"accept": "The weight of a vote to accept.", "reject": "The weight of a vote to reject."},
)
_ABSTAIN = _one_or_two(
    "'abstain'",
    PROBABILITY,
    {"if_true": "When the proposition is true.", "if_false": "When the proposition is false."},
)
_UNIT = Record(
    "a voting unit",
    [
        Key("weight", _WEIGHT, "The weight of its vote, or one for each answer; by default 1."),
        Key("false_accept", PROBABILITY, "The probability that it accepts what is false.", True),
        Key("false_reject", PROBABILITY, "The probability that it rejects what is true.", True),
        Key("abstain", _ABSTAIN, "The probability that it gives no answer; by default 0."),
        NEEDS,
        Key("time", AMOUNT, "When it answers or abstains.", False, ("delay",)),
    ],
)
_VOTING = Record(
    "'voting'",
    [
        Key("threshold", PROBABILITY, "The share of the weight cast that accepts.", True, ("tau",)),
        Key("prior", PROBABILITY, "The probability that the proposition is true; by default 0.5."),
        Key("units", list_of(_UNIT.kind.then(_sound_unit)), "The voters.", True, ("voters", "of")),
    ],
)
_ABOUT = "1 when a weighted vote rightly accepts or rejects a proposition."
FAMILIES = (BlockFamily(Key("voting", _VOTING.kind, _ABOUT), _build),)
