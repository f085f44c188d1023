"""Fault-tolerant software, by playing the run out one event at a time."""

from tests.oracle.blocks.voting import is_up
from tests.oracle.numbers import INFINITY, ZERO, number
from tests.oracle.registry import block


def _run_time(element):
    if "cases" in element or "states" in element:
        levels = (level for law in element.get("cases", [element]) for level in law["states"])
        return min(map(number, levels))
    return number(element.get("performance", 1))


def _at_once(spec, place, versions):
    if "hardware" not in spec:
        return spec.get("concurrency", versions)
    working = sum(map(is_up, place.levels(spec["hardware"])))
    listed = spec.get("concurrency", {working: working})
    return listed.get(max((units for units in listed if units <= working), default=None), 0)


@block("software")
def software(spec, place):
    waiting = [
        (_run_time(place.spec(name)), level != INFINITY)
        for name in spec["versions"]
        for level in place.levels([name])
    ]
    at_once = _at_once(spec, place, len(waiting))
    now, running, right = ZERO, [], 0
    while right < spec["k"]:
        while waiting and len(running) < at_once:
            time, is_right = waiting.pop(0)
            running.append((now + time, is_right))
        if not running:
            return INFINITY
        running.sort()
        now, is_right = running.pop(0)
        right += is_right
    return now
