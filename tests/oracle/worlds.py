"""Visits every world: every combination of states that has a chance to occur.

The system is evaluated from the top once for each world. Whatever is random is drawn when first
needed, and an odometer over the draws moves on to the next world.
"""

from tests.oracle import groups
from tests.oracle.names import Names
from tests.oracle.numbers import ONE, ZERO, collect, number
from tests.oracle.registry import BLOCKS, LAWS, key_in
from tests.oracle.system_types import TYPES, type_of


class TooLargeError(Exception):
    """The model has more worlds than the caller allows."""


def distribution(model, held=None, most_worlds=100_000):
    """The system's `{level: probability}`, ascending.

    `held` maps a name to the state to hold it in. For a group or a protection that is True (the
    cause does not occur, the protection holds) or False. For an element it is a level, or a
    function from its `{level: probability}` to another, such as `only(levels)`; groups still
    strike it. An element of a counted block is named like `train.2.pump`.
    """
    return dict(sorted(collect(_Enumeration(model, held or {}).outcomes(most_worlds)).items()))


def only(levels):
    """Holds an element among `levels`, which keep their relative probabilities."""
    wanted = {number(level) for level in levels}

    def restrict(states):
        mass = sum(p for level, p in states.items() if level in wanted)
        if not mass:
            raise ValueError(f"the element is never at any of {levels}")
        return {level: p / mass for level, p in states.items() if level in wanted}

    return restrict


class Place:
    """What a block or a law sees of the present world."""

    def __init__(self, run, scope=(), block=None):
        self._run = run
        self._scope = scope
        self.block = block or {}
        self.type = TYPES[self.block["type"]] if "type" in self.block else run.type
        self.failed = run.type.failed
        self.time = run.time
        self.period = run.model.get("period")

    def level(self, block):
        """The level of one input: a name or a mapping."""
        (level,) = self.levels([block])
        return level

    def levels(self, blocks):
        """The levels of a list of inputs, with each count expanded."""
        found = []
        for block in blocks:
            if isinstance(block, dict):
                kind = key_in(BLOCKS, block)
                if kind is None:
                    raise NotImplementedError(f"no block function for {list(block)}")
                found.append(BLOCKS[kind](block[kind], Place(self._run, self._scope, block)))
            else:
                found += map(self._run.level, self._run.names.paths(block, self._scope))
        return found

    def spec(self, name):
        """The mapping that defines a name."""
        return self._run.names.spec((name,))

    def draw(self, outcomes):
        """One of `{outcome: probability}`, independent of all else, for a block's own chance."""
        return self._run.draw(outcomes)


class _Enumeration:
    def __init__(self, model, held):
        self.model = model
        self.held = held
        self.names = Names(model)
        self.type = type_of(model)
        self.time = number(model["time"]) if "time" in model else None
        self.own_states = {}
        self.protections = list(groups.beside_blocks(self.names, "protection"))
        named = model.get("ccgs", {}).items()
        self.strikes = [self._strikes(name, *self._listed(group)) for name, group in named]
        self.strikes += [self._strikes(None, *g) for g in groups.beside_blocks(self.names, "ccg")]

    def outcomes(self, most_worlds):
        # For each draw so far: the outcomes still to visit, the present one last.
        self.odometer = []
        for _ in range(most_worlds):
            self.depth, self.probability, self.known = 0, ONE, {}
            self.struck = groups.NOBODY.union(*map(self.draw, self.strikes))
            level = Place(self).level(self.model["system"])
            yield level, self.probability
            while self.odometer and len(self.odometer[-1]) == 1:
                self.odometer.pop()
            if not self.odometer:
                return
            self.odometer[-1].pop()
        raise TooLargeError(f"more than {most_worlds} worlds")

    def draw(self, outcomes):
        if self.depth == len(self.odometer):
            self.odometer.append([(o, self.probability * p) for o, p in outcomes.items() if p])
        outcome, self.probability = self.odometer[self.depth][-1]
        self.depth += 1
        return outcome

    def level(self, path):
        if path not in self.known:
            if not self.names.is_element(path):
                level = Place(self, self.names.scope_in(path)).level(self.names.spec(path))
            elif path in self.struck:
                level = self.type.failed
            else:
                level = self.draw(self._held_states(path))
            self.known[path] = level
        return self.known[path]

    def _held_states(self, path):
        states = self._states(path)
        hold = self.held.get(".".join(path))
        if hold is None:
            return states
        return hold(states) if callable(hold) else {number(hold): ONE}

    def _states(self, path):
        if path in self.own_states:
            return self.own_states[path]
        spec = self.names.spec(path)
        states = LAWS[key_in(LAWS, spec)](spec, Place(self, path[:-1]))
        if "given" not in spec:
            self.own_states[path] = states
        return states

    def _chance(self, name, typed):
        if name in self.held:
            return (ONE, ZERO) if self.held[name] else (ZERO, ONE)
        return groups.chance(typed, self.time)

    def _listed(self, spec):
        members = self.names.members(spec)
        return spec, members, lambda: self.names.size(spec["members"])

    def _strikes(self, name, group, members, size):
        if "probability" in group:
            covers = [(n, *self._listed(each)) for n, each in group.get("protections", {}).items()]
            covers += [(None, *each) for each in self.protections if each[0]["against"] == name]
            protections = [
                (cover, self._chance(own_name, groups.sized(spec["vulnerability"], own_size)))
                for own_name, spec, cover, own_size in covers
            ]
            cause = self._chance(name, groups.sized(group["probability"], size))
            return groups.by_one_cause(members, cause, protections)
        if groups.is_parametric(group):
            typed = self._split_unavailability(group, members)
        else:
            typed = dict(enumerate(group["subsets"], 1))
        return groups.by_subsets(members, {k: self._chance(name, q) for k, q in typed.items()})

    def _split_unavailability(self, group, members):
        """Leaves each member Q1 as its own unavailability, and returns the other Qk by k."""
        failed = self.type.failed
        down = self._states(members[0]).get(failed, ZERO)
        working = number(self.names.spec(members[0]).get("performance", 1))
        alone, *together = (down * share for share in groups.shares(group, len(members)))
        for member in members:
            self.own_states[member] = collect([(working, 1 - alone), (failed, alone)])
        return dict(enumerate(together, 2))
