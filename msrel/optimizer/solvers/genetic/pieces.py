"""Parts of a system that share nothing, each solved once for each value of its own decisions."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from msrel.engine.blocks.bridge import all_at_once
from msrel.engine.evaluation import amounts
from msrel.engine.solver import Stuck, Undefined
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.space import Value
from msrel.model import Model, ModelError
from msrel.model.blocks import Block, Input
from msrel.model.blocks.bridge import Bridge
from msrel.model.open import OpenModel
from msrel.optimizer.blocks import BlockCache
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.evaluator import has_one_distribution
from msrel.optimizer.solvers.stages.options import loaded, model_of
from msrel.optimizer.solvers.stages.splitting import Stage, list_key, split
from msrel.ugf.budget import OverBudget
from msrel.ugf.terms import Terms

_MOST_KEPT = 20_000


class Solved(NamedTuple):
    totals: Mapping[str, float]  # the cost and the resources
    terms: Terms


def added(totals: Iterable[Mapping[str, float]]) -> dict[str, float]:
    sums: dict[str, float] = {}
    for each in totals:
        for name, amount in each.items():
            sums[name] = sums.get(name, 0.0) + amount
    return sums


class Piece:
    """Raises UnsuitedError if the stage is no problem by itself."""

    def __init__(self, stage: Stage) -> None:
        self.stage, self._model = stage, loaded(stage)
        self.designs = self._model.designs if isinstance(self._model, OpenModel) else None
        if len(stage.parts) != (len(self.designs.space.parts) if self.designs else 0):
            raise UnsuitedError
        self._blocks = BlockCache()
        self._kept: dict[Value, Solved | None] = {}
        self._inputs = self._bridge_inputs()

    def __reduce__(self) -> tuple[Any, ...]:
        return Piece, (self.stage,)

    def own(self, design: Value) -> Value:
        return tuple([design[index] for index in self.stage.parts])

    def put(self, value: Value, design: Value) -> Value:
        """The design with this value for the stage."""
        own = dict(zip(self.stage.parts, value, strict=True))
        return tuple([own.get(index, other) for index, other in enumerate(design)])

    def solve(self, value: Value) -> Solved | None:
        """None if only the whole design can tell, which may then prove invalid."""
        try:
            return self._of_inputs(value) or self._of_model(self._built(value))
        except (UnsuitedError, ModelError, Stuck, Undefined, OverBudget):
            return None

    def _remembered(self, value: Value) -> Solved | None:
        if value not in self._kept:
            if len(self._kept) > _MOST_KEPT:
                self._kept.clear()
            self._kept[value] = self.solve(value)
        return self._kept[value]

    def _built(self, value: Value) -> Model:
        return model_of(self.designs, value) if self.designs else self._model

    def _of_model(self, model: Model) -> Solved | None:
        if not has_one_distribution(model):
            return None
        cost, resources = amounts(model)
        totals = resources | {"cost": cost or 0.0}
        terms = self._blocks.lowering(model).solved()
        return Solved(totals, terms) if all(map(math.isfinite, totals.values())) else None

    def _of_inputs(self, value: Value) -> Solved | None:
        inputs = [found for each in self._inputs if (found := each._remembered(each.own(value)))]
        if not inputs or len(inputs) < len(self._inputs):
            return None
        terms = all_at_once([each.terms for each in inputs], self._type)
        return terms and Solved(added(each.totals for each in inputs), terms)

    def _bridge_inputs(self) -> Sequence["Piece"]:
        """If the stage is a bare bridge, and its five inputs are named and share nothing."""
        if self.designs is None:
            return ()
        tree: Any = self.stage.document.tree
        system = tree[key := key_in(tree, "system")]
        entry, *others = system[kind := list_key(system)]
        if isinstance(entry, str):
            entry = (tree.get(key_in(tree, "blocks")) or {}).get(entry)
        if others or not isinstance(entry, dict) or [each.lower() for each in entry] != ["bridge"]:
            return ()
        try:
            model = self._built(self.designs.space.samples()[0])
            names = _bridge_in(model).inputs
            if (
                not all(isinstance(name, str) for name in names)
                or "'choose'" in repr(entry).lower()
            ):
                return ()
            apart = {**tree, key: {kind: list(names)}}
            if blocks := key_in(tree, "blocks"):
                apart[blocks] = {n: x for n, x in (tree[blocks] or {}).items() if x is not entry}
            source = replace(self.designs.source, tree=apart)
            stages = "$" not in repr(entry) and split(replace(self.designs, source=source))
            self._type = model.type
            return [Piece(each) for each in stages] if stages and len(stages) == len(names) else ()
        except (UnsuitedError, ModelError):
            return ()


def _bridge_in(model: Model) -> Bridge:
    item: Input | None = model.system
    while not isinstance(item, Bridge):
        if item is None or (isinstance(item, Block) and len(item.inputs) != 1):
            raise UnsuitedError
        item = model.blocks.get(item) if isinstance(item, str) else item.inputs[0]
    return item
