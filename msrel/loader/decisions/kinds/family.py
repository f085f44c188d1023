"""What a kind of decision declares."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from msrel.loader.decisions.space import Space
from msrel.loader.kinds import TEXT, Kind, Schema, unread
from msrel.loader.records import Fields, Record
from msrel.model.errors import KeyPath

if TYPE_CHECKING:
    from msrel.loader.decisions.reading import Reading


class Site(NamedTuple):
    path: KeyPath  # of the decision's body in the problem file
    place: KeyPath  # of its value in a design; see `places`
    reading: "Reading"


class DecisionKind(NamedTuple):
    """The first key of `record` selects the kind. `build` gets what that has read."""

    record: Record
    build: Callable[[Fields, Site], Space]


def alternatives(schema: Schema) -> Kind:
    """A value that is left as (tree, path), for `Reading.template` to find the decisions in."""
    return unread(Kind(TEXT.read, schema))
