"""`stages`: the demand and the requirements of each, and what becomes of the elements."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from msrel.loader.demand import DEMAND, read_mode_demands
from msrel.loader.hints import quoted, suggest
from msrel.loader.kinds import TEXT, Kind, named, unread
from msrel.loader.numbers import AMOUNT
from msrel.loader.reader import Reader, Reported, remembered
from msrel.loader.records import Fields, Key, Record
from msrel.loader.requirements import SCHEMA, Known, read_requirements
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.groups import ParametricGroup
from msrel.model.laws import TwoState
from msrel.model.numbers import Amount
from msrel.model.plans import Stage
from msrel.model.stages import stage_models
from msrel.model.system import Element, Model


def _as_rate(rate: Amount, path: KeyPath, reader: Reader) -> float:
    if rate >= 1:
        raise reader.report(path, "this is 100% or more; write ten per cent as 10% or 0.1")
    return float(rate)


_STAGE = Record(
    "a stage",
    [
        Key("start", AMOUNT, "The time from now until it begins.", True, ("time", "year", "at")),
        Key(
            "end", AMOUNT, "When the last stage ends, for a price on deficiency.", False, ("until",)
        ),
        Key("demand", unread(DEMAND), "Its demand, in place of the model's.", False, ("load",)),
        Key(
            "require",
            unread(Kind(TEXT.read, SCHEMA)),
            "Limits at this stage, besides the model's.",
            mistaken_for=("requirements",),
        ),
    ],
)
STAGES = named(_STAGE.kind)
INTEREST = AMOUNT.then(_as_rate)


def read_stages(value: Tree, path: KeyPath, reader: Reader) -> dict[str, Fields]:
    if isinstance(value, list) or not value:
        message = "give each stage under its name, as in {now: {start: 0}, later: {start: 5}}"
        raise reader.report(path, message)
    stages: dict[str, Fields] = STAGES.read(value, path, reader)
    earlier = None
    for name, fields in stages.items():
        if "." in name or not name.strip():
            reader.report((*path, name), "give this stage a name without a dot", at_key=True)
        if earlier is not None and fields["start"] <= stages[earlier]["start"]:
            message = f"this stage must start after {quoted(earlier)}; list the stages in order"
            reader.report((*path, name, "start"), message)
        if "end" in fields and name != next(reversed(stages)):
            message = "a stage ends when the next starts; give an 'end' only to the last"
            reader.report((*path, name, "end"), message, at_key=True)
        elif "end" in fields and fields["end"] <= fields["start"]:
            reader.report((*path, name, "end"), "give a time after the 'start' of this stage")
        earlier = name
    return stages


def stage_from(name: str, fields: Fields, reader: Reader, known: Known) -> Stage:
    stage = Stage(name, fields["start"], end=fields.get("end"))
    with suppress(Reported):
        if "demand" in fields:
            value, path = fields["demand"]
            if reader.type and reader.type.has_modes:
                stage = replace(stage, mode_demands=read_mode_demands(value, path, reader))
            else:
                stage = replace(stage, demand=remembered(DEMAND.read, value, path, reader))
    if "require" not in fields:
        return stage
    assert known.stages is not None
    value, path = fields["require"]
    own = read_requirements(value, path, reader, known._replace(absent=known.stages[name]))
    for each in own:
        if each.measure.startswith("stages."):
            reader.report(each.path[:-1], "name the figure alone, or move this to 'require'")
    limits = (replace(each, measure=f"stages.{name}.{each.measure}") for each in own)
    return replace(stage, requirements=tuple(limits))


def check_timeline(element: Element, stages: list[str], path: KeyPath, reader: Reader) -> None:
    """That the stages of an element exist, and come in order."""
    steps: list[tuple[str, KeyPath]] = []
    if element.installed is not None:
        steps.append((element.installed, ("installed",)))
    for index, change in enumerate(element.changes):
        steps.append((change.stage, ("changes", index, "stage") if change.law else ("removed",)))
    last = 0
    for stage, keys in steps:
        if stage not in stages:
            advice = suggest(stage, stages) if stages else "give the model 'stages'"
            reader.report((*path, *keys), f"there is no stage {quoted(stage)}; {advice}")
        elif stages.index(stage) < last:
            message = (
                f"this goes back from stage {quoted(stages[last])} to {quoted(stage)}; an element "
                "is installed, then changed in the order listed, and then removed"
            )
            reader.report(path, message, at_key=True)  # neither stage is wrong by itself
        else:
            last = stages.index(stage)


def check_groups(model: Model, reader: Reader) -> None:
    """Groups that share out one failure probability need like members at every stage."""
    groups = [each for each in model.groups if isinstance(each, ParametricGroup)]
    for name, stage in stage_models(model).items() if groups else ():
        present = {each.name: each.members for each in stage.groups}
        for group in groups:
            members = present.get(group.name, ())
            laws = {stage.elements[member].law for member in members or group.members}
            if members and (len(laws) > 1 or not isinstance(laws.pop(), TwoState)):
                advice = "are not all alike, with two states; change them alike, or use 'subsets'"
            elif group.model != "beta" and members != group.members and (members or len(laws) > 1):
                advice = "are not all there; install them together, or use 'beta' or 'subsets'"
            else:
                continue
            raise reader.report(group.path, f"at stage {quoted(name)} these members {advice}")


def check_versions(elements: Mapping[str, Element], reader: Reader) -> None:
    """The checks that blocks make of their inputs, for the later versions of those."""
    changed = {name: each for name, each in elements.items() if each.changes}
    for turn in range(max((len(each.changes) for each in changed.values()), default=0)):
        versions = {
            name: each._replace(law=law)
            for name, each in changed.items()
            if turn < len(each.changes) and (law := each.changes[turn].law)
        }
        for check in reader.element_checks:
            check({**elements, **versions})
