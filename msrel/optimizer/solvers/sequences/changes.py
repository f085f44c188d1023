"""The sequences that one change makes of a whole one."""

from collections.abc import Iterator

import numpy as np

from msrel.optimizer.solvers.sequences.lives import NO_ACTION, Lives, Simulator, together

Numbers = tuple[int, ...]


def changed(simulator: Simulator, first: Lives, sequence: Numbers, ceiling: float) -> Lives:
    """Those that last for less than the ceiling, if need be with one more action at the end."""
    most = first.taken.shape[1]
    others = list(dict.fromkeys(each[:most] for each in _others(sequence, len(simulator.prices))))
    longest = max(map(len, others))
    plans = np.array([each + (NO_ACTION,) * (longest + 1 - len(each)) for each in others])
    # Plans that start alike share a life until they part.
    lives, owners, ended = first, np.zeros(len(plans), np.intp), []
    for step in range(longest + 1):
        checks = simulator.due(lives)
        goes_on = (plans[:, step] != NO_ACTION) & (checks[owners] >= 0)
        ended.append(lives.take(np.unique(owners[~goes_on])))
        plans, kinds = plans[goes_on], len(simulator.prices)
        pairs, owners = np.unique(owners[goes_on] * kinds + plans[:, step], return_inverse=True)
        lives = simulator.then(lives, checks, *np.divmod(pairs, kinds))
    lives = together(ended)
    lives = together([lives, simulator.then_each(lives.take(lives.spent < ceiling), ceiling)])
    lives = lives.take(lives.cost < ceiling)
    return lives.take(simulator.lasts(lives))


def _others(sequence: Numbers, kinds: int) -> Iterator[Numbers]:
    """With an action added, dropped, replaced or moved, or two swapped."""
    yield sequence
    for here, action in enumerate(sequence):
        before, after = sequence[:here], sequence[here + 1 :]
        yield (rest := before + after)
        yield from ((*before, other, *after) for other in range(kinds))
        yield from ((*before, other, action, *after) for other in range(kinds))
        yield from ((*rest[:there], action, *rest[there:]) for there in range(len(sequence)))
        for there, other in enumerate(after):
            yield (*before, other, *after[:there], action, *after[there + 1 :])
