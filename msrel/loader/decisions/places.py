"""What the format means by a place in a model, as far as decisions need to know.

A place is the path that a value will have in a design, with the format's keys in lower case.
"""

from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

FAILED: Tree = {"parallel": []}

COMBINATIONS = ("series", "parallel", "sum", "min", "max")
_INPUT_LISTS = (*COMBINATIONS, "of", "in", "out", "versions", "hardware")
_OTHER_LISTS = (
    "units",
    "links",
    "transmitters",
    "nodes",
    "members",
    "changes",
    "schedule",
    "sequence",
)
BY_NAME = ("weights", "delays")  # mappings whose keys are inputs of the same block
_IN_ORDER = ("of", "in", "out", "versions", "nodes", "sequence")
_WHOLE = ("count", "k", "m", "f", "size", "concurrency")


def holds_block(place: KeyPath) -> bool:
    """Whether text here names an element or a block of the diagram."""
    if not place or place[0] not in ("system", "blocks"):
        return False
    if len(place) <= 2:
        return len(place) == (1 if place[0] == "system" else 2)
    *_, outer, parent, last = place
    if isinstance(last, int):
        return parent in _INPUT_LISTS or outer == "nodes" or (outer == "links" and last == 2)
    if parent in ("supplies", "nodes"):
        return True
    return last in ("unit", "needs", "element") if isinstance(parent, int) else last == "link"


def holds_action(place: KeyPath) -> bool:
    return place[:2] == ("maintenance", "sequence")


def is_input_entry(place: KeyPath) -> bool:
    return isinstance(place[-1], int) and holds_block(place)


def has_slots(place: KeyPath, length: int) -> bool:
    """Whether the list at this place is a link or a side of a bridge, written out in full."""
    if place[-2:] in (("bridge", "in"), ("bridge", "out")):
        return length == 2
    return place[-2:-1] == ("links",) and length == 3


def holds_list(place: KeyPath) -> bool:
    return place[-1] in (*_INPUT_LISTS, *_OTHER_LISTS) and not holds_block(place)


def holds_whole_number(place: KeyPath) -> bool:
    return place[-1] in _WHOLE


def order_matters(place: KeyPath) -> bool:
    """For the entries of the list at this place."""
    return place[-1] in _IN_ORDER and place[-2:] != ("k_of_n", "of")


def is_unordered(place: KeyPath) -> bool:
    """Whether the order of the list at this place surely means nothing."""
    return len(place) > 1 and place[-1] in (*COMBINATIONS, "members") and place[0] != "decisions"


def holds_definition(place: KeyPath) -> bool:
    """Whether a common cause group or a protection is defined here."""
    return place[0] == "ccgs" and (len(place) == 2 or place[-2] == "protections")


def list_at(place: KeyPath) -> KeyPath:
    """The list that the entries of a decision at this place go into."""
    return place[:-1] if isinstance(place[-1], int) else place


def when_empty(place: KeyPath) -> list[Tree]:
    """What puts the list at this place at the failed level, if nothing is chosen for it."""
    if place[-2:] == ("resource_limited", "units"):
        return [{"unit": FAILED, "needs": {}}]
    return [FAILED] if place[-1] in ("series", "sum", "min", "max", "hardware") else []
