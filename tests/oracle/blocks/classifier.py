from fractions import Fraction

from tests.oracle.blocks.voting import can_answer
from tests.oracle.numbers import ONE, number
from tests.oracle.registry import block


@block("classifier")
def classifier(spec, place):
    classes = len(spec["units"][0]["confusion"])
    priors = spec.get("priors", [Fraction(1, classes)] * classes)
    truth = place.draw(dict(enumerate(map(number, priors))))
    weights = [number(unit.get("weight", 1)) for unit in spec["units"]]
    support = dict.fromkeys([*range(classes), None], 0)
    for unit, weight in zip(spec["units"], weights, strict=True):
        if can_answer(unit, place):
            row = dict(enumerate(map(number, unit["confusion"][truth])))
            support[place.draw(row | {None: 1 - sum(row.values())})] += weight
    if spec["rule"] == "threshold":
        to_beat = number(spec["threshold"]) * sum(weights)
    else:
        to_beat = max(support[other] for other in range(classes) if other != truth)
    return ONE if support[truth] > to_beat else place.failed
