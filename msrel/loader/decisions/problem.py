"""A document with decisions to an open model, or to every mistake in it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from msrel.loader.builder import build_plain
from msrel.loader.decisions.catalog import read_catalog
from msrel.loader.decisions.checking import Checker
from msrel.loader.decisions.designs import DesignDocument, Designs
from msrel.loader.decisions.filling import Filling, Unfillable, amended, key_in
from msrel.loader.decisions.places import FAILED
from msrel.loader.decisions.reading import UNREADABLE, Reading, Unreadable
from msrel.loader.decisions.space import Entry, Space
from msrel.loader.decisions.template import Shape, Template
from msrel.loader.document import Document
from msrel.loader.elements import implied_resources
from msrel.loader.hints import listed
from msrel.loader.kinds import mapping_in
from msrel.loader.numbers import POSITIVE
from msrel.loader.reader import Reader, Reported, in_order
from msrel.loader.requirements import measure_name
from msrel.loader.top_level import MODEL, OBJECTIVE, PROBLEM_KEYS
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath, ModelError, Problem
from msrel.model.open import Objective, OpenModel
from msrel.model.system import Model
from msrel.model.system_types import SYSTEM_TYPES

_NAMING_SECTIONS = ("elements", "blocks", "tables", "ccgs")


def mappings_in(tree: Tree) -> Iterator[dict[str, Tree]]:
    stack = [tree]
    while stack:
        if isinstance(node := stack.pop(), dict):
            yield node
            stack += node.values()
        elif isinstance(node, list):
            stack += node


def has_decisions(tree: Tree) -> bool:
    return any(key_in(mapping, "choose") for mapping in mappings_in(tree))


def build_problem(document: Document) -> Model:
    """An `OpenModel`, or a plain model if nothing is left open."""
    return _ProblemBuilder(document).build()


class _ProblemBuilder:
    def __init__(self, document: Document) -> None:
        assert isinstance(document.tree, dict)
        self.document, self.tree = document, document.tree
        self.reader = reader = Reader(document.problem, document.folder)
        reader.problems += document.problems
        self._read_settings()
        self.keys: dict[str, str] = {}  # of the sections that designs are without, as typed
        for typed in self.tree:
            word = MODEL.meant(typed)
            if word not in (*PROBLEM_KEYS, "require") or word in self.keys:
                continue
            if word == typed.lower():
                self.keys[word] = typed
            elif not key_in(self.tree, word):
                self.keys[word] = typed
                message = f"{typed!r} is not a key of a model; did you mean {word!r}?"
                reader.report((typed,), message, at_key=True)
        declared = {name for key in _NAMING_SECTIONS for name in self._names(key)}
        self.reading = Reading(reader, self.tree, declared, self._names("decisions"))

    def _read_settings(self) -> None:
        """For the rows of a catalog. Mistakes in the settings are found with the designs."""
        typed = self.tree.get(key_in(self.tree, "type") or "", "flow")
        self.reader.type = SYSTEM_TYPES.get(typed.lower()) if isinstance(typed, str) else None
        self.reader.has_time = key_in(self.tree, "time") is not None
        if key := key_in(self.tree, "period"):
            aside = Reader(self.document.problem, self.document.folder)
            self.reader.period = 0
            with suppress(Reported):
                self.reader.period = POSITIVE.read(self.tree[key], (key,), aside)

    def _names(self, word: str) -> list[str]:
        section = self.tree.get(self.keys.get(word) or key_in(self.tree, word) or "")
        return list(section) if isinstance(section, dict) else []

    def _section(self, word: str) -> tuple[Tree, KeyPath]:
        key = self.keys.get(word, word)
        return self.tree.get(key), (key,)

    def build(self) -> Model:
        reader, reading = self.reader, self.reading
        designs = self._designs()
        objective = self._objective()
        checker = Checker(designs, self._with_objective(designs, objective))
        mistakes = checker.mistakes() | self._catalog_mistakes(designs)
        for problem, path in mistakes.items():
            follows = any(path[: len(each)] == each for each in reading.unreadable)
            follows |= path[-1:] == ("between",) and (*path, 0) in mistakes.values()
            if not follows and repr(UNREADABLE) not in problem.message:
                reader.problems.append(problem)
        if reader.problems or mistakes:
            raise ModelError(in_order(reader.problems or mistakes, self.document.name))
        models = checker.models()
        if free := checker.unpriced():
            message = f"there is no cost for {listed([item.name for item in free])}"
            advice = "give one, or 'cost: 0' if that is meant"
            reader.warn(
                free[0].template.path, f"{message}, which designs get for nothing; {advice}"
            )
        warnings = in_order([*checker.warnings(), *reader.warnings], self.document.name)
        sample, added = models[0], self._added(objective)
        kept = tuple(each for each in sample.requirements if each.measure != added)
        if not reading.decisions or objective is None:
            return replace(sample, requirements=kept, warnings=warnings)
        # The text does not show what the rows of a table have.
        elements = [each for model in models for each in model.elements.values()]
        totals = {name for each in elements for name, _ in each.resources}
        totals.update("cost" for each in elements if each.cost is not None)
        requirements = tuple(each for each in kept if each.path[:1] == ("require",))
        sample = replace(
            sample, requirements=requirements, warnings=warnings, locate=self.document.locate
        )
        return OpenModel(
            **vars(sample),
            designs=replace(designs, totals=designs.totals | totals),
            objective=objective,
            first_decision=designs.space.parts[0].path if designs.space.parts else (),
        )

    def _designs(self) -> Designs:
        reader, reading = self.reader, self.reading
        catalog, path = self._section("catalog")
        if catalog is not None:
            try:
                reading.catalog.update(read_catalog(catalog, path, reading))
            except Reported:
                reading.knows_catalog = False
        plain = {key: each for key, each in self.tree.items() if key not in self.keys.values()}
        parts: list[Space] = []
        shape = reading.shape(plain, (), (), parts)
        named = self._named(parts)
        for name, items in reading.catalog.items():
            is_row = len(items) == 1 and items[0].known_as[0] != name
            if name not in reading.offered and not is_row and not self._is_in_named(name):
                message = f"{name!r} is not offered; name it in a 'choose', or remove it"
                reader.warn((*path, name), message)
        require, path = self._section("require")
        if has_decisions(require):
            reader.report(path, "a requirement cannot be left open; give its limit")
        return Designs(
            self.document,
            Template(shape, parts),
            named,
            reading.catalog,
            {*reading.declared, *reading.catalog},
            {str(path[0]): Entry(require, path)} if "require" in self.keys else {},
            self._totals(plain),
        )

    def _is_in_named(self, name: str) -> bool:
        return repr(name) in repr(self._section("decisions")[0])

    def _named(self, parts: list[Space]) -> dict[str, Shape]:
        """Read last to first, so that each knows the places where it is used."""
        reading, (section, path) = self.reading, self._section("decisions")
        named: dict[str, Shape] = {}
        bodies: dict[str, Any] = {}
        with suppress(Reported):
            bodies = mapping_in({} if section is None else section, path, self.reader)
        for name in reversed(bodies):
            body, at = bodies[name], (*path, name)
            if not any(each.name == name for each in reading.references):
                self.reader.warn(at, f"{name!r} is not used; write ${name} where it applies")
            before = len(reading.references)
            try:
                if key := key_in(body, "choose"):
                    body, at = body[key], (*at, key)
                named[name] = reading.decision(body, at, ("decisions", name), parts)
                parts[-1].path = (*path, name)
                for each in reading.references[before:]:
                    if each.name in named:
                        message = f"{each.name!r} is not decided yet; move it above {name!r}"
                        parts.pop()
                        raise self.reader.report(each.path, message)
            except Reported:
                reading.unreadable.append(at)
                named[name] = Unreadable(Entry(UNREADABLE, at))
        return dict(reversed(named.items()))

    def _totals(self, plain: Tree) -> frozenset[str]:
        trees = [plain, self._section("catalog")[0], self._section("decisions")[0]]
        rows = (item.template.shape for items in self.reading.catalog.values() for item in items)
        trees += [shape.entry.tree for shape in rows if hasattr(shape, "entry")]
        totals: set[str] = set()
        for mapping in mappings_in(trees):
            totals |= implied_resources(mapping)
            if key_in(mapping, "cost") or key_in(mapping, "cost_per_time"):
                totals.add("cost")
            if (key := key_in(mapping, "resources")) and isinstance(mapping[key], dict):
                totals.update(name for each in mappings_in(mapping[key]) for name in each)
        return frozenset(totals)

    def _objective(self) -> Objective | None:
        value, path = self._section("optimize")
        if "optimize" not in self.keys:
            if self.reading.decisions:
                message = (
                    "this model has open decisions but no objective; "
                    "add 'optimize: {minimize: cost}', and run `msrel optimize`"
                )
                self.reader.report(path, message)
            return None
        with suppress(Reported):
            [(sense, typed)] = OBJECTIVE.read(value, path, self.reader).items()
            return Objective(measure_name(typed), sense == "maximize", (*path, sense))
        return None

    def _added(self, objective: Objective | None) -> str | None:
        """The objective, unless a requirement is on it already."""
        if objective is None or key_in(self._section("require")[0], objective.measure):
            return None
        return objective.measure

    def _with_objective(self, designs: Designs, objective: Objective | None) -> dict[str, Entry]:
        """The objective is checked as one more requirement, since the same figures may be."""
        require, path = self._section("require")
        measure = self._added(objective)
        if not objective or not measure or (designs.require and not isinstance(require, dict)):
            return {"require": Entry(require, path)} if designs.require else {}
        limit = Entry({"at_least": "0"}, objective.path)
        return {"require": Entry(amended(require, {measure: limit}), path)}

    def _catalog_mistakes(self, designs: Designs) -> dict[Problem, KeyPath]:
        """Those of the entries that no decision offers."""
        entries: dict[str, Entry | None] = {}
        for name, items in designs.catalog.items():
            if name not in self.reading.offered and len(items) == 1 and not items[0].parts:
                with suppress(Unfillable, KeyError):  # it rests on a named decision
                    entries[name] = items[0].template.fill((), Filling((), ()))[0]
        if not entries:
            return {}
        settings = {k: v for k, v in self.tree.items() if k.lower() in ("type", "time", "period")}
        tree: Tree = {**settings, "elements": amended({}, entries), "system": FAILED}
        document = DesignDocument(tree, problem_file=self.document)
        with suppress(ModelError):
            build_plain(document)
            return {}
        start = self._section("catalog")[1]
        return {
            problem: path
            for problem, path in document.origins.items()
            if path[:1] == start and len(path) > 2 and path[2] != "given"
        }
