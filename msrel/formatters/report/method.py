"""How the figures were obtained, so that a reviewer can judge and repeat them."""

from collections.abc import Iterator, Sequence

from msrel import __version__
from msrel.analysis.report import Report
from msrel.formatters import numbers
from msrel.formatters.figures import headline
from msrel.formatters.layout import Column
from msrel.formatters.report import markup, wording
from msrel.model.processes import has_continuous
from msrel.model.system import Model
from msrel.model.system_types import SystemType

_METHOD = (
    "Universal generating functions (Levitin, The Universal Generating Function in Reliability"
    " Analysis and Optimization): the distribution of each block is computed from those of its"
    " inputs. Nothing is sampled."
)
_INDEPENDENCE = (
    "Elements are independent, except through the shared names, common causes and dependent laws"
    " that the model states."
)
_OPERATORS = {
    "sum": "the sum",
    "min": "the least",
    "max": "the greatest",
    "harmonic": "1 / sum(1 / g)",
}


def method(report: Report, overrides: Sequence[str]) -> Iterator[str]:
    model, result = report.model, report.result
    rows = [
        ("Program", f"msrel {__version__}"),
        ("Model", model.file or "not from a file"),
        *(("Changed for this run", each) for each in overrides),
        ("Method", _METHOD),
        ("Accuracy", _accuracy(report)),
        ("Dependence", _INDEPENDENCE),
        *(
            (f"Type, {mode.name}" if mode.name else "Type", _rules(model, mode.model.type))
            for mode in report.modes
        ),
        ("Time", _time(model)),
        *(("Warning", str(problem)) for problem in model.warnings),
    ]
    yield markup.table("", markup.words("Subject", "Statement"), rows)
    keys = [*result.bounds, *(f"modes.{m}.{k}" for m, r in result.modes.items() for k in r.bounds)]
    bounds = [(headline(key).label, headline(key).bounds(result)) for key in keys]
    yield markup.table("Bounds", [*markup.words("Figure"), Column("Surely within")], bounds)


def _accuracy(report: Report) -> str:
    if report.result.exact:
        return "Exact, to the rounding of 64-bit arithmetic."
    reasons = []
    if report.resolution is not None:
        reasons.append(
            f"levels are rounded down and up to steps of {wording.value(report.resolution)}"
        )
    if report.prune is not None:
        reasons.append(f"states less likely than {numbers.typed(report.prune)} are left out")
    if has_continuous(report.model):
        reasons.append("continuous laws are cut into steps")
    why = " and ".join(reasons) or "some figures are known only within bounds"
    return (
        f"Not exact: {why}. The bounds below hold the true figures, and the plain figures are"
        " their midpoints. The tables and curves by level are only indicative."
    )


def _rules(model: Model, rules: SystemType) -> str:
    return (
        f"{model.type.name}: a series gives {_OPERATORS[rules.series]} of its inputs, a parallel"
        f" block {_OPERATORS[rules.parallel]}; {'higher' if rules.higher_is_better else 'lower'}"
        " is better."
    )


def _time(model: Model) -> str:
    period = "" if model.period is None else f" The period is {numbers.typed(model.period)}."
    if model.time is None:
        return f"Steady state.{period}"
    return f"At time {numbers.typed(model.time)}, in the time unit of the model's laws.{period}"
