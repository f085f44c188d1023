"""A search of each stage alone, for its own trade-off between spending and quality.

Runs over whole designs only see the options that suit the rest of their design.
"""

from collections.abc import Iterator, Sequence

from msrel.loader.decisions.space import Value
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.recombining import Recombiner
from msrel.optimizer.solvers.genetic.staged import Staged

_SPARSE_DRAWS = 200
_BATCH = 8  # options whose neighbours are solved before all are compared again
_MOST_NEIGHBOURS = 100  # of one option


class Survey:
    """It solves the neighbours of the options that no cheaper one beats, for the recombiner."""

    def __init__(self, staged: Staged, recombiner: Recombiner, moves: Moves) -> None:
        self._staged, self._recombiner, self._moves = staged, recombiner, moves
        self._solved: list[set[Value]] = [set() for _ in staged.pieces]
        self._explored: list[set[Value]] = [set() for _ in staged.pieces]

    def steps(self, at: int, peaks: Sequence[Value], trials: int) -> Iterator[None]:
        """Of one stage, until nothing is left or about so many options are solved."""
        piece, moves = self._staged.pieces[at], self._moves
        solved, explored = self._solved[at], self._explored[at]
        designs = [moves.draw_sparse() for _ in range(_SPARSE_DRAWS)]
        while designs and trials > 0:
            values = [each for each in dict.fromkeys(map(piece.own, designs)) if each not in solved]
            solved.update(values)
            trials -= len(values)
            yield from self._staged.add_options(at, values)
            leaders = [each for each in self._recombiner.leaders(at, peaks) if each not in explored]
            designs = []
            for value in moves.random.sample(leaders, min(len(leaders), _BATCH)):
                explored.add(value)
                near = moves.neighbours(piece.put(value, peaks[0]), piece.stage.parts)
                designs += near[:_MOST_NEIGHBOURS]
