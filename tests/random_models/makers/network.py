from tests.random_models.draft import block_maker


@block_maker("network", weight=0.5)
def network(draft):
    """A tree from the source reaches every node; further links fall anywhere."""
    rng = draft.rng
    names = [f"v{index}" for index in rng.sample(range(9), rng.choice([2, 3, 4, 4, 5]))]
    ends = [(rng.choice(names[:index]), name) for index, name in enumerate(names) if index]
    ends += [rng.sample(names, 2) for _ in range(rng.randint(1, 5))]
    if draft.chance(0.1):
        ends.append([rng.choice(names)] * 2)
    rng.shuffle(ends)
    spec = {
        "source": names[0],
        "sinks": rng.sample(names[1:], rng.choice([1, rng.randint(1, len(names) - 1)])),
        "links": [[tail, head, draft.input()] for tail, head in ends],
        "directed": draft.chance(0.4),
    }
    if draft.chance(0.4):
        spec["nodes"] = {name: draft.input() for name in rng.sample(names, 2)}
    made = draft.typed({"network": spec})
    if draft.palette == "negative":
        return made | {"type": "flow-single-path"}
    if made.get("type", draft.type) == "task-shared":
        return made | {"type": "task-competing"}
    return made
