"""JUnit XML: a suite for each model and a test case for each requirement."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from msrel.formatters.evaluation import Evaluation
from msrel.formatters.formats import Failure
from msrel.formatters.requirements import limit_text, sentence
from msrel.formatters.safe import xml


class _Case(NamedTuple):
    name: str
    tag: Literal["system-out", "failure", "error"]
    lines: list[str]


def document(outcomes: Iterable[Evaluation | Failure]) -> Iterator[str]:
    suites = [_suite(outcome) for outcome in outcomes]
    everything = [case for _, cases in suites for case in cases]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<testsuites name="msrel" {_counts(everything)}>',
    ]
    for file, cases in suites:
        lines.append(f'  <testsuite name="{xml(file)}" {_counts(cases)}>')
        lines += [line for case in cases for line in _case_lines(xml(file), case)]
        lines.append("  </testsuite>")
    yield "\n".join([*lines, "</testsuites>\n"])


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


def _counts(cases: list[_Case]) -> str:
    tags = [case.tag for case in cases]
    return f'tests="{len(tags)}" failures="{tags.count("failure")}" errors="{tags.count("error")}"'


def _case_lines(file: str, case: _Case) -> list[str]:
    message = "" if case.tag == "system-out" else f' message="{xml(case.lines[0])}"'
    body = "\n".join(map(xml, case.lines))
    return [
        f'    <testcase classname="{file}" name="{xml(case.name)}" file="{file}">',
        f"      <{case.tag}{message}>{body}</{case.tag}>",
        "    </testcase>",
    ]
