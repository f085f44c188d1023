"""GitHub Actions workflow commands, which mark the lines of a model in a pull request."""

from collections.abc import Iterable, Iterator

from msrel.formatters.evaluation import Evaluation
from msrel.formatters.formats import Failure
from msrel.formatters.requirements import sentence
from msrel.formatters.safe import github_message, github_property
from msrel.model.errors import Position


def annotations(outcomes: Iterable[Evaluation | Failure]) -> Iterator[str]:
    for outcome in outcomes:
        if isinstance(outcome, Failure):
            for problem in outcome.problems:
                yield _annotation("error", "Cannot evaluate the model", *problem)
            continue
        for problem in outcome.warnings:
            yield _annotation("warning", "Model warning", *problem)
        for verdict, place in zip(outcome.result.requirements, outcome.places, strict=True):
            text = f"{outcome.result.file}: {sentence(outcome.result, verdict)}"
            if verdict.passed:
                yield f"PASS {github_message(text)}\n"
            else:
                yield _annotation("error", "Requirement not met", place, text)


def _annotation(level: str, title: str, position: Position, message: str) -> str:
    known = {"file": position.file, "line": position.line, "col": position.column, "title": title}
    properties = (f"{key}={github_property(str(value))}" for key, value in known.items() if value)
    return f"::{level} {','.join(properties)}::{github_message(message)}\n"
