"""Groups as read, turned into groups of elements."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import chain
from typing import Any, Literal, NamedTuple

from msrel.loader.enclosures import with_names
from msrel.loader.graph import Parts
from msrel.loader.hints import quoted, suggest
from msrel.loader.naming import count_places
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Fields
from msrel.loader.sizes import BySize, at_size
from msrel.model.errors import KeyPath
from msrel.model.groups import AnyGroup, Group, ParametricGroup, Protection, SubsetGroup
from msrel.model.laws import NEVER, Switch, TwoState


class _Draft(NamedTuple):
    """A group or a protection as read, with the elements that it is over."""

    name: str
    fields: Fields
    path: KeyPath
    members: tuple[str, ...]
    size: int  # for tables by size: of the entries in use, where a block is one


class GroupBuilder:
    """For when the diagram is known."""

    def __init__(self, parts: Parts, in_use: Collection[str], reader: Reader) -> None:
        self.parts, self.in_use, self.reader = parts, in_use, reader
        self._shared_out: dict[str, str] = {}  # the parametric group of each element
        self._against: dict[str, list[_Draft]] = {}  # protections beside blocks, by their group

    def build_all(self, read: Sequence[tuple[str, Fields, KeyPath]]) -> tuple[AnyGroup, ...]:
        groups = []
        beside = self._beside_blocks({name: fields for name, fields, _ in read})
        for name, fields, path in read:
            with suppress(Reported):
                listed = fields.get("members", [self._used(self.parts.elements)])
                group = self._build(self._draft(name, fields, path, _one_by_one(listed)))
                if any(member in self.in_use for member in group.members):
                    groups.append(group)
                else:
                    message = f"no member of {quoted(name)} is in use, so it is left out"
                    self.reader.warn(path, f"{message}; check its members")
        for draft in beside:
            with suppress(Reported):
                groups.append(self._build(draft))
        return tuple(groups)

    def _beside_blocks(self, declared: Mapping[str, Fields]) -> list[_Draft]:
        """The groups. The protections are set aside for the groups that they are against."""
        enclosures = [
            enclosure
            for owner, own in self.reader.enclosures.items()
            if owner is None or owner in self.in_use
            for enclosure in own
        ]
        groups = []
        for name, enclosure in with_names(enclosures, self.reader.names.entries):
            draft = self._draft(name, enclosure.fields, enclosure.path, enclosure.inputs)
            if not draft.size:
                continue
            if enclosure.key == "protection":
                self._set_aside(draft, declared)
            else:
                groups.append(draft._replace(fields=_fitted(draft.fields, len(draft.members))))
        return groups

    def _set_aside(self, protection: _Draft, declared: Mapping[str, Fields]) -> None:
        group, path = protection.fields["against"], (*protection.path, "against")
        entry = self.reader.names.get(group)
        if group in declared and "probability" in declared[group]:
            self._against.setdefault(group, []).append(protection)
        elif group in declared:
            message = f"protections go only with 'probability', which {quoted(group)} lacks"
            self.reader.report(path, f"{message}; name such a group")
        elif not entry or entry.what != "group":  # or else the group has a mistake of its own
            advice = suggest(group, list(declared), "define it under 'ccgs'")
            self.reader.report(path, f"no group is named {quoted(group)}; {advice}")

    def _draft(
        self, name: str, fields: Fields, path: KeyPath, entries: Iterable[Iterable[str]]
    ) -> _Draft:
        inside = [self._elements(names, path) for names in entries]
        size = sum([any(map(self.in_use.__contains__, elements)) for elements in inside])
        return _Draft(name, fields, path, tuple(dict.fromkeys(chain(*inside))), size)

    def _elements(self, names: Iterable[str], path: KeyPath) -> tuple[str, ...]:
        found = self.parts.inside(names)
        count_places(self.reader, len(found), path)
        return tuple([name for name in found if name in self.parts.elements])

    def _used(self, names: Iterable[str]) -> tuple[str, ...]:
        return tuple([name for name in names if name in self.in_use])

    def _value(self, draft: _Draft, key: str) -> Any:
        if not draft.size and isinstance(draft.fields.get(key), BySize):
            return None  # it is left out
        return at_size(draft.fields, key, draft.size, draft.path, self.reader)

    def _build(self, draft: _Draft) -> AnyGroup:
        name, fields, path, members, _ = draft
        cost = self._value(draft, "cost")
        if "probability" in fields:
            cause, protections = self._value(draft, "probability"), self._protections(draft)
            return Group(name, self._used(members), cause, protections, cost=cost, path=path)
        if "subsets" in fields:
            self._check_length(fields["subsets"], len(members), members, (*path, "subsets"))
            return SubsetGroup(name, members, tuple(fields["subsets"]), cost=cost, path=path)
        models: tuple[Literal["beta", "mgl", "alpha"], ...] = ("beta", "mgl", "alpha")
        model = next(model for model in models if model in fields)
        typed = [fields[model]] if model == "beta" else fields[model]
        self._check_identical(name, members, model, (*path, "members"))
        self._check_length(typed, len(members) - (model == "mgl"), members, (*path, model))
        factors = tuple(map(Fraction, typed))
        return ParametricGroup(name, members, model, factors, cost=cost, path=path)

    def _protections(self, group: _Draft) -> tuple[Protection, ...]:
        # Without a list the group covers every element, so none can be outside it.
        covered = set(group.members) if "members" in group.fields else self.parts.elements
        drafts = [
            self._listed_protection(name, fields, group, covered)
            for name, fields in group.fields.get("protections", {}).items()
        ]
        for draft in self._against.get(group.name, ()):
            if not any(member in covered for member in draft.members):
                message = f"nothing in this block is a member of {quoted(group.name)}"
                self.reader.report((*draft.path, "against"), f"{message}; add it to the members")
            drafts.append(draft)
        protections = []
        for draft in drafts:
            if spared := self._used([each for each in draft.members if each in covered]):
                values = self._value(draft, "vulnerability"), self._value(draft, "cost")
                protections.append(Protection(draft.name, spared, *values))
            elif any(each in covered for each in draft.members):
                message = f"nothing that {quoted(draft.name)} covers is in use, so it is left out"
                self.reader.warn(draft.path, f"{message}; check its members")
        return tuple(protections)

    def _listed_protection(
        self, name: str, fields: Fields, group: _Draft, covered: Collection[str]
    ) -> _Draft:
        path = (*group.path, "protections", name)
        if "members" not in fields:
            return _Draft(name, fields, path, group.members, group.size)
        for index, names in enumerate(fields["members"]):
            inside = self._elements(names, path)
            if inside and not any(each in covered for each in inside):
                message = f"{quoted(names[0])} is not in this group; add it to the group's members"
                self.reader.report((*path, "members", index), message)
        return self._draft(name, fields, path, _one_by_one(fields["members"]))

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


def _one_by_one(members: Iterable[Iterable[str]]) -> list[list[str]]:
    return [[name] for names in members for name in names]


def _fitted(fields: Fields, members: int) -> Fields:
    """One member shares its failures with nobody, and sets larger than a group do not exist."""
    if "subsets" in fields:
        return Fields(fields, subsets=fields["subsets"][:members])
    if members == 1 and "probability" not in fields:
        return Fields(cost=fields.get("cost"), probability=NEVER)
    return fields
