"""Scores from the frame of a problem and the pieces at its sites."""

from dataclasses import replace
from typing import Any, NoReturn

import numpy as np

from msrel.engine.graph import Leaf
from msrel.engine.laws import primitive
from msrel.engine.lowering import Lowering, lower
from msrel.engine.scenarios import solve_entangled
from msrel.engine.solver import Stuck, Undefined
from msrel.loader.decisions.cuts import SYSTEM, Cuts, UncutError, UncuttableError
from msrel.loader.decisions.designs import Design
from msrel.loader.decisions.facets import Reliance
from msrel.loader.decisions.space import Value
from msrel.model import LimitError, Model, ModelError, errors
from msrel.model.blocks import Input
from msrel.model.blocks.relay_network import RelayNetwork
from msrel.model.groups import Group
from msrel.model.laws import Markov, States, TwoState
from msrel.model.processes import has_continuous
from msrel.model.system import Element
from msrel.optimizer.batches.claims import Claims, Piece, check_named, elements_in
from msrel.optimizer.batches.diagrams import diagram_of, ending_in
from msrel.optimizer.batches.frame import CoarserError, Frame, Grain
from msrel.optimizer.batches.ranking import Ranking
from msrel.optimizer.batches.relays import Senders, arc_law, with_senders
from msrel.optimizer.batches.sites import INVALID, UNKNOWN, Site
from msrel.optimizer.batches.weighing import Layer, Weigher
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import Array

_MOST_CELLS = 2**24  # in the laws of one site
_TOO_MUCH = (Stuck, Undefined, OverBudget, LimitError)


