"""A document to a model, or to every mistake in it."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from msrel.loader.blocks.family import BLOCK
from msrel.loader.borrowing import borrowing
from msrel.loader.bottleneck import warn_of_default_performance
from msrel.loader.columns import Doubt
from msrel.loader.copies import Copier
from msrel.loader.definitions import Definitions
from msrel.loader.demand import DEMAND, read_mode_demands
from msrel.loader.document import Document
from msrel.loader.graph import Parts, definition_order, names_in
from msrel.loader.group_builder import GroupBuilder
from msrel.loader.maintenance import MAINTENANCE
from msrel.loader.needs import known_of
from msrel.loader.numbers import is_number, parse_number
from msrel.loader.outcomes import can_be_negative, check_outcomes
from msrel.loader.plans import check_sections, with_plan
from msrel.loader.reader import Memory, Reader, Reported, in_order, remembered
from msrel.loader.records import Fields
from msrel.loader.requirements import Known, read_requirements
from msrel.loader.runtime import loading
from msrel.loader.stages import read_stages, stage_from
from msrel.loader.top_level import FORMAT_VERSION, MAY_BE_BLANK, MODEL, PROBLEM_KEYS, read_price
from msrel.loader.tree import Tree
from msrel.loader.unused import report_unused
from msrel.model.blocks import Input
from msrel.model.demand import Requirement
from msrel.model.details import details_of
from msrel.model.errors import KeyPath, LimitError, ModelError
from msrel.model.groups import AnyGroup
from msrel.model.laws import Dependent, TwoState
from msrel.model.plans import Stage
from msrel.model.system import Element, Model
from msrel.model.system_types import SYSTEM_TYPES

T = TypeVar("T")


def build(document: Document) -> Model:
    """Raises ModelError with every mistake, in the order of the file."""
    tree, refusal = document.tree, None
    if not isinstance(tree, dict):
        return build_plain(document)
    if not _has_problem_keys(tree):
        try:
            return build_plain(document)
        except LimitError:
            raise
        except ModelError as error:
            refusal = error
    from msrel.loader.decisions.problem import build_problem, has_decisions

    if refusal and not has_decisions(tree):
        raise refusal
    with loading():
        return build_problem(document)


def build_mapping(mapping: Mapping[Any, Any]) -> Model:
    """The same for Python data, whose elements are read where they are if nothing is amiss."""
    with loading():
        with suppress(ModelError, Doubt), borrowing(mapping) as tree:
            if not _has_problem_keys(tree):
                return build_plain(Document(tree))
        return build(Document.from_mapping(mapping))


def _has_problem_keys(tree: Mapping[str, Tree]) -> bool:
    return any(MODEL.meant(key) in PROBLEM_KEYS for key in tree)


def build_plain(document: Document, memory: Memory | None = None) -> Model:
    """For a document without decisions. The designs of one problem share a `memory`."""
    reader = Reader(document.problem, document.folder, memory)
    reader.problems += document.problems
    with loading(), suppress(Reported):
        return _Builder(document, reader).build()
    raise ModelError(in_order(reader.problems, document.name))


def _read_top(tree: Tree, reader: Reader) -> Fields:
    if not tree:
        message = "the model is empty; give it 'elements' and a 'system' (`msrel init` writes one)"
        raise reader.report((), message)
    if not isinstance(tree, dict):
        message = "this is not a model, which has keys such as 'elements:' and 'system:'"
        raise reader.report((), f"{message}; `msrel init` writes one")
    for key, value in tree.items():
        is_version = key.lower() == "msrel" and isinstance(value, str) and is_number(value)
        if is_version and parse_number(str(value)) > FORMAT_VERSION:
            message = f"the file is in format {value}, but this msrel reads format {FORMAT_VERSION}"
            raise reader.report((key,), f"{message}; upgrade msrel")
    filled = {k: v for k, v in tree.items() if v is not None or k.lower() not in MAY_BE_BLANK}
    return MODEL.read_partly(filled, (), reader)


class _Builder:
    def __init__(self, document: Document, reader: Reader) -> None:
        self.document, self.reader, self.names = document, reader, reader.names
        self.top = top = _read_top(document.tree, reader)
        self.parts = Parts()
        reader.type = None if "type" in top.failed else top.get("type", SYSTEM_TYPES["flow"])
        reader.has_time = "time" in top or "time" in top.failed
        reader.period = 0 if "period" in top.failed else top.get("period")
        # A key that could not be placed may be a section, or a definition that lost its indent.
        self.names.is_complete = all(MODEL.meant(key) in MODEL.keys for key in top.failed if key)

    def build(self) -> Model:
        reader, top = self.reader, self.top
        earlier = len(reader.problems)
        definitions = Definitions(self.document, top, reader)
        self.parts = definitions.read_parts()
        system = self._section("system", BLOCK.read)
        order = definition_order(reader)
        # Under a mistaken type some definitions are dropped with no mistake of their own.
        is_sound = self.names.is_complete and len(reader.problems) == earlier and bool(reader.type)
        read_groups = definitions.read_groups()
        elements: dict[str, Element] | None = None
        blocks: dict[str, Input] = {}
        groups: tuple[AnyGroup, ...] = ()
        if system is not None and is_sound:
            with suppress(Reported):
                elements, blocks, groups = self._link(system, order, read_groups)
        reader.can_be_negative = partial(can_be_negative, self.parts, system)
        demand, mode_demands = None, None
        if reader.type and reader.type.has_modes:
            mode_demands = self._section("demand", read_mode_demands)
        else:
            demand = self._section("demand", partial(remembered, DEMAND.read))
        price = read_price(top, reader)
        check_sections(top, reader)
        maintenance = self._section("maintenance", MAINTENANCE.read)
        requirements, stages = self._read_goals(system, elements, blocks, groups)
        if reader.problems or system is None or elements is None or reader.type is None:
            raise Reported
        model = Model(
            elements=elements,
            system=system,
            blocks=blocks,
            groups=groups,
            type=reader.type,
            demand=demand,
            mode_demands=mode_demands or {},
            time=float(top["time"]) if "time" in top else None,
            period=float(top["period"]) if "period" in top else None,
            deficiency_price=price,
            requirements=requirements,
            stages=stages,
            interest_rate=top.get("interest_rate", 0.0),
            name=top.get("name"),
            description=top.get("description"),
            unit=top.get("unit"),
            file=self.document.file,
            warnings=in_order(reader.warnings, self.document.name),
            locate=self.document.locate,
        )
        warned = len(reader.warnings)
        if "elements" in top:
            warn_of_default_performance(model, top["elements"][0], reader)
        model = with_plan(model, maintenance, self.parts, reader)
        check_outcomes(model, reader)
        if reader.problems:
            raise Reported
        if len(reader.warnings) > warned:
            return replace(model, warnings=in_order(reader.warnings, self.document.name))
        return model

    def _read_goals(
        self,
        system: Input | None,
        elements: dict[str, Element] | None,
        blocks: dict[str, Input],
        groups: tuple[AnyGroup, ...],
    ) -> tuple[tuple[Requirement, ...], tuple[Stage, ...]]:
        reader, top = self.reader, self.top
        is_known = system is not None and not reader.problems
        stages = (
            self._section("stages", partial(remembered, read_stages)) if "stages" in top else {}
        )
        if not any("require" in each for each in (top, *(stages or {}).values())):
            known = Known((), None, None, None)
        else:
            details = details_of(system, blocks) if system and is_known else None
            known = known_of(top, stages, elements if is_known else None, groups, details, reader)
        requirements = self._section("require", partial(read_requirements, known=known))
        return requirements or (), tuple(
            stage_from(name, fields, reader, known) for name, fields in (stages or {}).items()
        )

    def _section(self, key: str, read: Callable[[Tree, KeyPath, Reader], T]) -> T | None:
        if key in self.top:
            value, path = self.top[key]
            with suppress(Reported):
                return read(value, path, self.reader)
        return None

    def _link(
        self, system: Input, order: list[str], read_groups: list[tuple[str, Fields, KeyPath]]
    ) -> tuple[dict[str, Element], dict[str, Input], tuple[AnyGroup, ...]]:
        """Make the copies of blocks, and keep what the system needs."""
        parts, reader = self.parts, self.reader
        originals = Copier(parts, reader).copy_all(order) if self.names.counted_blocks else set()
        for check in reader.element_checks:
            check(parts.elements)
        roots = names_in(system)
        in_use = parts.needed_by(roots) if self.names.has_givens() else parts.inside(roots)
        groups = GroupBuilder(parts, in_use, reader).build_all(read_groups)
        if len(in_use) == len(parts.elements) + len(parts.blocks):
            return parts.elements, parts.blocks, groups
        # A block that only lists the members of a group has its use.
        listed = (name for use in self.names.uses if use.user is None for name in use.names)
        member_lists = parts.inside(name for name in listed if name not in in_use)
        report_unused(
            {*in_use, *originals, *(member_lists.keys() & parts.blocks)}, self.document, reader
        )
        elements = {name: each for name, each in parts.elements.items() if name in in_use}
        for group in groups:
            # The size of a symmetric group sets the odds of each member, so none may be dropped.
            for name in group.members:
                if name not in elements:
                    law = parts.elements[name].law
                    elements[name] = Element(
                        name, TwoState(1) if isinstance(law, Dependent) else law
                    )
        blocks = {name: each for name, each in parts.blocks.items() if name in in_use}
        return elements, blocks, groups
