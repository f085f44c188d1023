from tests.random_models.draft import block_maker
from tests.random_models.makers.voting import needs, weights


def _confusion(draft, classes, is_even):
    if not is_even:
        return [draft.shares(classes + draft.chance(0.5))[:classes] for _ in range(classes)]
    right, wrong = draft.rng.choice([0.4, 0.25]), draft.rng.choice([0.2, 0.05])
    return [[right if i == j else wrong for j in range(classes)] for i in range(classes)]


@block_maker("classifier", weight=0.5)
def classifier(draft):
    classes, is_even = draft.rng.choice([2, 3, 3, 4]), draft.chance(0.3)
    units = [
        {"weight": weight, "confusion": _confusion(draft, classes, is_even)} | needs(draft)
        for weight in weights(draft, draft.rng.randint(1, 4))
    ]
    spec = {"rule": "plurality"}
    if draft.chance(0.4):
        spec = {"rule": "threshold", "threshold": draft.rng.choice([0.5, 0.6, "2/3", 0.75])}
    if draft.chance(0.6):
        spec["priors"] = draft.shares(classes)
    return {"classifier": spec | {"units": units}}
