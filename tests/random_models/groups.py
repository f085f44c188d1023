"""Common cause groups that pay no heed to the diagram, or to each other."""

from tests.oracle.groups import is_parametric
from tests.oracle.names import Names
from tests.random_models.makers.laws import lifetime


def add_groups(draft, model):
    if not draft.elements:
        return
    groups = {}
    for index in range(draft.rng.choice([0, 0, 1, 1, 2, 3])):
        name = f"g{index + 1}"
        make = draft.rng.choice([_one_cause, _protected, _subsets, _parametric, _parametric])
        if group := make(draft, model | {"ccgs": groups}, name):
            groups[name] = group
    if groups:
        model["ccgs"] = groups


def _chance(draft):
    if draft.time is not None and draft.chance(0.4):
        return lifetime(draft, draft.rng.choice(["failure_rate", "weibull"]))
    return draft.probability()


def _some(draft, names):
    chosen = draft.rng.sample(names, draft.rng.randint(1, min(3, len(names))))
    return [draft.rng.choice(draft.copies(name)) if draft.chance(0.4) else name for name in chosen]


def _members(draft, model, names):
    """Some of `names`, unless they hold no element."""
    members = _some(draft, names)
    return members if Names(model).elements_in(members) else None


def _one_cause(draft, model, name):
    if draft.chance(0.15):
        return {"probability": _chance(draft)}
    members = _members(draft, model, draft.scopes[0])
    return members and {"members": members, "probability": _chance(draft)}


def _protected(draft, model, name):
    group = _one_cause(draft, model, name)
    if not group:
        return None
    protections = {}
    for index in range(draft.rng.randint(1, 3)):
        if members := _members(draft, model, group.get("members", draft.scopes[0])):
            cost = {"cost": 3} if draft.chance(0.15) else {}
            protection = {"members": members, "vulnerability": _chance(draft)}
            protections[f"{name}p{index + 1}"] = protection | cost
    return protections and group | {"protections": protections}


def _subsets(draft, model, name):
    members = _some(draft, draft.scopes[0])
    size = len(Names(model).elements_in(members))
    if not 2 <= size <= 4:
        return None
    return {"members": members, "subsets": [_chance(draft) for _ in range(size)]}


def _parametric(draft, model, name):
    taken = [n for g in model["ccgs"].values() if is_parametric(g) for n in g["members"]]
    alike = {}
    for element in draft.scopes[0]:
        spec = draft.elements.get(element, {})
        if spec.get("performance") and not set(taken) & {element, *draft.copies(element)}:
            law = repr({key: value for key, value in spec.items() if key != "count"})
            alike.setdefault(law, []).append(element)
    members = max(alike.values(), key=lambda names: len(_copies(draft, names)), default=[])
    copies = _copies(draft, members)
    if len(copies) < 2:
        return None
    if len(copies) > 4 or draft.chance(0.3):
        members = copies = draft.rng.sample(copies, draft.rng.randint(2, min(4, len(copies))))
    factors = draft.rng.choice(
        [
            {"beta": draft.probability()},
            {"mgl": [draft.probability() for _ in copies[1:]]},
            {"alpha": draft.shares(len(copies))},
        ]
    )
    return {"members": members} | factors


def _copies(draft, names):
    return [copy for name in names for copy in draft.copies(name)]
