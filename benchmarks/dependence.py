"""Shared parts and common causes, beside the same model without them."""

import random
from collections.abc import Iterator

from benchmarks.models import Spec, two_state_elements
from benchmarks.timing import Row, compared, evaluation, start_up, whole_run


def rows() -> Iterator[Row]:
    yield _beside_plain("200 stages, each group overlapping the next", _chain(200))
    yield compared(
        "2,000 such stages", evaluation(_chain(2000)), "200", evaluation(_chain(200)), 15
    )
    yield _beside_plain("3 supplies, each feeding 50 stages", _supplies(50), _supplies(50, False))
    yield compared(
        "500 such stages", evaluation(_supplies(500)), "50", evaluation(_supplies(50)), 15
    )
    for model, factors in [
        ("beta", 0.1),
        ("mgl", [0.1, *[0.5] * 18]),
        ("alpha", [0.905, *[0.005] * 19]),
    ]:
        yield _beside_plain(f"`{model}` on 20 members", _identical(20, {model: factors}))
    yield _beside_plain("`subsets` on 12 different members", _subsets(12))
    yield _beside_plain("100 units under `resource_limited`", _limited(100), _limited(100, False))
    across = _beside_plain("3 trains of 100, a group across each component", _trains(3, 100))
    yield across._replace(at_most=None)
    seconds, megabytes = whole_run(_unrelated(60), "evaluate", exit_code=3)
    yield Row("Refusing 60 unrelated 9-digit capacities", seconds, "one start-up", start_up())
    yield Row("Its peak memory", megabytes, "the limit", 2000, 1, "MB")


def _beside_plain(workload: str, model: Spec, plain: Spec | None = None) -> Row:
    plain = plain or {key: value for key, value in model.items() if key != "ccgs"}
    return compared(workload, evaluation(model), "independent", evaluation(plain), 30)


def _chain(stages: int) -> Spec:
    elements = two_state_elements(2 * stages, performance=50)
    names = list(elements)
    series = [{"parallel": names[2 * stage : 2 * stage + 2]} for stage in range(stages)]
    groups = {
        f"g{stage}": {"members": names[2 * stage + 1 : 2 * stage + 5], "probability": 0.001}
        for stage in range(stages - 1)
    }
    return {"elements": elements, "system": {"series": series}, "ccgs": groups, "demand": 50}


def _supplies(stages: int, shared: bool = True) -> Spec:
    elements = two_state_elements(3 * stages, performance=50)
    series = []
    for stage in range(stages):
        feeds = [f"supply{line}" if shared else f"supply{line}-{stage}" for line in range(3)]
        elements |= {feed: {"performance": 50, "availability": 0.99} for feed in feeds}
        pairs = [{"series": [feed, f"e{3 * stage + line}"]} for line, feed in enumerate(feeds)]
        series.append({"parallel": pairs})
    return {"elements": elements, "system": {"series": series}, "demand": 50}


def _identical(count: int, group: Spec) -> Spec:
    return {
        "elements": {"pump": {"availability": 0.97, "count": count}},
        "system": {"parallel": ["pump"]},
        "ccgs": {"shared": {"members": ["pump"], **group}},
        "demand": count - 3,
    }


def _subsets(count: int) -> Spec:
    elements = two_state_elements(count)
    for index, element in enumerate(elements.values()):
        element["performance"] = 10 + 5 * index
    subsets = [10.0 ** -(3 + size // 2) for size in range(count)]
    groups = {"shared": {"members": list(elements), "subsets": subsets}}
    system = {"parallel": list(elements)}
    return {"elements": elements, "system": system, "ccgs": groups, "demand": 300}


def _limited(count: int, limited: bool = True) -> Spec:
    elements = {
        "unit": {"performance": 10, "availability": 0.95, "count": count},
        "generator": {"performance": 100, "availability": 0.98, "count": 5},
    }
    power = {"parallel": ["generator"]}
    units = [{"unit": "unit", "needs": {"power": 5}}]
    system: Spec = {"resource_limited": {"supplies": {"power": power}, "units": units}}
    if not limited:
        system = {"series": [power, {"parallel": ["unit"]}]}
    return {"elements": elements, "system": system, "demand": 8 * count}


def _trains(trains: int, length: int) -> Spec:
    elements = two_state_elements(trains * length)
    names = list(elements)
    groups = {
        f"g{index}": {"members": names[index * trains : (index + 1) * trains], "probability": 1e-4}
        for index in range(length)
    }
    system = {"parallel": [{"series": names[train::trains]} for train in range(trains)]}
    return {"elements": elements, "system": system, "ccgs": groups}


def _unrelated(count: int) -> Spec:
    draw = random.Random(4)
    elements = two_state_elements(count)
    for element in elements.values():
        element["performance"] = draw.randrange(10**8, 10**9)
    return {"elements": elements, "system": {"parallel": list(elements)}}
