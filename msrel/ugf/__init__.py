"""Universal generating functions and their operators. Nothing here knows of models."""

from msrel.ugf.distribution import Distribution

__all__ = ["Distribution"]
