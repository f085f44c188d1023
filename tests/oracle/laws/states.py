from tests.oracle.numbers import TESTS, collect, number, table
from tests.oracle.registry import LIFETIMES, key_in, law


@law(None)
def two_states(spec, place):
    """The law of an element that has no other law's key."""
    if key := key_in(LIFETIMES, spec):
        up, down = LIFETIMES[key](spec, place.time)
    elif "unavailability" in spec:
        down = number(spec["unavailability"])
        up = 1 - down
    elif spec.keys() <= _TWO_STATE_KEYS:
        up = number(spec.get("availability", spec.get("reliability", 1)))
        down = 1 - up
    else:
        raise NotImplementedError(f"no law for {list(spec)}")
    return collect([(number(spec.get("performance", 1)), up), (place.failed, down)])


_TWO_STATE_KEYS = {
    *("performance", "availability", "reliability"),
    *("count", "cost", "resources", "description"),
}


@law("states")
def many_states(spec, place):
    return table(spec["states"])


@law("given")
def dependent(spec, place):
    level = place.level(spec["given"])
    return next(
        table(case["states"])
        for case in spec["cases"]
        if all(fits(level, number(case[test])) for test, fits in TESTS.items() if test in case)
    )
