"""The one loop over model files: load each, work on it, and print the outcomes in order."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from msrel.cli import sources, streams
from msrel.cli.exit_codes import ExitCode
from msrel.cli.sources import Source
from msrel.executor import Executor, Jobs
from msrel.executor.pool import ClusterError, WorkerLost
from msrel.formatters.formats import Failure, View, render
from msrel.formatters.layout import Page
from msrel.model.errors import LimitError, ModelError, Position, Problem
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.loader import Document

T = TypeVar("T")

_ONLY_FAILURES = View[None](lambda _: Page(""), lambda _: {}, lambda _: ())


class Attempt(NamedTuple, Generic[T]):
    """All that came of one file."""

    outcome: T | Failure
    warnings: tuple[Problem, ...]
    code: ExitCode


def run(
    files: Sequence[str],
    overrides: Sequence[str],
    work: Callable[[Model], T],
    view: View[T],
    format_name: str,
    passed: Callable[[T], bool] = lambda _: True,
    jobs: Jobs = 1,
) -> ExitCode:
    """Print what `work` makes of each model, and give the highest exit code.

    `work` and what it returns must be picklable, and it prints nothing.
    """
    codes = {ExitCode.DONE}
    models = sources.expanded(files)
    if not isinstance(jobs, int):
        models = map(sources.with_bytes, models)

    def outcomes(attempts: Iterable[Attempt[T]]) -> Iterator[T | Failure]:
        for done in attempts:
            report(done)
            codes.add(done.code)
            if not isinstance(done.outcome, Failure) and not passed(done.outcome):
                codes.add(ExitCode.NOT_MET)
            yield done.outcome

    if not sources.may_be_several(files):
        view = view._replace(columns=())  # one model's own columns are enough
    with Executor(partial(attempt, work, overrides), jobs) as executor:
        show(outcomes(executor.map(models, lost=_failed)), view, format_name)
    return max(codes)


def at_stage(stage: str | None, work: Callable[[Model], T]) -> Callable[[Model], T]:
    """The work on one stage of a plan, if one is named."""
    if stage is None:
        return work
    from msrel.analysis import moments

    return lambda model: work(moments.at_stage(model, stage))


def attempt(work: Callable[[Model], T], overrides: Sequence[str], source: Source) -> Attempt[T]:
    """Load one file and work on it. Whatever goes wrong, the rest of the batch can still run."""
    return attempt_with_document(lambda _, model: work(model), overrides, source)


def attempt_with_document(
    work: Callable[["Document", Model], T], overrides: Sequence[str], source: Source
) -> Attempt[T]:
    """As `attempt`, for work that also needs the model as it was typed."""
    from msrel.loader import build

    warnings: tuple[Problem, ...] = ()
    try:
        document = parse(source, overrides)
        model = build(document)
        warnings = model.warnings
        return Attempt(work(document, model), warnings, ExitCode.DONE)
    except Exception as error:
        return _failed(source, error, warnings)


def _failed(source: Source, error: Exception, warnings: tuple[Problem, ...] = ()) -> Attempt[T]:
    whole = Position(source.name)
    problems, code = explain(error, whole)
    if source.lines_before:  # the name alone would not say which model of the stream is meant
        start = Position(source.name, source.lines_before + 1, 1)
        problems = tuple(p._replace(position=start) if p.position == whole else p for p in problems)
    return Attempt(Failure(source.name, problems), warnings, code)


def report(done: Attempt[T]) -> None:
    """Print the warnings and mistakes of one file on standard error."""
    mistakes = done.outcome.problems if isinstance(done.outcome, Failure) else ()
    if done.warnings or mistakes:
        from msrel.formatters.problems import describe

        streams.tell(describe(done.warnings, mistakes, streams.screen_of(sys.stderr)))


def show(outcomes: Iterable[T | Failure], view: View[T], format_name: str) -> None:
    """Print outcomes on standard output, as they come."""
    if format_name != "table":
        streams.use_utf8()
    for text in render(outcomes, view, format_name, streams.screen_of(sys.stdout)):
        streams.write(text)


def parse(source: Source, overrides: Sequence[str]) -> "Document":
    """The file with its overrides, not yet built. Raises ModelError."""
    from pathlib import Path

    from msrel import loader

    if source.error:
        raise source.error
    if source.data is None:
        document = loader.parse(source.name)
    else:
        folder = Path(source.folder)
        document = loader.parse_bytes(source.data, source.name, folder, source.lines_before)
    return loader.apply_overrides(document, overrides)


def refuse(error: ModelError, file: str, format_name: str) -> ExitCode:
    """Report a file on which no work could start."""
    problems, code = explain(error, Position(file))
    failure = Failure(file, problems)
    report(Attempt(failure, (), code))
    show([failure], _ONLY_FAILURES, format_name)
    return code


def explain(error: Exception, file: Position) -> tuple[tuple[Problem, ...], ExitCode]:
    """What to tell the user of anything that was raised, and the exit code."""
    if isinstance(error, ModelError):
        is_limit = isinstance(error, LimitError)
        return error.problems, ExitCode.LIMIT if is_limit else ExitCode.BAD_INPUT
    if isinstance(error, ClusterError):
        return (Problem(file, str(error)),), ExitCode.BAD_INPUT
    if isinstance(error, WorkerLost):
        message = (
            "the process that worked on this died, perhaps for want of memory;"
            " run it again with fewer jobs, or with --resolution STEP or --prune P"
        )
        return (Problem(file, message),), ExitCode.LIMIT
    if isinstance(error, MemoryError):
        message = "out of memory; --resolution STEP or --prune P gives bounds with less"
        return (Problem(file, message),), ExitCode.LIMIT
    from traceback import extract_tb

    frames = extract_tb(error.__traceback__)[-1:]  # none if it came from another process
    place = "".join(f" ({frame.filename}, line {frame.lineno})" for frame in frames)
    message = (
        f"internal error: {type(error).__name__}: {error}{place};"
        " this is a fault in msrel, please report it with the model"
    )
    return (Problem(file, message),), ExitCode.BUG
