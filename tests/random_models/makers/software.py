import math

from tests.random_models.draft import block_maker
from tests.random_models.makers.laws import exponential


def _is_version(element):
    return element.get("performance", math.inf) < math.inf


def _version(draft):
    """Often one that is also used elsewhere."""
    old = [name for name in draft.scopes[-1] if _is_version(draft.elements.get(name, {}))]
    if old and draft.chance(0.4):
        return draft.rng.choice(old)
    time = draft.finite_level()
    if draft.chance(0.1):
        first, second = ({"states": draft.table([time, math.inf])} for _ in range(2))
        return draft.element({"given": draft.source(), "cases": [first | {"below": 2}, second]})
    law = exponential(draft) if draft.chance(0.2) else {"reliability": draft.probability()}
    return draft.element(law | {"performance": time}, count=1 + draft.chance(0.2))


def _count(draft, entries):
    return sum(1 if isinstance(each, dict) else len(draft.copies(each)) for each in entries)


def _hardware(draft):
    counted = [name for name in draft.scopes[-1] if "count" in draft.elements.get(name, {})]
    if counted and draft.chance(0.5):
        return [draft.rng.choice(counted)]
    return draft.inputs(draft.rng.randint(1, 3))


@block_maker("software", weight=2, when=lambda draft: draft.type == "time")
def software(draft):
    versions = list(dict.fromkeys(_version(draft) for _ in range(draft.rng.randint(1, 4))))
    spec = {"k": draft.rng.randint(1, _count(draft, versions)), "versions": versions}
    if draft.chance(0.6):
        spec["hardware"] = _hardware(draft)
        if draft.chance(0.6):
            listed = {draft.rng.randint(0, 4): draft.rng.randint(0, 4) for _ in range(2)}
            some = draft.rng.randint(1, _count(draft, spec["hardware"]))
            spec["concurrency"] = listed | {some: draft.rng.randint(1, 5)}
    elif draft.chance(0.7):
        spec["concurrency"] = draft.rng.randint(1, 3)
    return {"software": spec}
