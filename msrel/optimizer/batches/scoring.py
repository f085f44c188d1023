"""The scores of all designs, or of any few, from their pieces."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain
from random import Random
from typing import TypeAlias, TypeVar

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.model import ModelError
from msrel.optimizer.batches import Batch
from msrel.optimizer.batches.frame import CoarserError, Grain
from msrel.optimizer.batches.listing import Listing
from msrel.optimizer.batches.pieces import Pieces
from msrel.optimizer.batches.ranking import score_of
from msrel.optimizer.batches.sites import INVALID, UNKNOWN
from msrel.optimizer.control import Control
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.evaluator import OF_DISTRIBUTION, is_one_diagram
from msrel.optimizer.problem import Problem, Score
from msrel.ugf.levels import Array

T = TypeVar("T")
ScoreAll: TypeAlias = Callable[[Sequence[Value]], Iterable[Score]]

MOST_DESIGNS = 20_000_000
MOST_BUILDS = 25_000
_MOST_REFUSED = 4_000  # designs that are built only to find that they are not valid
_MOST_DRAWN = 50
_MOST_RESTARTS = 200
_MOST_WORK = 4 * 10**10  # of the weigher: about half a minute
_WORK_OF_A_MODEL = 5 * 10**6  # what it takes to build and solve a small one
GAIN = 3  # designs for each that is built, or else they may as well all be


def valid_sample(problem: Problem) -> Value | None:
    """None unless the designs are single diagrams, whose distributions tell all that is asked."""
    if not problem.figures() <= OF_DISTRIBUTION:
        return None
    drawn = map(problem.space.draw, [Random(0)] * _MOST_DRAWN)
    for design in chain(problem.space.samples(), drawn):
        with suppress(ModelError):
            model = problem.model(design)
            return design if is_one_diagram(model) and not model.type.has_modes else None
    return None


def sooner(problem: Problem, plain: ScoreAll, trials: int) -> ScoreAll:
    """For a search: scores from pieces, if so many trials will meet those again; else `plain`."""
    scores = None
    with suppress(UnsuitedError):
        if (valid := valid_sample(problem)) is not None:
            made = Scores(problem, valid)
            scores = made if made.most_pieces() * GAIN <= trials else None

    def score_all(designs: Sequence[Value]) -> Iterable[Score]:
        nonlocal scores
        with suppress(UnsuitedError):
            return scores.of(designs) if scores else plain(designs)
        scores = None
        return plain(designs)

    return score_all


class Scores:
    """Raises UnsuitedError, at once or on the way. `valid` is any design that is."""

    def __init__(self, problem: Problem, valid: Value) -> None:
        self._problem, self._grain, self._valid = problem, Grain(), valid
        self._made: Pieces | None = None
        self._restarts = self._refused = 0
        self._settled(lambda pieces: None)

    def of(self, designs: Sequence[Value]) -> list[Score]:
        """A design that is not valid may get the score that its pieces would have together."""
        return self._settled(partial(self._of, designs))

    def most_pieces(self) -> int:
        """That any one site can have."""
        parts, sites = self._problem.space.parts, self._settled(lambda x: x).sites.values()
        counts = ([each.count(parts[each.part]) for each in site.facets] for site in sites)
        return max(map(math.prod, counts))

    def of_all(
        self, listing: Listing, control: Control, to_beat: Callable[[], Score | None]
    ) -> Iterator[Batch]:
        """But those whose totals alone put them behind a feasible design. Stops if time is up."""
        pieces = self._settled(partial(self._learn_all, listing, control))
        pieces.weigher.is_stopped = control.expired
        for designs in listing.chunks():
            if control.expired():
                return
            done = (int(designs[-1]) + 1) / listing.count
            if control.deadline is None:  # give up early on what would take far too long
                pieces.weigher.allowed = _MOST_WORK * min(4 * done, 1)
            own = np.array(
                [numbers[index] for _, numbers, index in _keyed(pieces, listing, designs)]
            )
            designs, own = designs[kept := (own >= 0).all(axis=0)], own[:, kept]
            totals = pieces.totals(own)
            kept = ~pieces.ranking.surely_worse(totals, to_beat())
            rows = np.zeros((0, 5))
            if kept.any():
                rows = pieces.ranking.rows(pieces.expected(own[:, kept]), totals[kept])
            yield Batch(rows, designs[kept], listing.design, done)

    def _settled(self, work: Callable[[Pieces], T]) -> T:
        """The work is done again, with larger sites, until those hold."""
        while self._restarts < _MOST_RESTARTS:
            try:
                self._made = self._made or Pieces(self._problem, self._grain, self._valid)
                return work(self._made)
            except CoarserError:
                self._restarts += 1 + (self._made.builds // 100 if self._made else 0)
                self._made = None
        raise UnsuitedError

    def _of(self, designs: Sequence[Value], pieces: Pieces) -> list[Score]:
        found: dict[Value, list[int]] = {}
        for design in designs:
            own = pieces.of(design)
            if UNKNOWN in own and INVALID not in own and pieces.learn(design):
                own = pieces.of(design)
            if min(own) >= 0:
                found[design] = own
        scores = {}
        if found:
            pieces.weigher.allowed = pieces.weigher.work + _WORK_OF_A_MODEL * len(found)
            numbers = np.array(list(found.values())).T
            rows = pieces.ranking.rows(pieces.expected(numbers), pieces.totals(numbers))
            scores = dict(zip(found, map(score_of, rows), strict=True))
        return [scores.get(design) or self._problem.score(design) for design in designs]

    def _learn_all(self, listing: Listing, control: Control, pieces: Pieces) -> Pieces:
        """After this, a design with a piece that is not known is not valid."""
        random = np.random.default_rng(0)  # designs that differ everywhere teach the most
        for designs in map(random.permutation, listing.chunks()):
            keyed = _keyed(pieces, listing, designs)
            new = max(int((numbers == UNKNOWN).sum()) for _, numbers, _ in keyed)
            if pieces.builds + new > MOST_BUILDS or new * GAIN > listing.count:
                raise UnsuitedError
            for site, (keys, numbers, index) in zip(pieces.sites.values(), keyed, strict=True):
                for at in np.flatnonzero(numbers == UNKNOWN).tolist():
                    if control.expired():
                        return pieces
                    having = designs[index == at] if keys[at] not in site.pieces else ()
                    for design in map(listing.design, having):
                        if keys[at] in site.pieces:
                            break
                        self._refused += INVALID in pieces.of(design) or not pieces.learn(design)
                        if self._refused > _MOST_REFUSED:
                            raise UnsuitedError
                    control.advance(control.done)
        return pieces


def _keyed(
    pieces: Pieces, listing: Listing, designs: Array
) -> list[tuple[list[Value], Array, Array]]:
    """For each site: the different keys, the piece of each, and which each design has."""
    found = []
    for site in pieces.sites.values():
        keys, index = listing.keys(site.facets, designs)
        found.append((keys, np.array([site.pieces.get(key, UNKNOWN) for key in keys]), index))
    return found
