"""`ccgs`: common cause groups."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from fractions import Fraction
from itertools import chain
from typing import Literal

from msrel.loader.events import EVENT
from msrel.loader.graph import Parts
from msrel.loader.hints import quoted
from msrel.loader.kinds import TEXT, list_of, named
from msrel.loader.naming import MEMBERS, count_places, declare
from msrel.loader.numbers import AMOUNT, PROBABILITY
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Fields, Key, Record
from msrel.model.errors import KeyPath
from msrel.model.groups import AnyGroup, Group, ParametricGroup, Protection, SubsetGroup
from msrel.model.laws import Switch, TwoState
from msrel.model.numbers import Amount

# Published alpha factors are rounded, and the model uses only their ratios.
_ALPHA_TOLERANCE = Fraction(1, 1000)


def _declare_protection(fields: Fields, path: KeyPath, reader: Reader) -> Fields:
    declare(reader, str(path[-1]), "protection", path)
    return fields


def _summing_to_one(factors: list[Amount], path: KeyPath, reader: Reader) -> list[Amount]:
    total = sum(map(Fraction, factors), Fraction())
    if abs(total - 1) > _ALPHA_TOLERANCE:
        message = f"the alpha factors sum to {float(total):.12g}, not 1"
        raise reader.report(path, f"{message}; list them all, from that of single failures")
    return factors


def _check_keys(fields: Fields, path: KeyPath, reader: Reader) -> Fields:
    if "protections" in fields and "probability" not in fields:
        message = "'protections' go only with 'probability'; move them to such a group"
        raise reader.report((*path, "protections"), message)
    return fields


_PROTECTION = Record(
    "a protection",
    [
        Key("members", MEMBERS, "What it covers; by default all members of the group."),
        Key("vulnerability", EVENT, "The probability that it gives way.", True, ("probability",)),
        Key("cost", AMOUNT, "The cost of the protection."),
        Key("description", TEXT, "A note on the protection."),
    ],
)
GROUP = Record(
    "a group",
    [
        Key("members", MEMBERS, "Elements or named blocks; all by default.", False, ("elements",)),
        Key("probability", EVENT, "The probability that the cause strikes all members."),
        Key(
            "protections",
            named(_PROTECTION.kind.then(_declare_protection)),
            "A member is spared if any protection that covers it holds.",
        ),
        Key("subsets", list_of(EVENT), "The probability for each set of 1, 2, ... members."),
        Key("beta", PROBABILITY, "The share of a member's failures that strike all members."),
        Key("mgl", list_of(PROBABILITY), "The multiple Greek letters: beta, gamma, ..."),
        Key(
            "alpha",
            list_of(PROBABILITY).then(_summing_to_one),
            "The share of failure events that strike 1, 2, ... members.",
        ),
        Key("description", TEXT, "A note on the group."),
    ],
    one_of=("probability", "subsets", "beta", "mgl", "alpha"),
).kind.then(_check_keys)


class GroupBuilder:
    """Turns groups as read into groups of elements, once the diagram is known."""

    def __init__(self, parts: Parts, in_use: Collection[str], reader: Reader) -> None:
        self.parts, self.in_use, self.reader = parts, in_use, reader
        self._shared_out: dict[str, str] = {}  # the parametric group of each element

    def build_all(self, read: Iterable[tuple[str, Fields, KeyPath]]) -> tuple[AnyGroup, ...]:
        groups = []
        for name, fields, path in read:
            with suppress(Reported):
                group = self._build(name, fields, path)
                if any(member in self.in_use for member in group.members):
                    groups.append(group)
                else:
                    message = f"no member of {quoted(name)} is in use, so it is left out"
                    self.reader.warn(path, f"{message}; check its members")
        return tuple(groups)

    def _elements(self, names: Iterable[str], path: KeyPath) -> tuple[str, ...]:
        found = self.parts.inside(names)
        count_places(self.reader, len(found), path)
        return tuple(name for name in found if name in self.parts.elements)

    def _used(self, names: Iterable[str]) -> tuple[str, ...]:
        return tuple(name for name in names if name in self.in_use)

    def _build(self, name: str, fields: Fields, path: KeyPath) -> AnyGroup:
        everything = [self._used(self.parts.elements)] if "members" not in fields else []
        members = self._elements(chain(*fields.get("members", everything)), path)
        if "probability" in fields:
            # Without a list the group covers every element, so none can be outside it.
            covered = self.parts.elements if everything else set(members)
            protections = [
                self._protection(key, each, members, covered, (*path, "protections", key))
                for key, each in fields.get("protections", {}).items()
            ]
            in_use = tuple(each for each in protections if each.members)
            return Group(name, self._used(members), fields["probability"], in_use, path=path)
        if "subsets" in fields:
            self._check_length(fields["subsets"], len(members), members, (*path, "subsets"))
            return SubsetGroup(name, members, tuple(fields["subsets"]), path=path)
        models: tuple[Literal["beta", "mgl", "alpha"], ...] = ("beta", "mgl", "alpha")
        model = next(model for model in models if model in fields)
        factors = [fields[model]] if model == "beta" else fields[model]
        self._check_identical(name, members, model, (*path, "members"))
        self._check_length(factors, len(members) - (model == "mgl"), members, (*path, model))
        return ParametricGroup(name, members, model, tuple(map(Fraction, factors)), path=path)

    def _protection(
        self,
        name: str,
        fields: Fields,
        members: tuple[str, ...],
        covered: Collection[str],
        path: KeyPath,
    ) -> Protection:
        spared: list[str] = [] if "members" in fields else list(members)
        for index, names in enumerate(fields.get("members", ())):
            inside = self._elements(names, path)
            found = [each for each in inside if each in covered]
            if inside and not found:
                message = f"{quoted(names[0])} is not in this group; add it to the group's members"
                self.reader.report((*path, "members", index), message)
            spared += found
        used = self._used(dict.fromkeys(spared))
        if spared and not used:
            message = f"nothing that {quoted(name)} covers is in use, so it is left out"
            self.reader.warn(path, f"{message}; check its members")
        return Protection(name, used, fields["vulnerability"], fields.get("cost"))

    def _check_length(
        self, values: Collection[object], most: int, members: tuple[str, ...], path: KeyPath
    ) -> None:
        if len(values) > most:
            message = f"a group of {len(members)} takes at most {most} of these, not {len(values)}"
            raise self.reader.report(path, f"{message}; remove some, or add members")

    def _check_identical(
        self, group: str, members: tuple[str, ...], model: str, path: KeyPath
    ) -> None:
        if len(members) < 2:
            raise self.reader.report(path, f"{model!r} needs at least 2 members; add some")
        first = self.parts.elements[members[0]].law
        for name in members:
            law = self.parts.elements[name].law
            if not isinstance(law, TwoState | Switch) or law != first:
                fault = f"differs from {members[0]!r}"
                if not isinstance(law, TwoState | Switch):
                    fault = "is not given as a two-state element"
                message = f"{model!r} needs identical two-state members, but {name!r} {fault}"
                raise self.reader.report(path, f"{message}; make them alike, or use 'subsets'")
            if (other := self._shared_out.setdefault(name, group)) != group:
                message = f"the failures of {name!r} are already shared out by {other!r}"
                raise self.reader.report(path, f"{message}; use 'subsets' for one of the groups")
