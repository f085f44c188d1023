"""JUnit XML: a suite for each model and a test case for each requirement."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from msrel.formatters.evaluation import Evaluation
from msrel.formatters.formats import Failure
from msrel.formatters.requirements import limit_text, sentence
from msrel.formatters.safe import xml

_MOST_HELD = 1 << 18  # characters


class _Case(NamedTuple):
    name: str
    tag: Literal["system-out", "failure", "error"]
    lines: list[str]


def document(outcomes: Iterable[Evaluation | Failure]) -> Iterator[str]:
    """The totals stand first, so the suites wait for them: on disk, once there are many."""
    from tempfile import SpooledTemporaryFile

    totals: Counter[str] = Counter()
    with SpooledTemporaryFile(_MOST_HELD, "w+", encoding="utf-8") as suites:
        for file, cases in map(_suite, outcomes):
            tags = Counter[str](case.tag for case in cases)
            totals += tags
            lines = [f'  <testsuite name="{xml(file)}" {_counts(tags)}>']
            lines += [line for case in cases for line in _case_lines(xml(file), case)]
            suites.write("\n".join([*lines, "  </testsuite>\n"]))
        yield '<?xml version="1.0" encoding="UTF-8"?>\n'
        yield f'<testsuites name="msrel" {_counts(totals)}>\n'
        suites.seek(0)
        while text := suites.read(_MOST_HELD):
            yield text
    yield "</testsuites>\n"


def _suite(outcome: Evaluation | Failure) -> tuple[str, list[_Case]]:
    if isinstance(outcome, Failure):
        return outcome.file, [_Case("model", "error", list(map(str, outcome.problems)))]
    result = outcome.result
    return result.file or "model", [
        _Case(
            f"{verdict.measure} {limit_text(verdict)}",
            "system-out" if verdict.passed else "failure",
            [sentence(result, verdict)],
        )
        for verdict in result.requirements
    ]


def _counts(tags: Counter[str]) -> str:
    return f'tests="{tags.total()}" failures="{tags["failure"]}" errors="{tags["error"]}"'


def _case_lines(file: str, case: _Case) -> list[str]:
    message = "" if case.tag == "system-out" else f' message="{xml(case.lines[0])}"'
    body = "\n".join(map(xml, case.lines))
    return [
        f'    <testcase classname="{file}" name="{xml(case.name)}" file="{file}">',
        f"      <{case.tag}{message}>{body}</{case.tag}>",
        "    </testcase>",
    ]
