"""Loading models from text."""

from textwrap import dedent

import pytest

from msrel.loader import apply_overrides, build, parse_bytes
from msrel.model import ModelError

TWO = "elements: {a: {availability: 0.9}, b: {availability: 0.8}}\n"


def model(text, *overrides):
    return build(apply_overrides(parse_bytes(dedent(text).encode(), "m.yaml"), overrides))


def mistakes(text, *overrides):
    with pytest.raises(ModelError) as caught:
        model(text, *overrides)
    return [str(problem) for problem in caught.value.problems]


def mistake(text, *overrides):
    """The one message: a second would be a cascade."""
    [message] = mistakes(text, *overrides)
    return message
