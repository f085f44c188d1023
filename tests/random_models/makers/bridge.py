from tests.random_models.draft import block_maker


@block_maker("bridge", when=lambda draft: draft.palette != "negative")
def bridge(draft):
    ends = {"in": draft.distinct_inputs(2), "out": draft.distinct_inputs(2)}
    return draft.typed({"bridge": ends | {"link": draft.input()}})
