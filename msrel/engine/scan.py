"""The driver for ordered structures: it steps arrays of states and merges the equal ones."""

from collections.abc import Iterable
from functools import partial

import numpy as np

from msrel.engine.algebra import Machine
from msrel.engine.tables import Table, combine
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Terms, collect_pairs, relabel, worth_keeping


def scan(machine: Machine, steps: Iterable[tuple[int, Table]], budget: Budget) -> Table:
    """The outcome after each input in turn; the "levels" on the way are numbers of states."""
    states = machine.start()[None]
    table = Table(_numbered(np.ones((1, 1))))
    for position, operand in steps:
        count = operand.terms.levels.size
        budget.sort(len(states) * count, "states")
        budget.hold(states.size * count, "states")
        following = machine.step(
            np.tile(states, (count, 1)), position, np.arange(count).repeat(len(states))
        )
        states, index = distinct_rows(following)
        advance = partial(_advance, index=index.reshape(count, -1), size=len(states), budget=budget)
        table = combine(table, operand, advance, budget)
        keep = worth_keeping(table.terms.probabilities, budget)
        if keep is not None:
            states = states[keep]
            table = table._replace(terms=_numbered(table.terms.probabilities[..., keep]))
    return table._replace(terms=relabel(table.terms.probabilities, machine.outcome(states)))


def _advance(states: Terms, operand: Terms, index: Array, size: int, budget: Budget) -> Terms:
    return _numbered(
        collect_pairs(states.probabilities, operand.probabilities, index, size, budget)
    )


def _numbered(probabilities: Array) -> Terms:
    return Terms(Levels(np.arange(probabilities.shape[-1], dtype=float)), probabilities)


def distinct_rows(rows: Array) -> tuple[Array, Array]:
    """The different rows, and where each given one is among them."""
    _, first, index = np.unique(_keys(rows), return_index=True, return_inverse=True)
    return rows[first], index


def _keys(rows: Array) -> Array:
    """One sortable value for each row, equal only where the rows are."""
    if rows.dtype == object:
        numbers: dict[tuple[object, ...], int] = {}
        return np.array([numbers.setdefault(tuple(row), len(numbers)) for row in rows.tolist()])
    if rows.dtype.kind == "f":
        rows = rows + 0.0  # -0.0 has other bytes
    elif not rows.size or len(rows) > 16:
        lows = rows.min(axis=0).astype(np.int64)
        radixes = rows.max(axis=0) - lows + 1
        if np.log2(radixes).sum() < 62:
            keys: Array = (rows - lows) @ (radixes.cumprod() // radixes)
            return keys
    return np.ascontiguousarray(rows).view(f"V{rows.shape[1] * rows.itemsize}").ravel()
