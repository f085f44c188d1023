"""Common cause groups."""

from dataclasses import dataclass

from msrel.model.laws import Event


@dataclass(frozen=True, slots=True)
class Group:
    """When the cause occurs, every member is at the failed level."""

    name: str
    members: tuple[str, ...]  # distinct names of elements
    cause: Event
