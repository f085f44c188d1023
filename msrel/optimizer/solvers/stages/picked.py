"""The common stage, all at once: copies from the catalog in one list, beside plain elements."""

from dataclasses import replace
from itertools import chain
from typing import Any

import numpy as np

from msrel.engine.measures import demand_of
from msrel.loader.decisions.catalog import Item
from msrel.loader.decisions.designs import Design, elements_of
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.kinds.picks import Picks
from msrel.model import Model, ModelError
from msrel.model.blocks import Combination
from msrel.model.laws import Dependent
from msrel.model.open import OpenModel
from msrel.optimizer.solvers.stages.options import (
    Options,
    Spread,
    model_of,
    modes_of,
    operator_of,
    prices_of,
    terms_of,
)
from msrel.optimizer.solvers.stages.pools import pooled
from msrel.optimizer.solvers.stages.splitting import list_key
from msrel.ugf.levels import Array, levels_of

_MOST_OPTIONS = 400_000


def all_at_once(stage: Model, whole: bool) -> Options | None:
    """None for a stage of any other kind. Unless `whole`, levels past the demand may merge."""
    if not isinstance(stage, OpenModel) or not (picks := _only_picks(stage)):
        return None
    versions = range(len(picks.options))
    try:
        probe = stage.designs.build((picks.of_counts(1 for _ in versions),))
        if not (names := _bought(probe, picks)):
            return None
        values = list(picks.values())
        counts = _counts(values, len(versions))
        inputs = pool_of(probe.model).inputs
        spreads = {}
        for mode, model in modes_of(probe.model).items():
            spread = _spread(stage, model, mode, [inputs.index(n) for n in names], counts, whole)
            if spread is None:
                return None
            spreads[mode] = spread
        uses, prices = _priced(stage, picks, probe.model, names, counts)
    except ModelError:
        return None
    return Options([(value,) for value in values], uses, prices, spreads)


def is_one_list(stage: OpenModel) -> bool:
    """Whether the stage is a plain list, and no group lies across."""
    tree: Any = stage.designs.source.tree
    system = tree[key_in(tree, "system")]
    block, *others = system[list_key(system)]
    if isinstance(block, str):
        block = (tree.get(key_in(tree, "blocks")) or {}).get(block)
    return not others and bool(list_key(block)) and not tree.get(key_in(tree, "ccgs"))


def sole_picks(stage: OpenModel) -> Picks | None:
    """The stage's one decision, if it picks entries of such a list."""
    picks, *more = stage.designs.space.parts or [None]
    if more or not is_one_list(stage):
        return None
    return picks if isinstance(picks, Picks) and not picks.ordered else None


def _only_picks(stage: OpenModel) -> Picks | None:
    if not (picks := sole_picks(stage)) or picks.count() > _MOST_OPTIONS:
        return None
    is_plain = all(type(option) is Item and not option.parts for option in picks.options)
    return picks if is_plain and picks.most else None


def pool_of(model: Model) -> Combination:
    assert isinstance(model.system, Combination)
    [entry] = model.system.inputs
    block = model.blocks[entry] if isinstance(entry, str) else entry
    assert isinstance(block, Combination)
    return block


def _bought(probe: Design, picks: Picks) -> list[str] | None:
    """The element of each version, if the list holds nothing but independent elements."""
    model, lots = probe.model, elements_of(probe)
    inputs = pool_of(model).inputs
    if len(inputs) != len(model.elements) or set(inputs) != set(model.elements) or model.groups:
        return None
    if any(isinstance(element.law, Dependent) for element in model.elements.values()):
        return None
    one_each = [len(lot) for lot in lots] == [1] * len(picks.options)
    return [lot[0] for lot in lots] if one_each else None


def _counts(values: list[Any], versions: int) -> Array:
    rows = np.arange(len(values)).repeat([len(value) for value in values])
    cells = rows * versions + [index for value in values for index, _ in value]
    return np.bincount(cells, minlength=len(values) * versions).reshape(-1, versions)


def _spread(
    stage: OpenModel, model: Model, mode: str, bought: list[int], counts: Array, whole: bool
) -> Spread | None:
    pool = pool_of(model)
    parts = [terms_of(replace(model, system=pool.inputs[at])) for at in bought]
    empty = ~counts.any(axis=1)
    if rest := tuple(each for at, each in enumerate(pool.inputs) if at not in bought):
        parts.insert(0, terms_of(replace(model, system=replace(pool, inputs=rest))))
        counts = np.column_stack([np.ones_like(counts[:, 0]), counts])
    elif empty.any():  # what an empty list comes to is for the engine to say
        parts.insert(0, terms_of(modes_of(model_of(stage.designs, ((),)))[mode]))
        counts = np.column_stack([empty, counts])
    top = None if whole else levels_of(demand_of(model).levels)
    found = pooled(operator_of(pool, model), parts, counts, top)
    return None if found is None else Spread(*found)


def _priced(
    stage: OpenModel, picks: Picks, probe: Model, names: list[str], counts: Array
) -> tuple[Array, list[Any]]:
    """A version with a discount has a price for each quantity."""

    def price(model: Model, elements: Any) -> Any:
        return prices_of(replace(model, elements={name: model.elements[name] for name in elements}))

    uses = [np.ones_like(counts[:, 0])]
    prices = [price(probe, probe.elements.keys() - names)]
    for index, (item, name, column) in enumerate(zip(picks.options, names, counts.T, strict=True)):
        if isinstance(item, Item) and item.prices:
            for quantity in range(1, picks.most + 1):
                design = stage.designs.build((((index, ()),) * quantity,))
                uses.append(column == quantity)
                prices.append(price(design.model, chain(*elements_of(design))))
        else:
            uses.append(column)
            prices.append(price(probe, [name]))
    return np.column_stack(uses), prices
