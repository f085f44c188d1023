"""Systems with two failure modes, from Levitin's (6.19) to (6.41)."""

from tests.oracle import groups
from tests.oracle.measures import figures
from tests.oracle.numbers import INFINITY, ZERO, collect, number
from tests.oracle.system_types import SystemType, total
from tests.oracle.worlds import _Enumeration

# `failed` is here only the level of an empty list: it never closes, and is always open.
_TYPES = {
    ("switch-flow", "closed"): SystemType("flow", min, total),
    ("switch-flow", "open"): SystemType("flow", min, total),
    ("switch-time", "closed"): SystemType("closing", max, min, best=min, failed=INFINITY),
    ("switch-time", "open"): SystemType("opening", min, max, best=max, failed=ZERO),
}
_COMPARISONS = ("at_least", "above", "at_most", "below")


def distributions(model, most_worlds=100_000):
    """`{mode: {level: probability}}`."""
    return {
        mode: dict(sorted(collect(_Mode(model, mode).outcomes(most_worlds)).items()))
        for mode in ("closed", "open")
    }


def evaluate(model, most_worlds=100_000):
    by_mode = distributions(model, most_worlds)
    modes = {mode: _figures(model, mode, levels) for mode, levels in by_mode.items()}
    means = {
        key: (modes["closed"][key] + modes["open"][key]) / 2
        for key in ("availability", "unavailability", "lole")
        if key in modes["open"]
    }
    return means | {"modes": modes}


def _figures(model, mode, distribution):
    is_flow = model["type"] == "switch-flow"
    demand = model.get("demand", {}).get(mode)
    plain = model | {"type": "flow"}
    if demand is None:
        if is_flow:
            default = {"above": 0} if mode == "closed" else {"at_most": 0}
        else:
            default = {"below": INFINITY}
        result = figures(plain | {"demand": default}, distribution)
        del result["by_demand"]
        return result | {key: None for key in ("deficiency", "eens") if key in result}
    if not (isinstance(demand, dict) and any(key in _COMPARISONS for key in demand)):
        demand = {"at_least" if is_flow and mode == "closed" else "at_most": demand}
    return figures(plain | {"demand": demand}, distribution)


class _Mode(_Enumeration):
    def __init__(self, model, mode):
        self.mode, self.is_flow = mode, model["type"] == "switch-flow"
        super().__init__(model | {"type": "flow"}, {})
        self.type = _TYPES[model["type"], mode]

    def level(self, path):
        if self.names.is_element(path) and path in self.struck:
            return self._levels(path)[1]
        return super().level(path)

    def _levels(self, path):
        """When the element obeys, and when it does not."""
        spec = self.names.spec(path)
        if not self.is_flow:
            return number(spec["close_time" if self.mode == "closed" else "open_time"]), INFINITY
        capacity = number(spec.get("performance", 1))
        return (capacity, ZERO) if self.mode == "closed" else (ZERO, capacity)

    def _fails(self, path):
        key = "closes" if self.mode == "closed" else "opens"
        return 1 - number(self.names.spec(path).get(key, 1))

    def _law(self, path, fails):
        return collect(zip(self._levels(path), (1 - fails, fails), strict=True))

    def _states(self, path):
        return self.own_states.get(path) or self._law(path, self._fails(path))

    def _split_unavailability(self, group, members):
        shares = groups.shares(group, len(members))
        alone, *together = (self._fails(members[0]) * share for share in shares)
        self.own_states |= {member: self._law(member, alone) for member in members}
        return dict(enumerate(together, 2))
