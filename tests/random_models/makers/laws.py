from tests.random_models.draft import law_maker


def lifetime(draft, kind):
    choice = draft.rng.choice
    if kind == "failure_rate":
        return {kind: choice([0.01, 0.05, 0.002, 1e-12])}
    if kind == "weibull":
        scale = choice([{"scale": 100}, {"scale": 45.5}, {"rate": 0.02}])
        return {kind: scale | {"shape": choice([0.5, 1, 2.2])}}
    return {kind: {"mu": choice([-1, 2, 4.5]), "sigma": choice([1.5, 2])}}


@law_maker("two_states", weight=5)
def two_states(draft):
    spec = {"performance": draft.performance()} if draft.chance(0.92) else {}
    if draft.chance(0.92):
        key = draft.rng.choice(["availability", "reliability", "unavailability"])
        spec[key] = draft.rng.choice(["90%", "0.75"]) if draft.chance(0.1) else draft.probability()
    return spec


@law_maker("many_states", weight=3)
def many_states(draft):
    return {"states": draft.states()}


@law_maker("exponential")
def exponential(draft):
    failure = lifetime(draft, "failure_rate") if draft.chance(0.6) else {"mttf": 300}
    repairs = [{"repair_rate": 0.5}, {"mttr": 24}] + ([] if draft.time is None else [{}])
    return {"performance": draft.performance()} | failure | draft.rng.choice(repairs)


@law_maker("ageing", weight=1.5, when=lambda draft: draft.time is not None)
def ageing(draft):
    kind = draft.rng.choice(["weibull", "lognormal"])
    return {"performance": draft.performance()} | lifetime(draft, kind)


@law_maker("dependent", weight=2)
def dependent(draft):
    limits = sorted({draft.finite_level() for _ in range(draft.rng.randint(1, 2))})
    tests = draft.rng.choice([["below", "at_most"]] * 3 + [["above", "at_least"]])
    if "above" in tests:
        limits.reverse()
    cases = [{draft.rng.choice(tests): limit, "states": draft.states()} for limit in limits]
    return {"given": draft.source(), "cases": [*cases, {"states": draft.states()}]}


@law_maker("markov")
def markov(draft):
    """In the steady state a ring of jumps joins all states; at a time some may be dead ends."""
    rng, levels = draft.rng, list(draft.states())
    states = [f"s{index}" for index in range(rng.randint(2, 4))]
    rates = {state: {} for state in states}
    for source, following in zip(states, [*states[1:], states[0]], strict=True):
        for target in states:
            is_needed = target == following and draft.time is None
            if target != source and (is_needed or draft.chance(0.4)):
                rates[source][target] = rng.choice([0.01, 0.2, 0.5, 1e-9, 3])
    chain = {"levels": {state: rng.choice(levels) for state in states}, "rates": rates}
    return {"markov": chain | ({"initial": rng.choice(states)} if draft.chance(0.5) else {})}
