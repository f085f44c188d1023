"""How the result of `compare` is shown."""

from collections.abc import Iterator

from msrel.analysis.compare import Change, Comparison, RequirementChange
from msrel.analysis.compare_inputs import Difference
from msrel.engine.result import Verdict, json_ready
from msrel.formatters import numbers
from msrel.formatters.figures import HEADLINES, headline, with_unit
from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Column, Page, Part, Table, Text
from msrel.formatters.requirements import limit_text
from msrel.formatters.screen import Tone

_MOST_ROWS = 10
_LONGEST_VALUE = 60
_TONES: dict[str, Tone] = {
    **dict.fromkeys(("better", "now passes", "PASS"), "good"),
    **dict.fromkeys(("worse", "now fails", "FAIL"), "bad"),
    "unclear": "caution",
    "same": "faint",
}
_SIDES = (Column("Old"), Column("New"), Column("Change"), Column("Effect", numeric=False))


def _page(done: Comparison) -> Page:
    names = dict.fromkeys(name for name in (done.old.name, done.new.name) if name)
    files = f"Old: {done.old.file}. New: {done.new.file}."
    return Page(" to ".join(names) or "Comparison", files, list(_parts(done)))


def _parts(done: Comparison) -> Iterator[Part]:
    yield from _summary(done.requirements)
    order = [line.key for line in HEADLINES]
    keys = sorted(done.changes, key=lambda key: order.index(key) if key in order else len(order))
    rows = [row for key in keys for row in _figure_rows(key, done)]
    yield Table("", [Column("Figure", numeric=False), *_SIDES], rows)
    if not (done.old.exact and done.new.exact):
        yield Text("Not exact: a figure is better or worse only if its bounds say so.", "caution")
    if done.old.unit != done.new.unit:
        units = f"{done.old.unit or 'none'} and {done.new.unit or 'none'}"
        yield Text(f"The units differ ({units}), and nothing is converted.", "caution")
    if done.requirements:
        headings = ("Measure", "Limit", "Old", "New", "Status")
        columns = [Column(heading, numeric=False) for heading in headings]
        yield Table("Requirements", columns, list(map(_requirement_row, done.requirements)))
    if len(done.old.by_demand) > 1 or len(done.new.by_demand) > 1 or len(done.by_demand) > 2:
        yield from _by_demand(done)
    yield _inputs(done.inputs)


def _summary(requirements: list[RequirementChange]) -> Iterator[Text]:
    for status in ("now fails", "now passes"):
        if names := [
            each.new.measure for each in requirements if each.new and each.status == status
        ]:
            yield Text(f"{status.capitalize()}: {', '.join(names)}.", _TONES[status])


def _marked(text: str) -> Text:
    return Text(text, _TONES.get(text, "plain"))


def _figure_rows(key: str, done: Comparison) -> Iterator[list[str | Text]]:
    """Bounds take a row for each end, which keeps the table narrow."""
    line, change = headline(key), done.changes[key]
    has_unit = line.unit == "{}" and done.old.unit == done.new.unit
    label = with_unit(line.label, done.new.unit if has_unit else None)
    old, new = line.text(done.old), line.text(done.new)
    yield [label, old, new, numbers.signed(change.change), _marked(change.effect)]
    spans = [line.bounds(done.old), line.bounds(done.new)]
    spans.append(numbers.interval(*change.bounds) if change.bounds else "")
    for end, name in enumerate(("... at least", "... at most") if any(spans) else ()):
        yield [Text(name, "faint"), *(span and span.split(" to ")[end] for span in spans), ""]


def _requirement_row(change: RequirementChange) -> list[str | Text]:
    verdicts = [verdict for verdict in change if verdict]
    *earlier, limit = dict.fromkeys(map(limit_text, verdicts))
    marks = [_marked("" if v is None else "PASS" if v.passed else "FAIL") for v in change]
    limit += f" (was {earlier[0].split()[-1]})" if earlier else ""
    return [verdicts[0].measure, limit, *marks, _marked(change.status)]


