"""Every option of one stage: its decisions, what it takes, and how it performs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from msrel.engine.evaluation import amounts
from msrel.engine.lowering import lower
from msrel.engine.scenarios import solve_entangled
from msrel.engine.solver import Stuck, Undefined
from msrel.loader.decisions import places
from msrel.loader.decisions.designs import Designs
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.problem import build_problem
from msrel.loader.decisions.space import Value
from msrel.model import LimitError, Model, ModelError
from msrel.model.blocks import Combination
from msrel.model.open import OpenModel
from msrel.model.processes import has_continuous
from msrel.model.stages import stage_models
from msrel.model.switches import mode_models
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.stages.splitting import Stage, list_key
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, align, distinct
from msrel.ugf.terms import Terms

MOST_CELLS = 30_000_000
WHOLE = ""  # the one mode of a system that is not of switches


class Spread(NamedTuple):
    """Distributions over the same ascending levels; the batches hold a row for each option."""

    levels: Levels
    batches: Iterable[Array]


class Options(NamedTuple):
    """`uses[option] @ prices[total]` is how much an option takes of the cost or of a resource."""

    values: Sequence[Value]  # of the stage's own decisions
    uses: Array | None  # None if each option has a price of its own
    prices: Sequence[Mapping[str, Fraction]]
    spreads: Mapping[str, Spread]
    invalid: Sequence[Value] = ()
    rows: Mapping[str, Array] | None = None  # by mode, where options share rows of its spread


def loaded(stage: Stage) -> Model:
    try:
        return build_problem(stage.document)
    except ModelError:
        raise UnsuitedError from None


def modes_of(model: Model) -> dict[str, Model]:
    """Each phase of a plan has modes of its own."""
    if model.stages:
        return {
            mode_name(phase, mode): each
            for phase, in_phase in stage_models(model).items()
            for mode, each in modes_of(in_phase).items()
        }
    return mode_models(model) if model.type.has_modes else {WHOLE: model}


def mode_name(phase: str | None, mode: str) -> str:
    return mode if phase is None else f"{phase}.{mode}"


def operator_of(block: Combination, model: Model) -> str:
    system_type = block.type or model.type
    return {"series": system_type.series, "parallel": system_type.parallel}.get(
        block.kind, block.kind
    )


def terms_of(model: Model) -> Terms:
    if has_continuous(model):
        raise UnsuitedError
    try:
        levels, rows = solve_entangled(lower(model, model.time), Budget())
    except (Stuck, Undefined, ModelError):
        raise UnsuitedError from None
    return Terms(levels, rows[0] / rows[0].sum())


def prices_of(model: Model) -> dict[str, Fraction]:
    """As the decimals that they print as."""
    cost, resources = amounts(model)
    totals = resources | {"cost": cost or 0.0}
    for phase, each in stage_models(model).items():
        cost, resources = amounts(each)
        own = resources | {"cost": cost or 0.0}
        totals |= {f"stages.{phase}.{name}": amount for name, amount in own.items()}
    if not np.isfinite(list(totals.values())).all():
        raise UnsuitedError
    return {name: Fraction(repr(amount)) for name, amount in totals.items()}


def one_by_one(stage: Model, each_time: Callable[[], None]) -> Options:
    """Each option is built and solved as a model."""
    if not isinstance(stage, OpenModel):
        return _gathered([()], [_measured(stage)])
    values, measured, invalid = [], [], []
    for value in stage.designs.space.values():
        each_time()
        try:
            model = model_of(stage.designs, value)
        except LimitError:
            raise UnsuitedError from None
        except ModelError:
            invalid.append(value)
        else:
            values.append(value)
            measured.append(_measured(model))
    if not values:
        raise UnsuitedError
    return _gathered(values, measured)._replace(invalid=invalid)


def model_of(designs: Designs, value: Value) -> Model:
    design = designs.build(value)
    tree: Any = design.document.tree
    system = tree[key_in(tree, "system")]
    entries = system[list_key(system)]
    if not entries or entries[0] is places.FAILED:
        raise UnsuitedError  # alone it is at the failed level, but among the others just absent
    return design.model


def _measured(model: Model) -> tuple[dict[str, Fraction], dict[str, Terms]]:
    return prices_of(model), {name: terms_of(each) for name, each in modes_of(model).items()}


def _gathered(
    values: Sequence[Value], measured: Sequence[tuple[dict[str, Fraction], dict[str, Terms]]]
) -> Options:
    prices, terms = zip(*measured, strict=True)
    spreads = {mode: _spread([each[mode] for each in terms]) for mode in terms[0]}
    return Options(values, None, prices, spreads)


def _spread(terms: Sequence[Terms]) -> Spread:
    aligned = align([each.levels for each in terms])
    levels, places = distinct(aligned[0].with_ticks(np.concatenate([a.ticks for a in aligned])))
    if len(terms) * levels.size > MOST_CELLS:
        raise UnsuitedError
    rows = np.zeros((len(terms), levels.size))
    owners = np.arange(len(terms)).repeat([each.size for each in aligned])
    np.add.at(rows, (owners, places), np.concatenate([each.probabilities for each in terms]))
    return Spread(levels, [rows])
