"""The counting rules, by listing every run and window."""

from tests.oracle.numbers import number
from tests.oracle.registry import block


def _best_level(spec, place, default_mode, is_met):
    """`is_met` gets the weight of each counted input, and 0 for each of the others."""
    levels = place.levels(spec["of"])
    weights = [number(weight) for weight in spec.get("weights", [1] * len(levels))]
    counts_working = spec.get("mode", default_mode).upper() == "G"

    def works(limit):
        working = [place.type.best(level, limit) == level for level in levels]
        counted = [w * (up == counts_working) for w, up in zip(weights, working, strict=True)]
        return is_met(counted) == counts_working

    return place.type.best(filter(works, levels))


def _windows(counted, size, spec):
    if spec.get("circular"):
        return [(counted + counted)[start : start + size] for start in range(len(counted))]
    return [counted[start : start + size] for start in range(len(counted) - size + 1)]


def _has_run(counted, spec):
    windows = (each for size in range(len(counted)) for each in _windows(counted, size + 1, spec))
    return any(all(window) and sum(window) >= number(spec["k"]) for window in windows)


@block("k_of_n")
def k_of_n(spec, place):
    return _best_level(spec, place, "G", lambda counted: sum(counted) >= number(spec["k"]))


@block("consecutive")
def consecutive(spec, place):
    return _best_level(spec, place, "F", lambda counted: _has_run(counted, spec))


@block("combined")
def combined(spec, place):
    together = all if spec.get("when") == "both" else any

    def is_met(counted):
        return together([sum(counted) >= number(spec["f"]), _has_run(counted, spec)])

    return _best_level(spec, place, "F", is_met)


@block("k_within_m")
def k_within_m(spec, place):
    together = all if spec.get("mode", "F").upper() == "G" else any

    def is_met(counted):
        windows = _windows(counted, int(spec["m"]), spec)
        return together(sum(window) >= number(spec["k"]) for window in windows)

    return _best_level(spec, place, "F", is_met)
