"""The one loop over model files: load each, work on it, and print the outcomes in order."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

import click

from msrel.cli import streams
from msrel.cli.exit_codes import ExitCode
from msrel.formatters.formats import Failure, View, render
from msrel.formatters.layout import Page
from msrel.model.errors import LimitError, ModelError, Position, Problem
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.loader import Document

T = TypeVar("T")

STANDARD_INPUT = "<stdin>"
_ONLY_FAILURES = View[None](lambda _: Page(""), lambda _: {}, lambda _: ())


class Source(NamedTuple):
    """A model file. Standard input comes with its bytes, which another process could not read."""

    name: str
    data: bytes | None = None
    folder: str = ""  # where the CSV paths in `data` start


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
) -> ExitCode:
    """Print what `work` makes of each file, and give the highest exit code.

    `work` and what it returns must be picklable, and it prints nothing.
    """
    codes = [ExitCode.DONE]

    def outcomes() -> Iterator[T | Failure]:
        for done in map(partial(attempt, work, overrides), sources(files)):
            report(done)
            codes.append(done.code)
            if not isinstance(done.outcome, Failure) and not passed(done.outcome):
                codes.append(ExitCode.NOT_MET)
            yield done.outcome

    show(outcomes(), view, format_name)
    return max(codes)


def sources(files: Sequence[str]) -> list[Source]:
    if files.count("-") > 1:
        raise click.UsageError("Standard input can be read only once: give '-' once.")
    return [Source(STANDARD_INPUT, _read_input()) if f == "-" else Source(f) for f in files]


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
        problems, code = explain(error, Position(source.name))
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


def _read_input() -> bytes:
    if sys.stdin is None:
        raise click.UsageError("Standard input is closed: name a file in place of '-'.")
    try:
        return sys.stdin.buffer.read()
    except OSError as error:
        raise click.UsageError(f"Cannot read standard input: {error.strerror}.") from error


def parse(source: Source, overrides: Sequence[str]) -> "Document":
    """The file with its overrides, not yet built. Raises ModelError."""
    from pathlib import Path

    from msrel import loader

    if source.data is None:
        document = loader.parse(source.name)
    else:
        document = loader.parse_bytes(source.data, source.name, Path(source.folder))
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
    if isinstance(error, MemoryError):
        message = "out of memory; --resolution STEP or --prune P gives bounds with less"
        return (Problem(file, message),), ExitCode.LIMIT
    from traceback import extract_tb

    frame = extract_tb(error.__traceback__)[-1]
    message = (
        f"internal error: {type(error).__name__}: {error} ({frame.filename}, line {frame.lineno});"
        " this is a fault in msrel, please report it with the model"
    )
    return (Problem(file, message),), ExitCode.BUG
