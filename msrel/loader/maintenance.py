"""`maintenance`: preventive actions, and when they are taken."""

from collections.abc import Mapping
from typing import Any

from msrel.loader.graph import Parts
from msrel.loader.hints import quoted, suggest
from msrel.loader.kinds import BOOLEAN, TEXT, Kind, each, list_in, named, unread
from msrel.loader.naming import NAME_SCHEMA, resolve
from msrel.loader.numbers import AMOUNT, POSITIVE, PROBABILITY
from msrel.loader.reader import Reader, remembered
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.figures import OF_PRICE
from msrel.model.groups import ParametricGroup
from msrel.model.laws import ageing_of
from msrel.model.plans import Action, Maintenance
from msrel.model.processes import has_continuous
from msrel.model.system import Model

_MOST_STEPS = 100_000
# No other figure is followed through the life.
_FOLLOWED = ("availability", "unavailability", "cost", *OF_PRICE)
_UNKNOWABLE = (("availability", "at_most"), ("unavailability", "at_least"))


def _any_number_of(item: Kind) -> Kind:
    def read(value: Tree, path: KeyPath, reader: Reader) -> list[Any]:
        entries = list_in(value, path, reader, may_be_empty=True)
        return each(enumerate(entries), item.read, path, reader)

    return Kind(read, {"type": "array", "items": item.schema})


def _read_names(value: Tree, path: KeyPath, reader: Reader) -> list[tuple[str, KeyPath]]:
    if isinstance(value, str):
        return [(value, ())]
    names = each(
        enumerate(list_in(value, path, reader, may_be_empty=True)), TEXT.read, path, reader
    )
    return [(name, (index,)) for index, name in enumerate(names)]


_NAMES = Kind(_read_names, {"anyOf": [NAME_SCHEMA, {"type": "array", "items": NAME_SCHEMA}]})
_ACTION = Record(
    "an action",
    [
        Key("elements", _NAMES, "The elements or blocks worked on.", True, ("element", "members")),
        Key(
            "age_factor",
            PROBABILITY,
            "The share of the age that is left: 0 is as good as new, 1 as bad as old.",
            True,
            ("age_reduction", "epsilon", "factor"),
        ),
        Key("cost", AMOUNT, "The cost of doing it once.", mistaken_for=("price",)),
    ],
)
_ACTIONS = named(_ACTION.kind)
_ENTRY = Record(
    "an entry of a schedule",
    [
        Key("time", AMOUNT, "When the action is taken.", True, ("at",)),
        Key("action", TEXT, "The name of the action.", True, ("do",)),
    ],
)
MAINTENANCE = Record(
    "'maintenance'",
    [
        Key("actions", unread(_ACTIONS), "What can be done, by name."),
        Key("schedule", _any_number_of(_ENTRY.kind), "Actions at fixed times."),
        Key("sequence", _any_number_of(TEXT), "Actions taken in turn, as they are needed."),
        Key(
            "threshold",
            PROBABILITY,
            "The availability that the sequence keeps up.",
            mistaken_for=("limit", "trigger"),
        ),
        Key("allow_dips", BOOLEAN, "Act only once a check finds it below the threshold."),
        Key("step", POSITIVE, "The time between checks.", mistaken_for=("interval",)),
    ],
    exclusive=[("schedule", "sequence")],
)


