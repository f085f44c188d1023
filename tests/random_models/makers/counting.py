from decimal import Decimal

from tests.random_models.draft import block_maker

WEIGHTS = [
    ["1", "2", "3"],
    ["0.1", "0.2", "0.7", "1.5"],
    ["20", "60", "70", "127"],
    ["0.001", "1", "1e9"],
]


def _rule(draft, may_be_ring=True):
    """What all the rules have, and the weights."""
    entries = draft.inputs(draft.rng.randint(1, 5))
    count = sum(1 if isinstance(each, dict) else len(draft.copies(each)) for each in entries)
    spec, weights = {"of": entries}, [Decimal(1)] * count
    if draft.chance(0.6):
        weights = [Decimal(w) for w in draft.rng.choices(draft.rng.choice(WEIGHTS), k=count)]
        spec["weights"] = [float(weight) for weight in weights]
    if draft.chance(0.7):
        spec["mode"] = draft.rng.choice("FG")
    if may_be_ring and draft.chance(0.6):
        spec["circular"] = draft.chance(0.85)
    return spec, weights


def _limit(draft, weights):
    """Mostly a total that some of the inputs make exactly."""
    total = sum(draft.rng.sample(weights, draft.rng.randint(1, len(weights))))
    return float(total * Decimal("0.75") if draft.chance(0.2) else total)


@block_maker("k_of_n", weight=0.5)
def k_of_n(draft):
    spec, weights = _rule(draft, may_be_ring=False)
    return {"k_of_n": spec | {"k": _limit(draft, weights)}}


@block_maker("consecutive", weight=0.5)
def consecutive(draft):
    spec, weights = _rule(draft)
    return {"consecutive": spec | {"k": _limit(draft, weights)}}


@block_maker("combined", weight=0.5)
def combined(draft):
    spec, weights = _rule(draft)
    if draft.chance(0.7):
        spec["when"] = draft.rng.choice(["either", "both"])
    return {"combined": spec | {"f": _limit(draft, weights), "k": _limit(draft, weights)}}


@block_maker("k_within_m", weight=0.5)
def k_within_m(draft):
    spec, weights = _rule(draft)
    size = draft.rng.randint(1, len(weights))
    starts = range(len(weights) if spec.get("circular") else len(weights) - size + 1)
    windows = [(weights + weights)[start : start + size] for start in starts]
    window = (min if spec.get("mode") == "G" else max)(windows, key=sum)
    return {"k_within_m": spec | {"m": size, "k": _limit(draft, window)}}
