"""The laws of elements. To add one, write a file with a `LawFamily` and list it here."""

from msrel.loader.laws import dependent, states, two_state
from msrel.loader.laws.family import Laws

LAWS = Laws(
    two_state.FAMILY,
    states.FAMILY,
    dependent.FAMILY,
)
