from tests.oracle.registry import block


@block("bridge")
def bridge(spec, place):
    g1, g2 = place.levels(spec["in"])
    g3, g4 = place.levels(spec["out"])
    g5 = place.level(spec["link"])
    series = place.type.series
    if place.type.name == "flow":
        # The smallest cut: a way to the maximum flow that owes nothing to Levitin's (6.4).
        return min(g1 + g2, g3 + g4, g1 + g5 + g4, g2 + g5 + g3)
    if place.type.name == "task-shared":
        return max(
            series([g1 + series([g2, g5]), g3 + series([g4, g5])]),
            series([g2 + series([g1, g5]), g4 + series([g3, g5])]),
        )
    return place.type.best(map(series, ([g1, g3], [g2, g4], [g1, g5, g4], [g2, g5, g3])))
