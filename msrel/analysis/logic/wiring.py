"""When a model meets its demand, as a decision diagram over its two-state events."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple, NoReturn

import numpy as np

from msrel.analysis.logic.circuit import Circuit, Gate
from msrel.analysis.logic.compiling import compile_tests, events_in_order
from msrel.analysis.logic.diagrams import FALSE, Diagrams, TooLarge
from msrel.analysis.logic.events import Event, case_name, kinds_of, spelt_out
from msrel.engine.graph import Choice, Compute, Fold, Leaf, Map, Node
from msrel.engine.lowering import lower
from msrel.engine.measures import demand_of, meets, wants_more
from msrel.model import LimitError, Model, ModelError
from msrel.model.errors import KeyPath, Problem
from msrel.model.laws import TwoState
from msrel.model.stages import refuse_plan
from msrel.ugf.budget import OverBudget
from msrel.ugf.levels import Array, Levels, Number, levels_of


class Logic(NamedTuple):
    """`root` is TRUE where the demand is met. Variable i is whether `names[i]` is up."""

    diagrams: Diagrams
    root: int
    names: Sequence[str]
    weights: Sequence[float]
    events: Sequence[Event]  # in the order of the model
    helpful: frozenset[str]  # those known never to do harm by being up


def logic_of(model: Model, beside: Logic | None = None) -> Logic:
    """With `beside`, which has the same events, equal functions get the same root."""
    refuse_plan(model, "this command")
    if model.type.has_modes:
        message = (
            "a system of switches has one structure for closing and another for opening; "
            "write one of them as a model of type 'flow', or use `msrel evaluate`"
        )
        _refuse(model, ("type",), message)
    model = spelt_out(model)
    ranks = {name: rank for rank, name in enumerate(beside.names)} if beside else {}
    wiring = _Wiring(model, ranks)
    tests = [wiring.demand_met(), *(test for test, _, _ in wiring.doubts)]
    weights = events_in_order(tests)
    ranks = ranks or {name: rank for rank, name in enumerate(weights)}
    diagrams = beside.diagrams if beside else Diagrams()
    root, *undefined = compile_tests(tests, wiring.circuit.gates, ranks, diagrams)
    for where, (_, path, reason) in zip(undefined, wiring.doubts, strict=True):
        if where != FALSE:
            _refuse(model, path, reason)
    return Logic(
        diagrams,
        root,
        list(ranks),
        [weights.get(name, 1.0) for name in ranks],
        [wiring.events[name] for name in wiring.kinds if name in wiring.events],
        frozenset(wiring.helpful),
    )


@contextmanager
def within_limits(model: Model) -> Iterator[None]:
    try:
        yield
    except (TooLarge, OverBudget) as excess:
        message = (
            f"the decision diagram of this system is too large ({excess}); take one block at a "
            "time with `--set system=NAME`, or use `msrel evaluate` for the figures"
        )
        raise LimitError([Problem(model.locate(("system",)), message)]) from None


class _Wiring:
    """Walks the engine's graph of a model, and makes a gate of each node."""

    def __init__(self, model: Model, ranks: dict[str, int]) -> None:
        self.circuit = Circuit()
        self.kinds = kinds_of(model)
        self.events: dict[str, Event] = {}
        self.helpful: set[str] = set()
        self.doubts: list[tuple[Gate, KeyPath, str]] = []  # where a formula may have no value
        self._model, self._ranks = model, ranks
        self._demand = demand_of(model)
        self._graph = lower(model, model.time)
        self._polarities = self._graph.polarities()
        self._gates: dict[Node, Gate] = {}
        self._shared = {node for node, uses in self._graph.uses.items() if uses > 1}
        for node in reversed(self._graph.order):
            if node in self._shared:
                self._shared.update(node.inputs)

    def demand_met(self) -> Gate:
        comparison, levels = self._demand.comparison, self._demand.levels
        if len(levels) > 1:
            usual = "at_least" if self._model.type.higher_is_better else "at_most"
            example = "X" if comparison == usual else f"'{{{comparison}: X}}'"
            message = (
                f"the demand has {len(levels):,} levels, and each gives the system another "
                f"structure; choose one with `--demand {example}`"
            )
            _refuse(self._model, ("demand",), message)
        for node in self._graph.order:
            self._gates[node] = self._built(node)
        return self.circuit.apply(
            lambda ours: Levels(meets(ours, comparison, levels[0]).astype(float)),
            self._gate(self._graph.root, ("system",)),
        )

    def _gate(self, node: Node, reader: KeyPath) -> Gate:
        if node not in self._gates:
            assert isinstance(node, Leaf)
            self._gates[node] = self._leaf(node, node.name, reader)
        return self._gates[node]

    def _built(self, node: Node) -> Gate:
        if isinstance(node, Choice):
            return self._chosen(node)
        operands = [self._gate(each, node.path) for each in node.inputs]
        if isinstance(node, Fold):
            return self.circuit.fold(node.operator, operands)
        if isinstance(node, Map):
            return self.circuit.apply(node.function, *self._checked(node, operands))
        assert isinstance(node, Compute)
        gate: Gate = node.method(self.circuit, operands)
        return gate

    def _checked(self, node: Map, operands: list[Gate]) -> list[Gate]:
        if undefined := node.undefined:
            reasons = []

            def flags(*levels: Levels) -> Levels:
                where, reason = undefined(*levels)
                reasons.append(reason)
                return Levels(where.astype(float))

            test = self.circuit.apply(flags, *operands)
            if test.levels.ticks.any():
                self.doubts.append((test, node.path, reasons[0]))
        return operands

    def _chosen(self, node: Choice) -> Gate:
        """A dependent element has an event for each of its cases."""
        selector, *options = node.inputs
        gates = [self._gate(selector, node.path)]
        for index, option in enumerate(options):
            assert isinstance(option, Leaf)
            gates.append(self._leaf(option, case_name(str(option.name), index), node.path))
        return self.circuit.scan(_Chooser([self.circuit.levels(gate) for gate in gates]), gates)

    def _leaf(self, leaf: Leaf, name: str | None, reader: KeyPath) -> Gate:
        levels = list(leaf.primitive.levels)
        if len(levels) == 1:
            return Gate(levels_of(levels))
        if name not in self.kinds:
            message = (
                "this block has chances of its own, so the states of the elements do not settle "
                "whether it works; use `msrel evaluate`, or put a two-state element in its place"
            )
            _refuse(self._model, reader or ("system",), message)
        if len(levels) > 2:
            message = (
                f"`{name}` has {len(levels):,} states, and paths, cuts and formulas need elements "
                "of two; give it a `performance` and an `availability`, or use `msrel evaluate`"
            )
            _refuse(self._model, _path_of(str(leaf.name), self._model), message)
        chances = np.asarray(leaf.primitive.probabilities, dtype=float).ravel().tolist()
        element = self._model.elements.get(str(leaf.name))
        by_level = element is not None and not isinstance(element.law, TwoState)
        if by_level and (levels[0] > levels[1]) == self._model.type.higher_is_better:
            levels, chances = levels[::-1], chances[::-1]
        self.events[name] = Event(name, self.kinds[name], up=chances[1], down=chances[0])
        rises = (levels[1] > levels[0]) == wants_more(self._demand.comparison)
        if self._polarities[leaf] == (1 if rises else -1):
            self.helpful.add(name)
        shared = frozenset([name] if leaf in self._shared else ())
        return Gate(levels_of(levels), event=name, rank=self._ranks.get(name, 0), shared=shared)


class _Chooser:
    """Reads which option applies, then the options. Holds that number and the option's level."""

    def __init__(self, inputs: Sequence[Sequence[Number]]) -> None:
        self._applying = np.array(inputs[0], dtype=np.int64) + 1
        self._inputs = inputs

    def start(self) -> Array:
        return np.zeros(2, dtype=np.int64)

    def step(self, states: Array, position: int, level: Array) -> Array:
        if position:
            states[:, 1] = np.where(states[:, 0] == position, level, states[:, 1])
        else:
            states[:, 0] = self._applying[level]
        return states

    def outcome(self, states: Array) -> Levels:
        return levels_of([self._inputs[option][level] for option, level in states.tolist()])


def _path_of(element: str, model: Model) -> KeyPath:
    """Where an element is defined. A copy, such as `train.2.pump.1`, has its original's place."""
    parts = [part for part in element.split(".") if not part.isdigit()]
    nowhere = model.locate(("elements",))
    paths = [("elements", name) for name in (element, element.rpartition(".")[0], *parts[-1:])]
    return next((path for path in paths if model.locate(path) != nowhere), ("elements",))


def _refuse(model: Model, path: KeyPath, message: str) -> NoReturn:
    raise ModelError([Problem(model.locate(path), message)])
