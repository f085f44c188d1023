"""Units that vote for or against a proposition, or abstain."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from msrel.model.blocks import Block
from msrel.model.numbers import Amount


class Voter(NamedTuple):
    accept_weight: Amount
    reject_weight: Amount
    false_accept: Amount
    false_reject: Amount
    abstain_if_true: Amount = 0
    abstain_if_false: Amount = 0
    needs: int | None = None  # a position among the block's inputs
    time: Amount | None = None


@dataclass(frozen=True, slots=True)
class Vote(Block):
    """The inputs are what the units need. `prior` is the chance that the proposition is true."""

    units: tuple[Voter, ...]
    threshold: Amount
    prior: Amount


@dataclass(frozen=True, slots=True)
class DecisionTime(Vote):
    """When the units that have yet to answer can no longer turn the decision."""


@dataclass(frozen=True, slots=True)
class Voting(Vote):
    """1 if the decision is right, else the failed level."""

    def details(self) -> Mapping[str, Block]:
        if any(unit.time is None for unit in self.units):
            return {}
        timed = DecisionTime(self.inputs, self.units, self.threshold, self.prior, path=self.path)
        return {"mean_decision_time": timed}
