"""From a model with open decisions to the best plain model."""

from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.result import Optimum, conclude
from msrel.optimizer.search import optimize, search

__all__ = ["Control", "Optimum", "Outcome", "Problem", "Score", "conclude", "optimize", "search"]
