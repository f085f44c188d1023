"""The steps of one evaluation, kept so that the worth of its levels can be sent back down them.

An array of probabilities is known by its identity. `ugf.adjoints` says what worth is.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple, cast

import numpy as np

from msrel.engine.tables import Step, Table, chained
from msrel.ugf.adjoints import centre
from msrel.ugf.budget import MAX_CELLS, Budget, OverBudget
from msrel.ugf.levels import Array
from msrel.ugf.terms import Primitive

MAX_TAPE = 3 * MAX_CELLS  # cells kept for the way back
_SEGMENT = 2**21  # cells of a chain that are kept whole; more are worked out again


class Source(list[float]):
    """The probabilities of one leaf, and the places at which its worth is gathered."""

    __slots__ = ("places",)
    places: range


class _Entry(NamedTuple):
    result: Array | None
    back: Callable[..., None]
    cells: int  # kept by the tape up to here


class Tape:
    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.plain = 0
        self._entries: list[_Entry] = []
        self._worth: dict[int, tuple[Array, Array]] = {}
        self._found = np.zeros(0)
        self._places = self._cells = self._pinned = 0

    def source(self, law: Primitive) -> Primitive:
        """The law with probabilities of its own, which stay with it when it is relabelled."""
        given = law.probabilities
        source = Source(given.ravel().tolist() if type(given) is np.ndarray else given)
        source.places = range(self._places, self._places + len(given))
        self._places += len(given)
        return Primitive(law.levels, source)

    def record(self, result: Array, back: Callable[[Array], None], cells: int = 0) -> None:
        """`back` takes the worth of `result`, and sends on that of what it was made from."""
        self._cells += result.size + cells
        self.pin(0)
        self._entries.append(_Entry(result, back, self._cells))

    def pin(self, cells: int) -> None:
        """Counts memory that no checkpoint can free."""
        self._pinned += cells
        if self._cells + self._pinned > MAX_TAPE:
            raise OverBudget("tape", self._cells + self._pinned, MAX_TAPE)

    def defer(self, job: Callable[[], None]) -> None:
        """The job is done when the way back gets here. It may record steps, which come next."""
        self._entries.append(_Entry(None, job, self._cells))

    def send(self, probabilities: Array, worth: Array) -> None:
        """The tape takes `worth` for its own, and may change it."""
        worth = worth.reshape(-1, *probabilities.shape[1:])
        if earlier := self._worth.get(id(probabilities)):
            worth = worth + earlier[1]
        self._worth[id(probabilities)] = probabilities, worth

    def send_to_leaves(self, laws: Sequence[Primitive], worth: Array) -> None:
        """`worth` is [seed, place], for the levels of each law in turn."""
        sources = cast("list[Source]", [law.probabilities for law in laws])
        if len(sources) == 1:
            self._found[:, sources[0].places.start : sources[0].places.stop] += worth
        else:
            places = chain.from_iterable([source.places for source in sources])
            self._found[:, np.fromiter(places, np.intp, worth.shape[-1])] += worth

    def chain(self, table: Table, steps: Iterable[Step]) -> Table:
        """The steps in turn. Of a long chain only checkpoints are kept, ever farther apart."""
        mark, cells, start, kept = len(self._entries), self._cells, table, 0
        segment: list[Step] = []
        for step in steps:
            if self._cells - cells > max(_SEGMENT, kept):
                del self._entries[mark:]
                self._cells = cells
                self.record(table.terms.probabilities, partial(self._again, start, segment))
                kept += table.terms.probabilities.size
                mark, cells, start, segment = len(self._entries), self._cells, table, []
            table = step(table)
            segment.append(step)
        return table

    def _again(self, table: Table, steps: Sequence[Step], worth: Array) -> None:
        self.send(chained(table, steps).terms.probabilities, worth)

    def rewind(self, root: Array, worth: Array, plain: int) -> Array:
        """The worth of every place of every leaf, as [seed, place]. This uses up the tape."""
        self.plain, self._found = plain, np.zeros((len(worth), self._places))
        self.budget.work = 0
        self.send(root, worth)
        while self._entries:
            result, back, self._cells = self._entries.pop()
            if result is None:
                back()
            elif sent := self._worth.pop(id(result), None):
                centre(sent[1], result, plain)
                back(sent[1])
        return self._found