class Pieces:
    """Any method may raise CoarserError, after which a new one must be made; or UnsuitedError."""

    def __init__(self, problem: Problem, grain: Grain, valid: Value) -> None:
        self._problem, self._grain = problem, grain
        try:
            self._cuts = Cuts(problem.designs, grain.uncut)
        except UncuttableError:
            raise UnsuitedError from None
        self.sites: dict[str, Site] = {}
        self.builds = 0
        design = self._built(valid)
        assert design is not None
        self._model, self.ranking = design.model, Ranking(problem, design.model)
        self._frame = Frame(self._cuts, grain, design.model)
        check_named(tuple(self._frame.parts), design)
        self._claims = Claims(self._frame, design.model)
        self._reliance = Reliance(problem.designs)
        self._fixed_totals = np.zeros(0)
        self._compiled: tuple[list[tuple[Array, int | Array]], Array] | None = None
        self._budget, self.weigher = Budget(), Weigher()
        self._add(valid, design)

    def of(self, value: Value) -> list[int]:
        """The number of a design's piece at each site."""
        return [site.pieces.get(site.key(value), UNKNOWN) for site in self.sites.values()]

    def learn(self, value: Value) -> bool:
        """Solve the pieces of a design that are new. False if it is not valid."""
        if design := self._built(value):
            self._add(value, design)
        return design is not None

    def totals(self, pieces: Array) -> Array:
        """[design, total], from the numbers of the pieces as [site, design]."""
        pairs = zip(self.sites.values(), pieces, strict=True)
        return sum((site.totals.take(own, axis=0) for site, own in pairs), self._fixed_totals)

    def expected(self, pieces: Array) -> Array:
        """[design, function], for the ranking."""
        try:
            steps, ends = self._compiled = self._compiled or self._compile()
        except _TOO_MUCH:
            raise UnsuitedError from None
        sites, only = list(self.sites.values()), np.zeros_like(pieces[0])
        layers = [
            Layer(step, sites[x].laws, pieces[x]) if isinstance(x, int) else Layer(step, x, only)
            for step, x in steps
        ]
        return self.weigher.expected(layers, ends, len(only))

    def _built(self, value: Value) -> Design | None:
        self.builds += 1
        origins: dict[errors.Problem, errors.KeyPath] = {}
        try:
            design = self._cuts.designs.build(value, origins)
        except UncutError as error:
            self._uncut([error.path])
        except LimitError:
            raise UnsuitedError from None
        except ModelError:
            if self._is_invalid(value):
                return None
            blocks = [path[:-1] for path in origins.values()]  # a cut has hidden some inputs
            singles = self._cuts.singles.values()
            self._uncut([x for x in singles if any(x[: len(each)] == each for each in blocks)])
        for name, block in design.model.blocks.items():
            path = self._cuts.singles.get(name.rpartition(".")[2])
            if path and len(getattr(block, "inputs", ())) != 1:
                self._uncut([path])
        if has_continuous(design.model):
            raise UnsuitedError
        return design

    def _uncut(self, paths: list[errors.KeyPath]) -> NoReturn:
        self._grain.uncut.update(paths)
        raise CoarserError if paths else UnsuitedError

    def _is_invalid(self, value: Value) -> bool:
        """A mistake that rests on one site's facets alone is in every design with that piece."""
        origins: dict[errors.Problem, errors.KeyPath] = {}
        try:
            self._problem.designs.build(value, origins)
        except LimitError:
            raise UnsuitedError from None
        except ModelError as error:
            self._problem.refusals.setdefault(ModelError, error)
            for each in error.problems:
                facets = self._reliance.of_fault(origins.get(each, ()))
                for site in self.sites.values():
                    if facets and facets.issubset(site.facets):
                        site.pieces.setdefault(site.key(value), INVALID)
            return True
        return False

    def _add(self, value: Value, design: Design) -> None:
        self._claims.check_groups(design.model)
        for address, item in self._frame.sites_of(design.model).items():
            site = self.sites.get(address)
            if site is None or site.key(value) not in site.pieces:
                try:
                    self._add_piece(address, item, value, design)
                except _TOO_MUCH:
                    raise UnsuitedError from None
        own = np.array(self.of(value))[:, None]
        if len(own) < 2 or own.min() == INVALID:
            raise UnsuitedError
        if not self._fixed_totals.size:
            groups = tuple(self._claims.groups.values())
            fixed = replace(self._model, elements=elements_in(self._frame), groups=groups)
            self._fixed_totals = self.ranking.totals_of(fixed)
        whole = self.ranking.totals_of(design.model)
        if (np.abs(self.totals(own)[0] - whole) > 1e-13 * len(own) * whole).any():
            raise UnsuitedError

    def _add_piece(self, address: str, item: Input, value: Value, design: Design) -> None:
        piece = self._claims.piece(address, item, design)
        facets = piece.facets.union(self._grain.facets.get(address, ()))
        self._grain.facets[address] = facets
        if (site := self.sites.get(address)) is None:
            site = self.sites[address] = Site(sorted(facets), len(self.ranking.totals))
        elif len(facets) > len(site.facets):
            raise CoarserError
        self._claims.claim(address, piece, facets, value, design)
        known = len(site.outcomes), site.struck_by
        if site.struck_by is None:
            site.struck_by = piece.struck_by
        elif piece.struck_by not in (None, site.struck_by):
            self._frame.climb(address)
        site.add(value, _law_of(piece), self.ranking.totals_of(piece.model))
        if site.laws.size > _MOST_CELLS:
            raise UnsuitedError
        if known != (len(site.outcomes), site.struck_by):
            self._compiled = None

    def _compile(self) -> tuple[list[tuple[Array, int | Array]], Array]:
        """Each step with the number of its site, or else its one law; and the worth of the ends."""
        levels = {address: self._levels(address) for address in self.sites}
        graph = Lowering(self._outer(levels), self._model.time).graph()
        nodes = [graph.root, *graph.uses]
        named = {x: x.name for x in nodes if isinstance(x, Leaf) and x.name in self.sites}
        if len(named) != len(self.sites):
            raise UnsuitedError
        diagram = diagram_of(graph, named, self._budget)
        ends, index = np.unique(self.ranking.worth(diagram.levels), axis=1, return_inverse=True)
        steps: list[tuple[Array, int | Array]] = []
        for leaf, step in ending_in(diagram.steps, index.ravel()).items():
            if name := named.get(leaf):
                column = {level: n for n, level in enumerate(leaf.primitive.levels)}
                steps.append((step[:, [column[x] for x in levels[name]]], [*levels].index(name)))
            else:
                steps.append((step, np.array([leaf.primitive.probabilities], dtype=float)))
        return steps, ends

    def _levels(self, address: str) -> list[Any]:
        outcomes = self.sites[address].outcomes
        return list(range(1, len(outcomes) + 1) if address in self._frame.senders else outcomes)

    def _outer(self, levels: dict[str, list[Any]]) -> Model:
        """The frame, with an element at each site that has all the levels of its pieces."""
        elements = elements_in(self._frame)
        blocks: dict[str, Any] = {n: x for n, x in self._frame.parts.items() if n not in elements}
        for name, block in blocks.items():
            if isinstance(block, RelayNetwork) and self._frame.senders & {*block.inputs}:
                outcomes = [self.sites[str(each)].outcomes for each in block.inputs]
                blocks[name] = with_senders(block, outcomes)
        groups = []
        for key, group in self._claims.groups.items():
            if isinstance(group, Group):
                fixed = [name for name in group.members if name in self._frame.parts]
                struck = [name for name, x in self.sites.items() if key in (x.struck_by or ())]
                group = replace(group, members=(*fixed, *struck))
            else:  # those of its members that are not in use bear on the odds of the others
                elements |= {name: self._model.elements[name] for name in group.members}
            groups.append(group)
        for name, own in levels.items():
            elements[name] = Element(name, States(tuple(sorted(own)), (1 / len(own),) * len(own)))
        system = blocks.pop(SYSTEM)
        return replace(
            self._model, system=system, elements=elements, blocks=blocks, groups=tuple(groups)
        )


def _law_of(piece: Piece) -> dict[Any, float]:
    model, law = piece.model, dict[Any, float]()
    if isinstance(model.system, Senders):
        return arc_law(model.system, model)
    element = model.elements.get(model.system) if isinstance(model.system, str) else None
    if element and isinstance(element.law, TwoState | States | Markov) and not model.groups:
        given = primitive(element.law, model.type.failed_level, model.time)
        pairs: Any = zip(given.levels, given.probabilities, strict=True)
    else:
        levels, probabilities = solve_entangled(lower(model, model.time), Budget())
        pairs = zip(levels.numbers(), probabilities[0].tolist(), strict=True)
    for level, probability in pairs:
        law[level] = law.get(level, 0.0) + probability
    return law
