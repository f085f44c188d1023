"""What a sound model can give, as far as that shows without solving it."""

from collections.abc import Iterator

from msrel.loader.graph import Parts
from msrel.loader.reader import Reader
from msrel.model.blocks import Block, Input
from msrel.model.blocks.classifier import Classifier
from msrel.model.blocks.formula import Formula
from msrel.model.blocks.relay_line import RelayLine
from msrel.model.blocks.relay_network import RelayNetwork
from msrel.model.blocks.sliding_window import LimitedWindows
from msrel.model.blocks.software import Software
from msrel.model.blocks.voting import Vote
from msrel.model.details import written_in
from msrel.model.figures import OF_CYCLES
from msrel.model.laws import Chance, Dependent, Exponential, Law, Markov, States, Switch, TwoState
from msrel.model.numbers import Amount
from msrel.model.processes import random_parts
from msrel.model.system import Model

# These do not pass the level of an input on as a time.
_READ_THEIR_INPUTS = (Classifier, Formula, RelayLine, RelayNetwork, Software, Vote)
_LOWER_LIMITS = ("at_least", "above")


def working_levels(law: Law) -> list[Amount]:
    """The levels that a law lists, other than 0 and infinity."""
    if isinstance(law, Dependent):
        return [level for case in law.cases for level in working_levels(case.law)]
    if isinstance(law, Switch):
        return []
    levels = (law.performance,) if isinstance(law, TwoState) else law.levels
    return [level for level in levels if level and not isinstance(level, float)]


def can_be_negative(parts: Parts, system: Input | None) -> bool:
    roots = [*parts.blocks.values(), system or ""]
    if any(isinstance(block, Formula) for root in roots for block in written_in(root)):
        return True
    laws = {id(each.law): each.law for each in parts.elements.values()}
    return any(level < 0 for law in laws.values() for level in working_levels(law))


def check_outcomes(model: Model, reader: Reader) -> None:
    if model.type.name == "time":
        _warn_of_tests_as_times(model, reader)
    if reader.memory or model.stages:
        return  # another design or stage may have what this one lacks
    for measure in dict.fromkeys(each.measure for each in model.requirements):
        if reason := _why_absent(measure, model):
            message = f"the model has no {measure!r}, since {reason}"
            reader.report(("require", measure), message, at_key=True)


def _warn_of_tests_as_times(model: Model, reader: Reader) -> None:
    """Of a block that says yes or no, under a demand that both answers meet."""
    blocks, demand = list(_times_in(model)), model.demand
    if demand is None or (demand.comparison == "at_most" and demand.levels[0] >= 1):
        if test := next(filter(_is_test, blocks[:1] if demand else blocks), None):
            message = "this block gives 1 or 0, and under `type: time` both count as fast enough"
            reader.warn(test.path, f"{message}; write `demand: {{at_least: 1}}` to ask for 1")
    elif demand.comparison in _LOWER_LIMITS and blocks and isinstance(blocks[0], Vote | Classifier):
        message = "under `type: time` a wrong decision is at infinity, which meets this demand"
        reader.warn(("demand",), f"{message}; remove it, to ask for a right decision")


def _is_test(block: Block) -> bool:
    return isinstance(block, LimitedWindows) or (isinstance(block, Formula) and block.is_test)


def _times_in(model: Model) -> Iterator[Block]:
    """The system's own block, and then the others whose levels it takes for times."""
    stack, seen = [model.system], set()
    while stack:
        if isinstance(top := stack.pop(), Block):
            yield top
            stack += () if isinstance(top, _READ_THEIR_INPUTS) else top.inputs
        elif top in model.blocks and top not in seen:
            seen.add(top)
            stack.append(model.blocks[top])


def _why_absent(measure: str, model: Model) -> str:
    """The reasons that the laws show. The engine finds those that lie in the diagram."""
    if measure in OF_CYCLES:
        if model.time is not None:
            return "that is a figure of the steady state; do without the 'time'"
        for name, law in random_parts(model):
            if not isinstance(law, Exponential | Markov):
                return f"`{name}` has no rates; give it a 'failure_rate' and an 'mttr'"
    elif measure == "mean_time_to_failure":
        parts = list(random_parts(model))
        for name, law in parts:
            if isinstance(law, Exponential) and law.repair_rate:
                return f"`{name}` can be repaired; 'mean_up_time' is the figure for that"
        if all(isinstance(law, Chance | States) for _, law in parts):
            return "nothing in it changes with time; give a 'failure_rate' or a lifetime"
    return ""
