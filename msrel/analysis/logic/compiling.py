"""From gates to decision diagrams, in which only the distinctions that are used get a node."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from msrel.analysis.logic.circuit import Gate
from msrel.analysis.logic.diagrams import FALSE, MAX_NODES, TRUE, Diagrams, TooLarge
from msrel.engine.merging import distinct_rows
from msrel.ugf.levels import Array


def events_in_order(roots: Sequence[Gate]) -> dict[str, float]:
    """The events as the gates first read them, each with its weight in the nearest sum, or 1."""
    weights: dict[str, float] = {}
    seen: set[Gate] = set()
    stack = [(root, 1.0) for root in reversed(roots)]
    while stack:
        gate, weight = stack.pop()
        if gate not in seen:
            seen.add(gate)
            if gate.event is not None:
                weights.setdefault(gate.event, weight)
            stack += [
                (layer.operand, weight if layer.weight is None else layer.weight)
                for layer in reversed(gate.layers)
            ]
    return weights


def compile_tests(
    tests: Sequence[Gate], gates: Sequence[Gate], ranks: Mapping[str, int], diagrams: Diagrams
) -> list[int]:
    """The diagram of each test: a gate that is 0 or 1, and the operand of no other."""
    classes, tables = _minimised(tests, gates)
    roots: dict[Gate, int] = {}
    for gate in gates:
        if gate not in tables:
            continue
        nodes = [diagrams.terminal(value) for value in range(classes[gate].max() + 1)]
        for layer, table in zip(reversed(gate.layers), tables.pop(gate), strict=True):
            operand = layer.operand
            if operand.layers:
                selector = roots[operand]
                table = table[np.unique(classes[operand], return_index=True)[1]]
            elif operand.event is None:
                selector = FALSE
            else:
                selector = diagrams.node(ranks[operand.event], FALSE, TRUE)
            nodes = diagrams.select(selector, np.array(nodes)[table.T].tolist())
        [roots[gate]] = nodes
    return [roots[test] for test in tests]


def _minimised(
    tests: Sequence[Gate], gates: Sequence[Gate]
) -> tuple[dict[Gate, Array], dict[Gate, list[Array]]]:
    """For each gate, the class of each level, and its layers from the last with like states merged.

    Two levels are in one class if no reader can tell them apart, and two states are alike if they
    lead to the same classes. So all totals beyond the demand, or beyond reach of it, become one.
    """
    classes = {test: test.levels.ticks.astype(np.intp) for test in tests}
    readings: defaultdict[Gate, list[Array]] = defaultdict(list)
    tables: dict[Gate, list[Array]] = {}
    states = 0
    for gate in reversed(gates):
        if gate in readings:
            classes[gate] = distinct_rows(np.hstack(readings.pop(gate)))[1]
        if gate in classes:
            merged, tables[gate] = classes[gate], []
            for layer in reversed(gate.layers):
                rows, merged = distinct_rows(merged[layer.following.T])
                tables[gate].append(rows.T)
                if layer.operand.layers:
                    readings[layer.operand].append(rows.T)
                if (states := states + len(rows)) > MAX_NODES:
                    raise TooLarge("nodes", MAX_NODES)
    return classes, tables
