"""The importance of every element, beside one evaluation of the same model."""

import random
from collections.abc import Iterator
from functools import partial

import msrel
from benchmarks.models import Spec, generating_units, three_state_stages, two_state_elements
from benchmarks.timing import Row, compared, evaluation

_TARGET = 6


def rows() -> Iterator[Row]:
    weights = random.Random(4).choices(range(1, 101), k=1000)
    models = {
        "100 stages of 10 three-state elements": three_state_stages(100),
        "weighted k-out-of-1,000": _rule("k_of_n", k=int(0.9 * sum(weights)), weights=weights),
        "weighted k-out-of-1,000, k at half": _rule("k_of_n", k=sum(weights) // 2, weights=weights),
        "consecutive 5-out-of-1,000": _rule("consecutive", k=5),
        "960 generating units": generating_units(),
    }
    for name, spec in models.items():
        ranking, once = partial(msrel.importance, msrel.load(spec)), evaluation(spec)
        one_pass = partial(ranking, structural=False)
        yield compared(f"Importance, {name}", one_pass, "one evaluation", once, _TARGET)
        if "structural" in ranking().importance.measures:
            yield compared("The same with structural", ranking, "one evaluation", once, _TARGET)


def _rule(kind: str, **settings: object) -> Spec:
    elements = two_state_elements(1000)
    return {"elements": elements, "system": {kind: {"of": list(elements), **settings}}}
