"""The trade-off between cost and a figure, as a table and as a chart."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from msrel.formatters import numbers
from msrel.formatters.figures import headline, with_unit
from msrel.formatters.formats import Record
from msrel.formatters.layout import Column, Table, Text
from msrel.formatters.plots import Axis, Chart, Limit, Series
from msrel.formatters.requirements import sense_and_limit
from msrel.formatters.shopping import in_one_line

if TYPE_CHECKING:
    from msrel.optimizer import Optimum
    from msrel.optimizer.front import Front

_CLAIMS = {
    True: "Proven complete: for its cost or less, no design does better than one of these.",
    False: "Not proven: these are the best of the designs that were tried.",
}
_MARKS = {True: Text("yes", "good"), False: Text("no", "faint")}


def front_table(front: "Front") -> Table | Text:
    if not front.points:
        return Text("No trade-off: no design was found that meets the other requirements.", "bad")
    line = headline(front.measure)
    columns = (
        Column("Cost"),
        Column(with_unit(line.label, line.unit_in(front.points[0].result))),
        Column("Feasible", numeric=False),
        Column("Design", numeric=False),
    )
    rows = [
        (numbers.number(p.cost, 10), line.text(p.result), _MARKS[p.feasible], in_one_line(p.design))
        for p in front.points
    ]
    return Table("Trade-off", columns, rows, _CLAIMS[front.proven])


def front_rows(front: "Front") -> Iterator[Record]:
    for point in front.points:
        claims = {"feasible": point.feasible, "proven": front.proven}
        yield {"cost": point.cost, front.measure: point.value, **claims} | {
            "design": in_one_line(point.design)
        }


def front_chart(front: "Front", optimum: "Optimum") -> Chart:
    """A probability is drawn as the chance of failure on a log scale, where its nines show."""
    line = headline(front.measure)
    flipped = bool(line.complement) and front.sense == "maximize"
    drawn = headline(line.complement) if line.complement and flipped else line
    costs = [point.cost for point in front.points]
    values = [drawn.value(point.result) for point in front.points]
    series = [Series("Best for the cost", costs, values, "steps")]
    if optimum.feasible:
        chosen = [optimum.result.cost or 0], [drawn.value(optimum.result)]
        series.append(Series("Chosen design", *chosen, "points"))
    limits = []
    for verdict in optimum.result.requirements:
        limit = sense_and_limit(verdict)[1]
        if verdict.measure == "cost":
            limits.append(Limit(limit, "Budget", "x"))
        elif verdict.measure == front.measure:
            limits.append(Limit(1 - limit if flipped else limit, "Required"))
    is_log = bool(line.complement) and all(values)
    y = Axis(with_unit(drawn.label, drawn.unit_in(optimum.result)), log=is_log)
    title = optimum.name or optimum.file or "Trade-off"
    return Chart(title, Axis("Cost"), y, series, limits, _CLAIMS[front.proven])
