"""From a model to its result."""

from msrel.engine.evaluation import evaluate
from msrel.engine.result import Result

__all__ = ["Result", "evaluate"]
