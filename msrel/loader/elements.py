"""An element: a law, and what is known of it besides."""

from collections.abc import Iterable

from msrel.loader.kinds import TEXT, named
from msrel.loader.laws import LAWS, switch
from msrel.loader.laws.family import Upkeep
from msrel.loader.numbers import AMOUNT, COUNT
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.requirements import MEASURES
from msrel.model.errors import KeyPath
from msrel.model.laws import Law
from msrel.model.numbers import Amount
from msrel.model.system import Element


def _resources(
    amounts: dict[str, Amount], path: KeyPath, reader: Reader
) -> tuple[tuple[str, Amount], ...]:
    for name in amounts:
        if name.lower() in (*MEASURES, "modes", "details"):
            message = f"{name!r} is the name of a figure of the result; rename this resource"
            raise reader.report((*path, name), message, at_key=True)
    return tuple(amounts.items())


ELEMENT = Record(
    "an element",
    [
        *LAWS.keys,
        *switch.KEYS,
        Key(
            "count",
            COUNT,
            "The number of independent copies, named NAME.1, NAME.2 and so on.",
            mistaken_for=("quantity", "qty", "copies"),
        ),
        Key("cost", AMOUNT, "The cost of one copy.", mistaken_for=("price",)),
        Key("resources", named(AMOUNT).then(_resources), "What else one copy takes, as mass."),
        Key("description", TEXT, "A note on the element."),
    ],
    exclusive=LAWS.exclusive,
)
_LAW_KEYS = {key.name for key in LAWS.keys}


def element_from(fields: Fields, path: KeyPath, reader: Reader) -> Element:
    """The element, still without a name."""
    if (reader.type and reader.type.has_modes) or not fields.keys().isdisjoint(switch.NAMES):
        law: Law | Upkeep = switch.build(fields, _LAW_KEYS, path, reader)
    else:
        law = LAWS.build(fields, path, reader)
    if isinstance(law, Upkeep):
        fields, law = _with_upkeep(fields, law), law.law
    get = fields.get
    return Element("", law, get("cost"), get("resources", ()), get("description", ""))


def _with_upkeep(fields: Fields, upkeep: Upkeep) -> Fields:
    resources = dict(fields.get("resources", ()))
    for name in implied_resources(fields):
        resources[name] = resources.get(name, 0) + upkeep.time
    whole = Fields(fields, resources=tuple(resources.items()))
    if upkeep.cost is not None:
        whole["cost"] = fields.get("cost", 0) + upkeep.cost
    return whole


def implied_resources(keys: Iterable[str]) -> set[str]:
    """The resources that an element with these keys takes by its law."""
    return {LAWS.resources[key] for key in map(str.lower, keys) if key in LAWS.resources}


def copies_of(element: Element, names: tuple[str, ...]) -> dict[str, Element]:
    rest = element[1:]
    return {name: Element(name, *rest) for name in names}
