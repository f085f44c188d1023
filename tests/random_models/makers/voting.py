from tests.random_models.draft import block_maker

WEIGHTS = [[0, 1, 2, 3], [1, 1, 2, 3], [0.1, 0.2, 0.3, 0.7], [1.969, 2.563, 0.018], [1e-9, 1, 1e15]]


def weights(draft, count):
    """Not all 0."""
    palette = draft.rng.choice(WEIGHTS)
    chosen = [palette[-1], *draft.rng.choices(palette, k=count - 1)]
    draft.rng.shuffle(chosen)
    return chosen


def needs(draft):
    return {"needs": draft.input()} if draft.chance(0.4) else {}


def _unit(draft, weight):
    (false_accept, if_false, _), (false_reject, if_true, _) = draft.shares(3), draft.shares(3)
    unit = {"false_accept": false_accept, "false_reject": false_reject}
    if draft.chance(0.4):
        sides = draft.rng.sample(["accept", "reject"], 2)
        unit["weight"] = dict(zip(sides, [weight, draft.rng.choice([0, 1, 0.2])], strict=True))
    elif weight != 1:
        unit["weight"] = weight
    if draft.chance(0.7):
        both = {"if_true": if_true, "if_false": if_false}
        unit["abstain"] = both if draft.chance(0.5) else min(if_true, if_false)
    return unit | needs(draft)


@block_maker("voting", weight=0.5)
def voting(draft):
    units = [_unit(draft, weight) for weight in weights(draft, draft.rng.randint(1, 4))]
    if draft.chance(0.4):
        units = [unit | {"time": draft.rng.choice([0, 0.5, 1, 2, 7])} for unit in units]
    spec = {"threshold": draft.rng.choice([0.5, 0.5, 0.6, 0.25, "2/3", 0.553, 0, 1])}
    if draft.chance(0.7):
        spec["prior"] = draft.probability()
    return {"voting": spec | {"units": units}}
