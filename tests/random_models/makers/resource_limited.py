from tests.random_models.draft import block_maker


@block_maker(
    "resource_limited", when=lambda draft: draft.type != "time" and draft.palette != "negative"
)
def resource_limited(draft):
    supplies = {name: draft.input() for name in ["power", "water"][: draft.rng.randint(1, 2)]}
    names = dict.fromkeys(draft.name() for _ in range(draft.rng.randint(1, 3)))
    if draft.chance(0.3):
        names[draft.element(count=draft.rng.randint(2, 3))] = None
    units = [{"unit": name, "needs": _needs(draft, list(supplies))} for name in names]
    return {"resource_limited": {"supplies": supplies, "units": units}}


def _needs(draft, supplies):
    needed = supplies if draft.chance(0.7) else [draft.rng.choice(supplies)]
    return {name: draft.finite_level() for name in needed}
