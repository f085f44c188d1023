from tests.oracle.numbers import ONE, TESTS, ZERO, number
from tests.oracle.registry import block
from tests.oracle.system_types import total


@block("sliding_window")
def sliding_window(spec, place):
    levels = place.levels(spec["of"])

    def sums(size):
        starts = len(levels) if spec.get("circular") else len(levels) - size + 1
        return [total((levels * 2)[start : start + size]) for start in range(starts)]

    if "size" in spec:
        return min(sums(spec["size"]))
    kept = [
        TESTS[sense](window, number(limit[sense]))
        for limit in spec["limits"]
        for window in sums(limit["size"])
        for sense in limit.keys() - {"size"}
    ]
    return ONE if all(kept) else ZERO
