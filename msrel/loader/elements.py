"""An element: a law, and what is known of it besides."""

from collections.abc import Iterable, Iterator
from itertools import repeat

from msrel.loader.columns import Column, Trial
from msrel.loader.events import REPAIRS
from msrel.loader.kinds import TEXT, list_of, named
from msrel.loader.laws import LAWS, switch
from msrel.loader.laws.family import Upkeep
from msrel.loader.numbers import AMOUNT, COUNT
from msrel.loader.reader import Reader
from msrel.loader.records import Columns, Fields, Key, Record
from msrel.loader.requirements import MEASURES
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.laws import Law
from msrel.model.numbers import Amount
from msrel.model.plans import Change
from msrel.model.system import Element


def _resources(
    amounts: dict[str, Amount], path: KeyPath, reader: Reader
) -> tuple[tuple[str, Amount], ...]:
    for name in amounts:
        if name.lower() in (*MEASURES, "modes", "details", "stages", "worst_stage", "maintenance"):
            message = f"{name!r} is the name of a figure of the result; rename this resource"
            raise reader.report((*path, name), message, at_key=True)
    return tuple(amounts.items())


_RESOURCES = Key(
    "resources",
    named(AMOUNT).then(_resources, only_reports=True),
    "What else one copy takes, as mass.",
)
# What a law rests on, or costs by itself, is settled once for the element.
_CHANGEABLE = [key for key in LAWS.keys if key.name not in ("given", *LAWS.resources)]
_CHANGE = Record(
    "a change",
    [
        Key("stage", TEXT, "The stage from which it holds.", True, ("at", "when")),
        *_CHANGEABLE,
        *switch.KEYS,
        Key("cost", AMOUNT, "The cost of changing one copy.", mistaken_for=("price",)),
        _RESOURCES,
        Key("description", TEXT, "A note on the change."),
    ],
    exclusive=LAWS.exclusive,
)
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
        _RESOURCES,
        Key("installed", TEXT, "The stage from which it is there.", False, ("stage", "added")),
        Key("changes", list_of(_CHANGE.kind), "Its later versions.", False, ("upgrades",)),
        Key("removed", TEXT, "The stage from which it is gone.", False, ("retired",)),
        Key("removal_cost", AMOUNT, "The cost of removing one copy."),
        Key("repair_cost", AMOUNT, "The cost of one minimal repair, with 'maintenance'."),
        Key("description", TEXT, "A note on the element."),
    ],
    exclusive=LAWS.exclusive,
)
_PLAN_KEYS = {"installed", "changes", "removed", "removal_cost", "repair_cost"}
_SWITCH_KEYS = set(switch.NAMES)
_LAW_KEYS = {key.name for key in LAWS.keys}


def read_element(value: Tree, path: KeyPath, reader: Reader) -> tuple[Element, int | None]:
    """The element, still without a name, and its count."""
    fields = ELEMENT.read(value, path, reader)
    return element_from(fields, path, reader), fields.get("count")


def element_from(fields: Fields, path: KeyPath, reader: Reader) -> Element:
    if _is_switch(fields, reader):
        law: Law | Upkeep = switch.build(fields, _LAW_KEYS, path, reader)
    else:
        law = LAWS.build(fields, path, reader)
    if isinstance(law, Upkeep):
        fields, law = _with_upkeep(fields, law), law.law
    get = fields.get
    element = Element("", law, get("cost"), get("resources", ()), get("description", ""))
    if _PLAN_KEYS.isdisjoint(fields):
        return element
    changes = tuple(_changes(fields, path, reader))
    return element._replace(
        installed=get("installed"), changes=changes, repair_cost=get("repair_cost")
    )


def elements_from(names: Column, columns: Columns, trial: Trial) -> Iterable[Element]:
    """The same for whole columns, and with names."""
    is_plain = _PLAN_KEYS.isdisjoint(columns) and not _is_switch(columns, trial)
    if not (is_plain and (build_many := LAWS.family(columns, (), trial).build_many)):
        return map(renamed, [element_from(fields, (), trial) for fields in columns.rows()], names)
    rest = (columns.or_default(*field) for field in Element._field_defaults.items())
    rows = zip(names, build_many(columns, trial), *rest, strict=True)
    return map(tuple.__new__, repeat(Element), rows)


def _is_switch(keys: Iterable[str], reader: Reader) -> bool:
    return bool(reader.type and reader.type.has_modes) or not _SWITCH_KEYS.isdisjoint(keys)


def _changes(fields: Fields, path: KeyPath, reader: Reader) -> Iterator[Change]:
    """Each keeps what it does not replace of the version before it."""
    if "changes" in fields and implied_resources(fields):
        message = "an element with this law cannot be changed; remove it and install another"
        raise reader.report((*path, "changes"), message, at_key=True)
    version = fields
    for index, change in enumerate(fields.get("changes", ())):
        kept = {key: each for key, each in version.items() if _is_kept(key, change)}
        version = Fields(kept | change)
        if "cases" in version and "given" not in version:
            message = "a change cannot make an element depend on another; give it another law"
            raise reader.report((*path, "changes", index), message)
        new = element_from(version, (*path, "changes", index), reader)
        yield Change(change["stage"], new.law, new.cost, new.resources)
    if "removed" in fields:
        yield Change(fields["removed"], None, fields.get("removal_cost"))
    elif "removal_cost" in fields:
        message = "nothing is removed; give the stage as 'removed', or do without this"
        raise reader.report((*path, "removal_cost"), message, at_key=True)


def _is_kept(key: str, change: Fields) -> bool:
    if key in REPAIRS and not LAWS.goes_with("mttf", change.keys() - {"failure_rate", "mttf"}):
        return False
    return LAWS.goes_with(key, change) if key in _LAW_KEYS else key in ("resources", *switch.NAMES)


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


def renamed(element: Element, name: str) -> Element:
    return tuple.__new__(Element, (name, *element[1:]))  # far quicker than `_replace`


def copies_of(element: Element, names: tuple[str, ...]) -> dict[str, Element]:
    rest = element[1:]
    return {name: tuple.__new__(Element, (name, *rest)) for name in names}
