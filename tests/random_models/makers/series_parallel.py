from tests.random_models.draft import block_maker


def _inputs(draft):
    return draft.inputs(draft.rng.choice([1, 2, 2, 2, 3, 3, 4]))


@block_maker("series", weight=3)
def series(draft):
    return draft.typed({"series": _inputs(draft)})


@block_maker("parallel", weight=3)
def parallel(draft):
    inputs = _inputs(draft)
    if draft.chance(0.05):
        inputs.append({"parallel": []})
    return draft.typed({"parallel": inputs})


@block_maker("fixed_function", weight=2)
def fixed_function(draft):
    return {draft.rng.choice(["sum", "min", "max"]): _inputs(draft)}
