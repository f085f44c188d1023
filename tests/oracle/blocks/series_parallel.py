from tests.oracle.registry import block
from tests.oracle.system_types import total


@block("series")
def series(inputs, place):
    return place.type.series(place.levels(inputs))


@block("parallel")
def parallel(inputs, place):
    return place.type.parallel(place.levels(inputs)) if inputs else place.failed


@block("sum")
def sum_of(inputs, place):
    return total(place.levels(inputs))


@block("min")
def least(inputs, place):
    return min(place.levels(inputs))


@block("max")
def greatest(inputs, place):
    return max(place.levels(inputs))
