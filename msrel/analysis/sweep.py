"""A model at every point of a grid of values."""

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import partial
from itertools import combinations, product
from typing import NamedTuple, TypeAlias

from msrel.analysis.sweep_batches import Method, Setting, may_batch, outcomes_at
from msrel.analysis.sweep_grid import Variation, size
from msrel.engine import Result
from msrel.executor import Executor, Jobs
from msrel.loader import Document, apply_overrides, build
from msrel.loader.data_files import TableCache, reusing
from msrel.loader.demand import DEMAND, read_mode_demands
from msrel.loader.numbers import AMOUNT, is_number
from msrel.loader.overrides import find_path
from msrel.loader.reader import Reader, Reported
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath, ModelError, Position, Problem
from msrel.model.figures import OF_CYCLES, OF_LIFETIME
from msrel.model.system import Model

Values: TypeAlias = tuple[str, ...]  # one for each variation

# How far ahead points are gathered into tasks.
_MOST_POINTS_AHEAD = 4096
_MOST_OPEN_TASKS = 32

# Each demand has its own frequency and lifetime, and they take solutions of their own.
MOST_DEMANDS_WITH_DURATIONS = 20


class Point(NamedTuple):
    values: Values
    outcome: Result | Exception
    model: Model | None = None  # but for its time and demand, which may be another point's


class Task(NamedTuple):
    """Points that differ only in time and demand. It can be pickled, and so can its points."""

    document: Document
    paths: Sequence[str]
    points: Sequence[Values]
    method: Method


def sweep(
    document: Document,
    grid: Sequence[Variation],
    *,
    resolution: Fraction | None = None,
    prune: float | None = None,
    figure: str | None = None,
    jobs: Jobs = 1,
) -> Iterator[Point]:
    """The points as they are solved; the last variation changes fastest.

    A costly `figure` is found at every point, however many there are.
    Raises ModelError at once for a path that cannot be varied.
    """
    keys, method = _keys(document, grid), Method(resolution, prune)
    is_setting = [
        _section(key) in ("time", "demand") and all(map(is_number, variation.values))
        for key, variation in zip(keys, grid, strict=True)
    ]
    if jobs != 1 and any(is_setting) and not _shares_passes(document, grid, method):
        is_setting = [False] * len(grid)  # so that every worker gets some of the points
    demands = size([v for key, v in zip(keys, grid, strict=True) if _section(key) == "demand"])
    if figure in (*OF_CYCLES, *OF_LIFETIME):
        method = method._replace(durations=(str(figure),))
    elif demands > MOST_DEMANDS_WITH_DURATIONS:
        method = method._replace(durations=())
    whole = Task(document, [variation.path for variation in grid], (), method)
    return _in_order(whole, _windows(grid, is_setting), jobs)


def _shares_passes(document: Document, grid: Sequence[Variation], method: Method) -> bool:
    """Whether times and demands are solved together, going by the first point."""
    try:
        model = build(_at(document, [each.path for each in grid], [v.values[0] for v in grid]))
    except ModelError:
        return True
    return may_batch(model, method)


def _at(document: Document, paths: Sequence[str], values: Sequence[str]) -> Document:
    overrides = [f"{path}={value}" for path, value in zip(paths, values, strict=True)]
    return apply_overrides(document, overrides, "--vary")


def _in_order(
    whole: Task, windows: Iterator[list[tuple[Values, Values]]], jobs: Jobs
) -> Iterator[Point]:
    begun: deque[list[tuple[Values, Values]]] = deque()

    def tasks() -> Iterator[Task]:
        for window in windows:
            begun.append(window)
            yield from _tasks(whole, window)

    tables: TableCache = {}
    work = partial(run if jobs == 1 else _run_whole, tables=tables)
    with Executor[Task, Iterable[Point]](work, jobs) as executor:
        solved = executor.map(tasks(), lambda task, lost: [Point(v, lost) for v in task.points])
        for first in solved:
            window = begun.popleft()
            running = {window[0][0]: iter(first)}
            left = Counter(structure for structure, _ in window)
            for structure, _ in window:
                if structure not in running:
                    running[structure] = iter(next(solved))
                yield next(running[structure])
                left[structure] -= 1
                if not left[structure]:
                    del running[structure]


def _tasks(whole: Task, window: list[tuple[Values, Values]]) -> list[Task]:
    """One for each model, in the order of their first points."""
    shares: dict[Values, list[Values]] = {}
    for structure, values in window:
        shares.setdefault(structure, []).append(values)
    return [whole._replace(points=own) for own in shares.values()]


