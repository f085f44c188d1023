"""The results of many models that are much alike."""

from collections.abc import Collection
from dataclasses import replace
from itertools import islice

from msrel.engine import Result
from msrel.engine.evaluation import evaluate_for, maintained, result_of
from msrel.engine.figures import exact_figures
from msrel.engine.maintenance import Curves
from msrel.engine.modes import mean_figures
from msrel.engine.solver import Stuck, Undefined
from msrel.engine.stages import over_stages
from msrel.model import Model
from msrel.model.processes import has_continuous
from msrel.model.stages import all_requirements, stage_models
from msrel.model.switches import mode_models
from msrel.optimizer.blocks import BlockCache
from msrel.optimizer.series import series_figures
from msrel.optimizer.speeds import speed_figures
from msrel.ugf.terms import Terms

_MOST_CELLS = 20_000_000
OF_DEMAND = frozenset(("availability", "unavailability", "lole"))
OF_DISTRIBUTION = OF_DEMAND | {
    *("mean_performance", "conditional_mean"),
    *("deficiency", "eens", "deficiency_cost", "total_cost"),
}


class Evaluator:
    """Its results are right in `measures`, availability and the totals; read no other figure."""

    def __init__(self, measures: Collection[str]) -> None:
        self.measures = measures
        self._figures = {
            each.split(".", 2)[-1] if each.startswith("modes.") else each for each in measures
        }
        self._cache = BlockCache()
        self._system: Model | None = None
        self._curves: Curves = {}

    def result(self, model: Model) -> Result:
        if model.stages and not all_requirements(model) and self._figures <= OF_DISTRIBUTION:
            return over_stages({n: self.result(m) for n, m in stage_models(model).items()}, model)
        if model.maintenance:
            return maintained(model, self.result, self._curves_of(model))
        if self._figures <= OF_DISTRIBUTION and is_one_diagram(model) and not has_continuous(model):
            try:
                return self._result(model)
            except (Stuck, Undefined):
                pass  # the engine may find a way for the whole, and else it says why not
        return evaluate_for(model, self.measures)

    def _curves_of(self, model: Model) -> Curves:
        """Those of the last system, as long as only the order of its actions changes."""
        assert model.maintenance is not None
        plan = replace(model.maintenance, sequence=())
        system = replace(model, maintenance=plan)
        sizes = (each.size for each in self._curves.values())  # the first is the longest
        if system != self._system or sum(islice(sizes, 1)) * len(self._curves) > _MOST_CELLS:
            self._system, self._curves = system, {}
        return self._curves

    def _result(self, model: Model) -> Result:
        if model.type.has_modes:
            modes = {mode: self._result(each) for mode, each in mode_models(model).items()}
            return replace(result_of(mean_figures(modes), model), modes=modes)
        lowering = self._cache.lowering(model)
        if self._figures <= OF_DEMAND and (
            figures := series_figures(lowering) or speed_figures(lowering)
        ):
            return result_of(figures, model)
        levels, probabilities = lowering.solved()
        return result_of(exact_figures(Terms(levels, probabilities[0]), model), model)


# A model with anything beyond these, such as a plan over stages, has more to it than one diagram.
_ONE_DIAGRAM = frozenset(
    (
        *("elements", "system", "blocks", "groups", "type", "demand", "mode_demands", "time"),
        *(
            "period",
            "deficiency_price",
            "name",
            "description",
            "unit",
            "file",
            "warnings",
            "locate",
        ),
    )
)


def is_one_diagram(model: Model) -> bool:
    return not any(value for name, value in vars(model).items() if name not in _ONE_DIAGRAM)


def has_one_distribution(model: Model) -> bool:
    """One diagram with exact levels, and no modes."""
    return is_one_diagram(model) and not model.type.has_modes and not has_continuous(model)
