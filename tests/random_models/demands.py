"""Every form of demand, most often exactly on a level that the system takes."""

from tests.oracle.numbers import INFINITY, TESTS, number


def add_demand(draft, model, levels):
    if draft.chance(0.25):
        model["period"] = draft.rng.choice([8760, 0.5])
    finite = [level for level in levels if abs(level) != INFINITY]
    candidates = [float(level) for level in finite] * 3 + [draft.finite_level(), 0.75]
    candidates = [c for c in candidates if c >= 0]
    candidates = [c for c in candidates if draft.on_lattice or _is_clear(number(c), finite)]
    if not candidates or draft.chance(0.12):
        return
    several = draft.rng.choices(candidates, k=draft.rng.randint(1, 4))
    demand = draft.rng.choice([several[0], several, draft.table(list(dict.fromkeys(several)))])
    model["demand"] = {draft.rng.choice(list(TESTS)): demand} if draft.chance(0.5) else demand


def _is_clear(demand, levels):
    """Off the lattice a near tie may count as a tie, so it has no one right answer."""
    return all(level == demand or abs(level - demand) > 1e-5 * abs(demand) for level in levels)
