"""The best design of one line: by ever wider sweeps, and where those do not end, by climbing."""

import math
from collections.abc import Callable
from contextlib import suppress

from msrel.optimizer.effort import Effort, OutOfEffortError
from msrel.optimizer.solvers.lines.climbing import Climber
from msrel.optimizer.solvers.lines.floors import floors_of
from msrel.optimizer.solvers.lines.line import Line
from msrel.optimizer.solvers.lines.moves import moves_by_count, moves_by_stock
from msrel.optimizer.solvers.lines.sweep import Sweep
from msrel.ugf.levels import TOLERANCE, Array

_WIDTHS = (2**7, 2**12, 2**18, 2**21)
_QUICK = 2**14  # wider sweeps are worth a walk first, since a low ceiling saves them much
_MOST_CHANCES = 2**24  # held at one position
_AGREEING = 4  # walks that end at the best design, after which no more are made
_THOROUGH = 100_000  # designs: far more than a search that builds each would try


class Search:
    """`loss` is that of the `best` design so far, and no design loses less than `floor`."""

    def __init__(self, line: Line, climber: Climber, offer: Callable[[Array], None]) -> None:
        self._line, self._climber, self._offer = line, climber, offer
        self.best: Array | None = None
        self.loss, self.floor = math.inf, 0.0
        self._agreeing = 0

    @property
    def is_over(self) -> bool:
        return self.floor >= self._ceiling

    @property
    def is_thorough(self) -> bool:
        return self.is_over or self._agreeing >= _AGREEING or self._climber.scored >= _THOROUGH

    @property
    def _ceiling(self) -> float:
        return self.loss * (1 - TOLERANCE)

    def run(self, effort: Effort, widest: int, report: Callable[[float], None]) -> None:
        """The climber has an effort of its own."""
        self._polish(self._climber.drawn())
        with suppress(OutOfEffortError):
            self._prove(effort, widest, report)
        while self._agreeing < _AGREEING and not self.is_over and self._walk():
            pass

    def _prove(self, effort: Effort, widest: int, report: Callable[[float], None]) -> None:
        line = self._line.anchored()
        moves = moves_by_stock(line)
        if not moves or not (floors := floors_of(line, moves, effort)):
            if floors := floors_of(line, moves_by_count(line), effort):
                self.floor = floors[0].item()
            return
        self.floor, sweep = floors[0].item(), Sweep(line, moves, floors, effort)
        widest = min(widest, _MOST_CHANCES // max(map(len, floors)))
        for width in sorted({min(each, widest) for each in _WIDTHS}):
            if width > _QUICK and not self.is_over:
                self._walk()
            if self.is_over:
                return
            design, missed = sweep.run(self._ceiling, width, report)
            if design is not None:
                self._found(design)
            self.floor = max(self.floor, min(missed, self.loss))
            if design is not None and not self.is_over:
                self._polish(design)

    def _polish(self, design: Array) -> None:
        self._found(design)
        with suppress(OutOfEffortError):
            self._found(self._climber.polished(design))

    def _walk(self) -> bool:
        """Says whether the effort lasted."""
        try:
            loss = min(map(self._found, self._climber.walk()))
        except OutOfEffortError:
            return False
        self._agreeing += loss * (1 - TOLERANCE) <= self.loss
        return True

    def _found(self, design: Array) -> float:
        loss: float = self._line.losses(design[None]).item()
        if loss < self._ceiling:
            self.best, self.loss, self._agreeing = design, loss, 0
            self._offer(design)
        return loss