def _run_whole(task: Task, tables: TableCache) -> list[Point]:
    return list(run(task, tables))


def _windows(
    grid: Sequence[Variation], is_setting: Sequence[bool]
) -> Iterator[list[tuple[Values, Values]]]:
    """Stretches of the grid. Each point comes after those of its values that need a new model."""
    window: list[tuple[Values, Values]] = []
    structures: set[Values] = set()
    for values in product(*(variation.values for variation in grid)):
        structure = tuple(v for v, light in zip(values, is_setting, strict=True) if not light)
        structures.add(structure)
        if len(window) == _MOST_POINTS_AHEAD or len(structures) > _MOST_OPEN_TASKS:
            yield window
            window, structures = [], {structure}
        window.append((structure, values))
    yield window


def _keys(document: Document, grid: Sequence[Variation]) -> list[KeyPath]:
    def mistake(variation: Variation, message: str) -> ModelError:
        return ModelError([Problem(Position(document.name), f"--vary {variation.path}: {message}")])

    if document.problems or not isinstance(document.tree, dict):
        build(document)  # no value can mend such a file, and this says what is wrong with it
    keys = []
    for variation in grid:
        try:
            keys.append(find_path(document.tree, variation.path))
        except ValueError as error:
            raise mistake(variation, str(error)) from None
        with suppress(ModelError):  # a later path may lead into this value
            document = apply_overrides(document, [f"{variation.path}={variation.values[0]}"])
    folded = [(_section(key), *key[1:]) for key in keys]
    for (earlier, first), (later, second) in combinations(zip(grid, folded, strict=True), 2):
        if first[: len(second)] == second:
            raise mistake(later, f"it would undo --vary {earlier.path}; drop one, or swap them")
    return keys


def _section(key: KeyPath) -> str:
    return str(key[0]).lower() if key else ""


def run(task: Task, tables: TableCache) -> Iterator[Point]:
    """The points of a task in order. Whatever goes wrong with one, the others still come."""
    done = 0
    while done < len(task.points):
        try:
            for point in _on_one_model(task, task.points[done:], tables):
                done += 1
                yield point
        except Exception as error:
            yield Point(task.points[done], error)
            done += 1


def _on_one_model(task: Task, points: Sequence[Values], tables: TableCache) -> Iterator[Point]:
    """The first point, and those after it up to one whose time or demand is a mistake."""
    with reusing(tables):
        document = _at(task.document, task.paths, points[0])
        model = build(document)
        settings = list(_settings(document, model, points))
    outcomes = outcomes_at(model, settings, task.method)
    for values, outcome in zip(points, outcomes, strict=False):
        yield Point(values, outcome, model)


def _settings(document: Document, model: Model, points: Sequence[Values]) -> Iterator[Setting]:
    """`document` and `model` are those of the first point. Only what changes is read again."""
    setting = Setting(model.time, model.demand, model.mode_demands)
    yield setting
    keys = [change.path for change in document.changes[-len(points[0]) :]]
    timed = [at for at, key in enumerate(keys) if _section(key) == "time"]
    demanding = [at for at, key in enumerate(keys) if _section(key) == "demand"]
    reader = Reader(document.problem, document.folder)
    reader.type = model.type
    known = {tuple(points[0][at] for at in demanding): setting}
    for values in points[1:]:
        typed = tuple(values[at] for at in demanding)
        try:
            if typed not in known:
                changes = {keys[at]: values[at] for at in demanding if values[at] != points[0][at]}
                known[typed] = _with_demand(setting, document, changes, reader)
            time = setting.time
            if timed and (text := values[timed[0]]) != points[0][timed[0]]:
                time = float(AMOUNT.read(text, keys[timed[0]], reader))
        except (Reported, ModelError):
            return
        if reader.problems:
            return
        yield Setting(time, *known[typed][1:])


def _with_demand(
    setting: Setting, document: Document, changes: dict[KeyPath, str], reader: Reader
) -> Setting:
    path = next(iter(changes))[:1]
    typed: Tree = changes.get(path)
    if typed is None:
        tree = document.with_values(changes).tree
        assert isinstance(tree, dict)
        typed = tree[str(path[0])]
    if reader.type and reader.type.has_modes:
        return Setting(setting.time, None, read_mode_demands(typed, path, reader))
    return Setting(setting.time, DEMAND.read(typed, path, reader), setting.mode_demands)
