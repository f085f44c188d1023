"""Things shared out among common cause groups, as in Levitin, example 6.36.

What the system does when some things are struck does not depend on the groups that struck them.
So it is solved once for each set of things, and a design is a mixture of those sets.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from msrel.engine.graph import Leaf, Node
from msrel.engine.laws import odds
from msrel.engine.lowering import lower
from msrel.engine.solver import Stuck, Undefined, Variant, solve
from msrel.loader.decisions.facets import texts_in
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.kinds.place import Placing
from msrel.loader.decisions.references import split_reference
from msrel.loader.decisions.space import Value, lazy_product, replaced
from msrel.model import Model, ModelError
from msrel.model.groups import Group
from msrel.model.laws import Chance
from msrel.model.processes import has_continuous
from msrel.optimizer.batches import Batch
from msrel.optimizer.batches.listing import Column, placings
from msrel.optimizer.batches.ranking import Ranking
from msrel.optimizer.batches.scoring import MOST_BUILDS, MOST_DESIGNS
from msrel.optimizer.control import Control
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array
from msrel.ugf.terms import Primitive

_MOST_MIXED = 10**9  # sets of struck groups, over all designs
_SETS_AT_ONCE = 256
_MOST_CELLS = 2**19
_EMPTY = ((), ())


def grouping_in(problem: Problem) -> int | None:
    """The part of the space with the most ways to share things among groups, if there is one."""
    parts = problem.space.parts
    found = [n for n, x in enumerate(parts) if isinstance(x, Placing) and _makes_groups(problem, x)]
    return max(found, key=lambda index: parts[index].count(), default=None)


def _makes_groups(problem: Problem, placing: Placing) -> bool:
    """Whether each of its places is a group, or is all the members of one, and nothing else."""
    section, *rest = placing.path
    if len(rest) != 1 or str(section).lower() != "decisions":
        return len(rest) == 1 and str(section).lower() == "ccgs"
    tree: Any = problem.designs.source.tree
    uses = [text for text in texts_in(tree) if split_reference(text, [str(rest[0])])]
    groups = tree.get(key_in(tree, "ccgs")) or {}
    members = [
        each.get(key_in(each, "members")) for each in groups.values() if isinstance(each, dict)
    ]
    places = [f"${rest[0]}.{n + 1}" for n in range(len(placing.holders))]
    is_plain = placing.distinct and not any(each.vanishes for each in placing.holders)
    return is_plain and sorted(uses) == sorted(places) and all(x in members for x in places)


def of_all(problem: Problem, part: int, control: Control) -> Iterator[Batch]:
    """Raises UnsuitedError. Stops if time is up."""
    parts = problem.space.parts
    placing = parts[part]
    assert isinstance(placing, Placing)
    rounds = problem.space.count() // placing.count()
    sets = placing.things.subsets
    is_small = problem.space.count() <= MOST_DESIGNS and rounds * sets <= MOST_BUILDS
    if not is_small:
        raise UnsuitedError
    columns = placings(placing)
    groups = np.sum([_is_group(column) for column in columns], axis=0)
    if rounds * (2.0**groups).sum() > _MOST_MIXED or sets > 4 * len(groups):
        raise UnsuitedError
    sources = [(lambda: [()]) if n == part else each.values for n, each in enumerate(parts)]
    for done, others in enumerate(lazy_product(sources), 1):
        grouping = _Grouping(problem, part, others, control)
        try:
            rows = grouping.rows(columns)
        except (ModelError, Stuck, Undefined):
            raise UnsuitedError from None
        except TimeoutError:
            return
        yield Batch(rows, np.arange(len(rows)), partial(grouping.design, columns), done / rounds)


def _is_group(column: Column) -> Array:
    is_group: Array = np.array([*(bool(x) for x, _ in column.values), False])[column.numbers]
    return is_group


class _Grouping:
    """For one value of all other decisions. Sets of things are numbered so that they add up."""

    def __init__(self, problem: Problem, part: int, others: Value, control: Control) -> None:
        self._problem, self._part, self._others, self._control = problem, part, others, control
        placing = problem.space.parts[part]
        assert isinstance(placing, Placing)
        self._placing, self._stock = placing, placing.things.stock
        self._own = [each.template.samples()[0] for each in placing.holders]
        self._groups: dict[tuple[int, Value], Group | None] = {}

    def design(self, columns: list[Column], row: int) -> Value:
        held = [values[numbers[row]] for values, numbers in columns if numbers[row] >= 0]
        return self._with(tuple(held if self._placing.distinct else sorted(held)))

    def rows(self, columns: list[Column]) -> Array:
        self._base = self._model(0, _EMPTY)
        ranking, inner = (
            Ranking(self._problem, self._base),
            next(self._placing.things.values(self._stock)),
        )
        self._members = [
            [self._members_of(((kind, inner[kind]),) * count) for count in range(most + 1)]
            for kind, most in enumerate(self._stock)
        ]
        worth = self._worth_of_sets(ranking)
        tables = [self._table(place, column) for place, column in enumerate(columns)]
        fixed = ranking.totals_of(self._base)
        rows, count = [], len(columns[0].numbers)
        for start in range(0, count, _MOST_CELLS // 8):
            self._pause()
            some = slice(start, start + _MOST_CELLS // 8)
            groups = np.stack([x[y.numbers[some]] for x, y in zip(tables, columns, strict=True)], 1)
            totals = np.tile(fixed, (len(groups), 1))
            totals[:, 0] += groups[..., 3].sum(axis=1)
            rows.append(ranking.rows(_mixed(groups, worth), totals))
        return np.concatenate(rows)

    def _with(self, value: Value) -> Value:
        return replaced(self._others, self._part, value)

    def _model(self, place: int, held: Value) -> Model:
        """Of a design in which only one place holds anything, and the other things are safe."""
        self._pause()
        if not self._placing.distinct:
            return self._problem.model(self._with((held,) if held[0] else ()))
        empty = [((), own) for own in self._own]
        held = held if held[0] else empty[place]
        return self._problem.model(self._with((*empty[:place], held, *empty[place + 1 :])))

    def _pause(self) -> None:
        self._control.advance(self._control.done)
        if self._control.expired():
            raise TimeoutError

    def _group(self, place: int, held: Value) -> Group | None:
        key = place if self._placing.distinct else 0, held
        if key not in self._groups:
            model, base = self._model(*key), self._base
            new = [each for each in model.groups if each not in base.groups]
            if len(new) > 1 or len(model.groups) != len(base.groups) + len(new):
                raise UnsuitedError
            plain = [each for each in new if isinstance(each, Group) and not each.protections]
            if plain != new or has_continuous(model):
                raise UnsuitedError
            self._groups[key] = plain[0] if plain else None
        return self._groups[key]

    def _members_of(self, share: Value, place: int = 0, own: Value = None) -> frozenset[str]:
        group = self._group(place, (share, self._own[0] if own is None else own)) if share else None
        return frozenset(self._base.elements.keys() & group.members if group else ())

    def _table(self, place: int, column: Column) -> Array:
        """For each value, and last for none: its set, the two sides of its cause, and its cost."""
        table = np.tile([0.0, 0.0, 1.0, 0.0], (len(column.values) + 1, 1))
        for at in np.unique(column.numbers).tolist():
            share, own = column.values[at] if at >= 0 else _EMPTY
            if share:
                counts = np.bincount([kind for kind, _ in share], minlength=len(self._stock))
                union = frozenset[str]().union(*map(list.__getitem__, self._members, counts))
                if self._members_of(share, place, own) != union:
                    raise UnsuitedError
                if group := self._group(place, (share, own)):
                    number = np.ravel_multi_index(tuple(counts), [n + 1 for n in self._stock])
                    table[at] = number, *odds(group.cause, self._base.time), group.cost or 0
            elif own and self._model(place, _EMPTY).groups != self._base.groups:
                raise UnsuitedError
        return table

    def _worth_of_sets(self, ranking: Ranking) -> Array:
        """[set, function]. Of things that are alike, the first few are struck."""
        causes = {
            f"\0{kind}.{count}": (kind, count, members[count] - members[count - 1])
            for kind, members in enumerate(self._members)
            for count in range(1, len(members))
        }
        groups = [
            Group(n, tuple(sorted(x)), Chance(0.5, 0.5)) for n, (*_, x) in causes.items() if x
        ]
        graph = lower(replace(self._base, groups=(*self._base.groups, *groups)), self._base.time)
        leaves = {x: causes[x.name] for x in graph.uses if isinstance(x, Leaf) and x.name in causes}
        sets, worth = np.array(list(product(*(range(n + 1) for n in self._stock)))), []
        for start in range(0, len(sets), _SETS_AT_ONCE):
            self._pause()
            some = sets[start : start + _SETS_AT_ONCE]
            laws: dict[Node, Primitive] = {
                leaf: Primitive(
                    (1, 0), np.array([some[:, kind] >= n, some[:, kind] < n], dtype=float)
                )
                for leaf, (kind, n, _) in leaves.items()
            }
            levels, probabilities = solve(graph, Budget(), Variant(laws=laws))
            found = probabilities @ ranking.worth(levels).T
            worth.append(np.broadcast_to(found, (len(some), found.shape[1])))
        return np.concatenate(worth)


def _mixed(groups: Array, worth: Array) -> Array:
    """The expected worth of each design, from [design, place, column of its table]."""
    is_group = groups[..., 0] > 0
    counts, expected = is_group.sum(axis=1), np.empty((len(groups), worth.shape[1]))
    for count in np.unique(counts).tolist():
        alike, at_once = np.flatnonzero(counts == count), max(_MOST_CELLS >> count, 1)
        for some in np.split(alike, range(at_once, len(alike), at_once)):
            own = groups[some][is_group[some]].reshape(len(some), count, 4)
            sets, chances = np.zeros((len(some), 1), dtype=np.intp), np.ones((len(some), 1))
            for struck, occurs, absent, _ in own.transpose(1, 2, 0)[..., None]:
                sets = np.hstack([sets, sets + struck.astype(np.intp)])
                chances = np.hstack([chances * absent, chances * occurs])
            expected[some] = (chances[:, None] @ worth[sets])[:, 0]
    return expected
