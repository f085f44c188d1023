from decimal import Decimal

from tests.random_models.draft import block_maker


@block_maker("sliding_window")
def sliding_window(draft):
    inputs = draft.inputs(draft.rng.randint(1, 5))
    if draft.chance(0.15):
        inputs.insert(draft.rng.randint(0, len(inputs)), {"parallel": []})
    count = sum(1 if isinstance(each, dict) else len(draft.copies(each)) for each in inputs)
    spec = {"of": inputs, "circular": draft.chance(0.4)}
    if draft.chance(0.5):
        spec["size"] = draft.rng.randint(1, count)
    else:
        spec["limits"] = [_limit(draft, count) for _ in range(draft.rng.choice([1, 1, 2, 3]))]
    return {"sliding_window": spec}


def _limit(draft, count):
    """Limits are sums of levels, so that windows often lie exactly on them."""
    size = draft.rng.randint(1, count)
    low, high = sorted(
        float(sum(Decimal(str(draft.finite_level())) for _ in range(draft.rng.randint(1, size))))
        for _ in range(2)
    )
    sides = [{"at_least": low}, {"at_most": high}, {"at_least": low, "at_most": high}]
    return {"size": size} | draft.rng.choice(sides)