def maintenance_from(
    fields: Fields, path: KeyPath, reader: Reader, parts: Parts, model: Model
) -> Maintenance:
    """`model` is complete but for this."""
    _check_model(model, fields, path, reader)
    actions: dict[str, Action] = {}
    if "actions" in fields:
        typed, place = fields["actions"]
        for name, own in remembered(_ACTIONS.read, typed, place, reader).items():
            elements = _elements(own, (*place, name, "elements"), reader, parts, model)
            actions[name] = Action(name, elements, float(own["age_factor"]), own.get("cost"))

    def action(name: str, *keys: str | int) -> Action:
        if name not in actions:
            advice = suggest(name, list(actions), "define it under 'actions'")
            raise reader.report((*path, *keys), f"there is no action {quoted(name)}; {advice}")
        return actions[name]

    schedule = []
    for index, entry in enumerate(fields.get("schedule", ())):
        schedule.append((entry["time"], action(entry["action"], "schedule", index, "action")))
        if float(entry["time"]) > (model.time or 0):
            message = "this is after the model's 'time', so it is not done; remove it"
            reader.warn((*path, "schedule", index, "time"), message)
    return Maintenance(
        fields.get("step"),
        tuple(sorted(schedule, key=lambda entry: entry[0])),
        tuple(action(name, "sequence", at) for at, name in enumerate(fields.get("sequence", ()))),
        fields.get("threshold"),
        fields.get("allow_dips", False),
    )


def _check_model(model: Model, fields: Mapping[str, Any], path: KeyPath, reader: Reader) -> None:
    if model.time is None:
        message = "maintenance goes on over a life; give its length as the model's 'time'"
        raise reader.report(path, message, at_key=True)
    if model.type.has_modes or has_continuous(model):
        what = "switches" if model.type.has_modes else "continuous elements"
        raise reader.report(path, f"a model with {what} cannot have this; remove it", at_key=True)
    if model.deficiency_price is not None and model.period not in (None, model.time):
        message = (
            "with maintenance, deficiency is paid for over the life, which is the model's 'time'; "
            "remove this, and give 'deficiency_price' for one unit of that time"
        )
        reader.report(("period",), message, at_key=True)
    if "sequence" in fields and "threshold" not in fields:
        message = "say when the next action is due, as in 'threshold: 0.95' beside the sequence"
        reader.report((*path, "sequence"), message, at_key=True)
    for key in ("threshold", "allow_dips"):
        if key in fields and "sequence" not in fields:
            message = f"{key!r} goes only with a 'sequence'; give one, or remove it"
            reader.report((*path, key), message, at_key=True)
    if "step" in fields and model.time > fields["step"] * _MOST_STEPS:
        message = f"the life may have at most {_MOST_STEPS:,} steps; make this one longer"
        raise reader.limit((*path, "step"), message)
    resources = {name for element in model.elements.values() for name, _ in element.resources}
    resources |= reader.memory.totals if reader.memory else set()
    for limit in model.requirements:
        if limit.measure not in (*_FOLLOWED, *resources):
            message = f"{limit.measure!r} is not followed through a life with maintenance"
            reader.report(limit.path, f"{message}; use 'availability', a cost or a resource")
        elif (limit.measure, limit.sense) in _UNKNOWABLE and limit.limit:
            message = "only the least availability of a life is known; turn this limit round"
            reader.report(limit.path, message)


def _elements(
    action: Fields, path: KeyPath, reader: Reader, parts: Parts, model: Model
) -> tuple[str, ...]:
    """Those in use. A block stands for all that ages in it."""
    found: dict[str, None] = {}
    for typed, keys in action["elements"]:
        named_ones = parts.inside(resolve(reader, typed, (*path, *keys)))
        elements = [name for name in named_ones if name in parts.elements]
        ageing = [name for name in elements if ageing_of(parts.elements[name].law)]
        in_use = [name for name in ageing if name in model.elements]
        if elements and not ageing:
            message = f"{quoted(typed)} does not age; give it 'weibull', or a rate without repair"
            reader.report((*path, *keys), message)
        elif ageing and not in_use:
            message = f"{quoted(typed)} is not in the system; name what is, or a copy of it"
            reader.report((*path, *keys), message)
        found |= dict.fromkeys(in_use)
    for group in model.groups:
        if isinstance(group, ParametricGroup) and len({n in found for n in group.members}) > 1:
            message = f"the members of {quoted(group.name)} must stay alike; work on all or none"
            reader.report(path, message)
    return tuple(found)
