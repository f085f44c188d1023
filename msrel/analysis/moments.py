"""The one moment of a plan at which a question about an unchanging system is put."""

from typing import NamedTuple

from msrel.engine.evaluation import evaluate_for
from msrel.engine.maintenance import lived
from msrel.loader.hints import suggest
from msrel.model import Model, ModelError
from msrel.model.errors import Problem
from msrel.model.stages import is_absent, stage_models


class Moment(NamedTuple):
    """`stage` is set for a plan over stages, and `time` for a life with maintenance."""

    model: Model
    stage: str | None = None
    time: float | None = None

    def present(self) -> list[str]:
        """The elements that are there."""
        elements = self.model.elements
        return [n for n in elements if not is_absent(elements[n])] if self.stage else list(elements)


def moment_of(model: Model, measure: str, stage: str | None) -> Moment:
    """Unless a stage is named, the moment from which `evaluate` takes the measure."""
    if stage is None and model.stages:
        stage = _worst_stage(model, measure)
    model = at_stage(model, stage)
    if model.maintenance:
        aged, life = lived(model)
        return Moment(aged, stage, life.least_at)
    return Moment(model, stage)


def at_stage(model: Model, stage: str | None) -> Model:
    """One stage of a plan as a plain model; the model itself if none is named."""
    if stage is None:
        return model
    if stage not in (names := [each.name for each in model.stages]):
        advice = suggest(stage, names) if names else "leave out --stage"
        message = f"this model has no stage {stage!r}; {advice}"
        raise ModelError([Problem(model.locate(("stages",)), message)])
    return stage_models(model)[stage]


def _worst_stage(model: Model, measure: str) -> str:
    result = evaluate_for(model)
    assert result.worst_stage is not None
    if measure == "availability":
        return result.worst_stage
    worst = getattr(result, measure)
    matching = (name for name, each in result.stages.items() if getattr(each, measure) == worst)
    return next(matching, result.worst_stage)
