"""The results of many models that are much alike."""

from dataclasses import replace

from msrel.engine import Result
from msrel.engine.evaluation import evaluate_for
from msrel.model import Model
from msrel.model.demand import Requirement


class Evaluator:
    def __init__(self, wanted: tuple[Requirement, ...]) -> None:
        self.wanted = wanted

    def result(self, model: Model) -> Result:
        return evaluate_for(model, [each.measure for each in self.wanted])