def _by_demand(done: Comparison) -> Iterator[Table]:
    for mode in dict.fromkeys(each.mode for each in done.by_demand):
        every = [each for each in done.by_demand if each.mode == mode]
        largest = sorted(every, key=lambda each: -abs(each.changes["availability"].change or 0))
        shown = sorted(largest[:_MOST_ROWS], key=lambda each: each.demand)
        rows: list[list[str | Text]] = []
        for level, each in zip(numbers.levels([each.demand for each in shown]), shown, strict=True):
            met, unmet = each.changes["availability"], each.changes["unavailability"]
            pairs = ((met.old, unmet.old), (met.new, unmet.new))
            sides = [numbers.probability(up or 0, down or 0) for up, down in pairs]
            rows.append([level, *sides, numbers.signed(met.change), _marked(met.effect)])
        note = f"The {len(shown)} of {len(every):,} levels that change most; JSON has them all."
        yield Table(
            "Availability by demand" + (f", {mode} mode" if mode else ""),
            [Column(with_unit("Demand", done.new.unit)), *_SIDES],
            rows,
            note if len(shown) < len(every) else "",
        )


def _inputs(inputs: list[Difference]) -> Part:
    if not inputs:
        return Text("The inputs are the same.", "faint")
    rows = [[each.path, *_excerpts(each)] for each in inputs[:_MOST_ROWS]]
    note = f"{len(rows)} of {len(inputs):,} differences; JSON has them all."
    columns = [Column(heading, numeric=False) for heading in ("Input", "Old", "New")]
    return Table("What differs", columns, rows, note if len(rows) < len(inputs) else "")


def _excerpts(difference: Difference) -> Iterator[str]:
    """Long values are cut down to where they part."""
    texts = [text or "(none)" for text in (difference.old, difference.new)]
    is_long = max(map(len, texts)) > _LONGEST_VALUE
    pairs = enumerate(zip(*texts, strict=False))
    alike = next((at for at, (old, new) in pairs if old != new), min(map(len, texts)))
    start = max(alike - _LONGEST_VALUE // 3, 0) if is_long else 0
    for text in texts:
        end = start + _LONGEST_VALUE
        yield "..." * (start > 0) + text[start:end] + "..." * (len(text) > end)


def _record(done: Comparison) -> Record:
    return {
        "old": done.old.to_dict(),
        "new": done.new.to_dict(),
        "changes": json_ready(done.changes),
        "by_demand": [
            json_ready({"mode": each.mode, "demand": each.demand, **each.changes})
            for each in done.by_demand
        ],
        "requirements": [
            {
                "measure": next(verdict.measure for verdict in each if verdict),
                "old": _verdict(each.old),
                "new": _verdict(each.new),
                "status": each.status,
            }
            for each in done.requirements
        ],
        "inputs": json_ready(done.inputs),
    }


def _verdict(verdict: Verdict | None) -> Record | None:
    if verdict is None:
        return None
    return {k: v for k, v in json_ready(verdict).items() if v is not None or k[:3] != "at_"}


def _rows(done: Comparison) -> Iterator[Record]:
    def row(figure: str, demand: float | None, change: Change) -> Record:
        cells = change._asdict()
        low, high = cells.pop("bounds") or (None, None)
        return {"figure": figure, "demand": demand, **cells, "low": low, "high": high}

    yield from (row(key, None, change) for key, change in done.changes.items())
    for each in done.by_demand:
        prefix = f"modes.{each.mode}." if each.mode else ""
        yield from (row(prefix + key, each.demand, change) for key, change in each.changes.items())
    for requirement in done.requirements:
        old, new = (verdict and verdict.passed for verdict in requirement)
        known = next(verdict for verdict in requirement if verdict)
        name = f"require.{known.measure}.{'at_most' if known.at_least is None else 'at_least'}"
        yield {"figure": name, "old": old, "new": new, "effect": requirement.status}


COMPARISON_VIEW = View[Comparison](_page, _record, _rows)
