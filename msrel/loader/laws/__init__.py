"""The laws of elements. To add one, write a file with a `LawFamily` and list it here."""

from msrel.loader.laws import continuous, dependent, growth, markov, replacement, states, two_state
from msrel.loader.laws.family import Laws

LAWS = Laws(
    two_state.FAMILY,
    states.FAMILY,
    markov.FAMILY,
    continuous.FAMILY,
    dependent.FAMILY,
    growth.FAMILY,
    replacement.FAMILY,
)
