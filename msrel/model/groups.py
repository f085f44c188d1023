"""Common cause groups. Members are distinct names of elements."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, TypeAlias

from msrel.model.errors import KeyPath
from msrel.model.laws import Event
from msrel.model.numbers import Amount


@dataclass(frozen=True, slots=True)
class Protection:
    """Spares its members from the cause of its group, unless it gives way."""

    name: str
    members: tuple[str, ...]
    gives_way: Event
    cost: Amount | None = None


@dataclass(frozen=True, slots=True)
class Group:
    """When the cause occurs, every member that no protection spares is at the failed level."""

    name: str
    members: tuple[str, ...]
    cause: Event
    protections: tuple[Protection, ...] = ()
    cost: Amount | None = field(default=None, kw_only=True)
    path: KeyPath = field(default=(), compare=False, kw_only=True)


@dataclass(frozen=True, slots=True)
class SubsetGroup:
    """Each particular set of k members is struck by its own event, of law `subsets[k - 1]`."""

    name: str
    members: tuple[str, ...]
    subsets: tuple[Event, ...]  # at most one for each member; larger sets are never struck
    cost: Amount | None = field(default=None, kw_only=True)
    path: KeyPath = field(default=(), compare=False, kw_only=True)


@dataclass(frozen=True, slots=True)
class ParametricGroup:
    """Identical two-state members, whose own failure is shared out among subset events.

    An element is in at most one such group. `factors` are as typed: one for `beta`, up to one
    fewer than the members for `mgl`, and up to as many for `alpha`; those left out are 0.
    """

    name: str
    members: tuple[str, ...]
    model: Literal["beta", "mgl", "alpha"]
    factors: tuple[Fraction, ...]
    cost: Amount | None = field(default=None, kw_only=True)
    path: KeyPath = field(default=(), compare=False, kw_only=True)


AnyGroup: TypeAlias = Group | SubsetGroup | ParametricGroup


def costs_of(groups: Iterable[AnyGroup]) -> list[Amount]:
    """Every cost that is given, of the groups and of their protections."""
    costs: list[Amount | None] = []
    for group in groups:
        costs.append(group.cost)
        if isinstance(group, Group):
            costs += [each.cost for each in group.protections]
    return [cost for cost in costs if cost is not None]
