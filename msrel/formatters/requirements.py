"""Requirements beside the figures they limit."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from msrel.formatters import numbers
from msrel.formatters.figures import headline
from msrel.formatters.layout import Column, Part, Table, Text

if TYPE_CHECKING:
    from msrel.engine.result import Result, Verdict

_COLUMNS = (
    Column("Result", numeric=False),
    Column("Measure", numeric=False),
    Column("Limit", numeric=False),
    Column("Value"),
    Column("Margin"),
)
_MARKS = {True: Text("PASS", "good"), False: Text("FAIL", "bad")}


def requirement_parts(result: "Result") -> Iterator[Part]:
    """A row for each requirement, and how many are not met; nothing if there are none."""
    verdicts = result.requirements
    if not verdicts:
        return
    rows = [
        (_MARKS[v.passed], v.measure, limit_text(v), _value(result, v), numbers.signed(v.margin))
        for v in verdicts
    ]
    bounded = any(result.figure(verdict.measure)[1] for verdict in verdicts)
    note = "Not exact: a requirement is met only if both bounds meet it." if bounded else ""
    yield Table("Requirements", _COLUMNS, rows, note)
    failed = sum(not verdict.passed for verdict in verdicts)
    total = numbers.counted(len(verdicts), "requirement")
    if failed:
        yield Text(f"Failed: {failed} of {total} not met.", "bad")
    else:
        yield Text(f"Passed: {total} met.", "good")


def sentence(result: "Result", verdict: "Verdict") -> str:
    """One requirement and its outcome, in a line that stands alone."""
    return (
        f"{verdict.measure} is {_value(result, verdict)}; it must be {limit_text(verdict)}"
        f" (margin {numbers.signed(verdict.margin)})"
    )


def limit_text(verdict: "Verdict") -> str:
    sense, limit = sense_and_limit(verdict)
    return f"{sense} {numbers.typed(limit)}"


def sense_and_limit(verdict: "Verdict") -> tuple[str, float]:
    if verdict.at_least is not None:
        return "at least", verdict.at_least
    assert verdict.at_most is not None
    return "at most", verdict.at_most


def _value(result: "Result", verdict: "Verdict") -> str:
    line = headline(verdict.measure)
    if bounds := line.bounds(result):
        return bounds
    if verdict.value is None:
        return numbers.UNDEFINED
    limit = sense_and_limit(verdict)[1]
    text = numbers.beside(limit if verdict.margin == 0 else verdict.value, limit)
    # Only its complement can tell whether a probability really is 1.
    return line.text(result) if text == "1" and line.complement else text
