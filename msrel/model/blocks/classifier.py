"""Units that each name one of several classes, or abstain."""

from dataclasses import dataclass
from typing import NamedTuple

from msrel.model.blocks import Block
from msrel.model.numbers import Amount


class ClassifyingUnit(NamedTuple):
    weight: Amount
    confusion: tuple[tuple[Amount, ...], ...]  # [class][answer]; a row leaves abstention
    needs: int | None = None  # a position among the block's inputs


@dataclass(frozen=True, slots=True)
class Classifier(Block):
    """1 if the true class wins, else the failed level. Without a threshold, the heaviest wins."""

    units: tuple[ClassifyingUnit, ...]
    priors: tuple[Amount, ...]
    threshold: Amount | None = None
