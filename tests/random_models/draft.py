"""A model under construction, and the registries of what can go into it.

A block maker takes the draft and returns a block, asking the draft for its inputs. A law maker
takes the draft and returns an element's mapping. `when` says which drafts a maker suits.
"""

import math
from collections.abc import Callable
from copy import deepcopy
from decimal import Decimal
from typing import NamedTuple

from tests.oracle.system_types import TYPES

PALETTES = {
    "whole": [0, 1, 2, 3, 5],
    "tens": [10, 20, 25, 40, 60],
    "decimal": [0.1, 0.2, 0.3, 0.7, 0.8, 1.5],
    "infinite": [0, 1, 2.5, 4, math.inf],
    "negative": [-3, -0.5, 0, 1, 2.5],
    "wide": [0.001, 0.002, 1, 1e9],
}
PROBABILITIES = [0.5, 0.9, 0.1, 0.25, 0.7, 0.99, 0.03, 0.6, 1e-12, 0.999999999999, 0, 1]
DEEPEST = 3


class Maker(NamedTuple):
    make: Callable
    weight: float
    when: Callable


BLOCK_MAKERS = {}
LAW_MAKERS = {}


def _registrar(table):
    def register(name, weight=1, when=lambda draft: True):
        def add(make):
            table[name] = Maker(make, weight, when)
            return make

        return add

    return register


block_maker = _registrar(BLOCK_MAKERS)
law_maker = _registrar(LAW_MAKERS)


class Draft:
    def __init__(self, rng):
        self.rng = rng
        self.type = rng.choice(["flow", *TYPES])
        self.on_lattice = not self.type.startswith("task")
        # Off the lattice, levels within 1e-12 may merge, and 1 / sum(1/g) needs g >= 0.
        unfit = () if self.on_lattice else ("wide", "negative")
        if self.type == "time":
            unfit = ("negative",)
        self.palette = rng.choice([name for name in PALETTES if name not in unfit])
        self.time = rng.choice([None, None, None, None, 0, 0.001, 10, 10, 150])
        self.elements = {}
        self.blocks = {}
        # The finished names of the model, then those of each counted block being made.
        self.scopes = [[]]
        self._room = rng.randint(3, 8)
        self._depth = 0

    def model(self, system):
        model = {"type": self.type, "elements": self.elements, "system": system}
        if self.blocks:
            model["blocks"] = self.blocks
        if self.time is not None:
            model["time"] = self.time
        return model

    def chance(self, probability):
        return self.rng.random() < probability

    def performance(self):
        """A level for a two-state element: only `states` may hold a negative one."""
        return abs(self.rng.choice(PALETTES[self.palette]))

    def finite_level(self):
        return self.rng.choice([level for level in PALETTES[self.palette] if level != math.inf])

    def probability(self):
        return self.rng.choice(PROBABILITIES)

    def shares(self, count):
        """Decimals that sum to exactly 1."""
        choices = ["0.1", "0.2", "0.25", "0.05", "0.3", "0.15", "1e-12", "0"]
        parts = [Decimal(self.rng.choice(choices)) / max(1, count // 2) for _ in range(count - 1)]
        parts = [round(part, 13) for part in parts]
        parts.append(1 - sum(parts))
        self.rng.shuffle(parts)
        return [float(part) for part in parts]

    def table(self, levels):
        return dict(zip(levels, self.shares(len(levels)), strict=True))

    def states(self):
        levels = sorted({*PALETTES[self.palette], float(TYPES[self.type].failed)})
        states = self.table(self.rng.sample(levels, self.rng.choice([1, 2, 2, 3, 3, 4])))
        if self.chance(0.2):
            states[self.rng.choice(list(states))] = "rest"
        return states

    def typed(self, block):
        """The block, now and then with a type of its own."""
        if self.type == "time" or not self.chance(0.2):
            return block
        kinds = ["flow", "flow-single-path"]
        if self.palette not in ("wide", "negative"):
            kinds += ["task-shared", "task-competing"]
        kind = self.rng.choice(kinds)
        self.on_lattice &= not kind.startswith("task")
        return block | {"type": kind}

    def allows(self, kind):
        return BLOCK_MAKERS[kind].when(self)

    def block(self, kind=None):
        """A new unnamed block."""
        self._depth += 1
        block = (BLOCK_MAKERS[kind] if kind else self._pick(BLOCK_MAKERS)).make(self)
        self._depth -= 1
        return block

    def input(self):
        """One input: a name or a block."""
        return self.block() if self._may_nest() and self.chance(0.3) else self.name()

    def inputs(self, count):
        """A list of about `count` entries, none twice. An entry may stand for several copies."""
        entries, taken = [], set()
        for _ in range(count):
            entry = self._counted() if self._room > 0 and self.chance(0.2) else self.input()
            if isinstance(entry, dict):
                entries.append(entry)
            elif taken.isdisjoint(self.copies(entry)):
                taken.update(self.copies(entry))
                entries.append(entry)
        return entries

    def distinct_inputs(self, count):
        """Exactly `count` single inputs, none twice."""
        entries = []
        while len(entries) < count:
            entry = self.input()
            entries.append(self.element() if entry in entries else entry)
        return entries

    def name(self):
        """The name of one thing, new or already in use."""
        if self.scopes[-1] and self.chance(0.25 if self._room > 0 else 0.85):
            return self._one_of(self.scopes[-1])
        if self._may_nest() and self.chance(0.25):
            return self._define(self.blocks, "b", self.block())
        return self.element()

    def element(self, spec=None, count=1):
        """The name of a new element, by default with any law."""
        self._room -= count
        if spec is None and self.elements and self.chance(0.2):
            twin = self.rng.choice(list(self.elements.values()))
            if "given" not in twin:
                spec = {key: deepcopy(value) for key, value in twin.items() if key != "count"}
        if spec is None:
            spec = self._pick(LAW_MAKERS).make(self)
            if self.chance(0.1):
                spec["cost"] = self.rng.choice([0.1, 2, 7.5])
        return self._define(self.elements, "e", spec | ({"count": count} if count > 1 else {}))

    def source(self):
        """A name to depend on: one in sight, or a new one that may stay outside the diagram."""
        in_sight = [name for scope in self.scopes for name in scope]
        if in_sight and self.chance(0.6 if self._room > 0 else 0.95):
            return self._one_of(in_sight)
        scopes, self.scopes = self.scopes, self.scopes[:1]
        name = self.name()
        self.scopes = scopes
        return name

    def copies(self, name):
        count = (self.elements | self.blocks).get(name, {}).get("count")
        return [f"{name}.{index + 1}" for index in range(count)] if count else [name]

    def _counted(self):
        count = self.rng.choice([2, 2, 3])
        if not (self._may_nest() and self.chance(0.4)):
            return self.element(count=count)
        self._room -= count
        self.scopes.append([])
        block = self.block()
        self.scopes.pop()
        return self._define(self.blocks, "b", block | {"count": count})

    def _one_of(self, names):
        return self.rng.choice(self.copies(self.rng.choice(names)))

    def _may_nest(self):
        return self._depth < DEEPEST and self._room > -1

    def _define(self, section, prefix, spec):
        name = f"{prefix}{len(section) + 1}"
        section[name] = spec
        self.scopes[-1].append(name)
        return name

    def _pick(self, makers):
        fit = [maker for _, maker in sorted(makers.items()) if maker.when(self)]
        return self.rng.choices(fit, [maker.weight for maker in fit])[0]
