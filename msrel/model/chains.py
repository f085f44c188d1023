"""Where a Markov chain can go, whatever its rates."""

from collections.abc import Iterable

from msrel.model.laws import Jump, Markov


def reachable(size: int, jumps: Iterable[Jump]) -> list[int]:
    """For each state, a bit for every state that it can come to, itself included."""
    reach = [1 << state for state in range(size)]
    for source, target, _ in jumps:
        reach[source] |= 1 << target
    for via in range(size):
        reach = [own | reach[via] if own >> via & 1 else own for own in reach]
    return reach


def closed_classes(chain: Markov) -> list[list[int]]:
    """The smallest sets of states that are never left."""
    alike: dict[int, list[int]] = {}
    for state, reach in enumerate(reachable(len(chain.levels), chain.jumps)):
        alike.setdefault(reach, []).append(state)
    return [states for reach, states in alike.items() if reach.bit_count() == len(states)]
