"""The headline figures of a result: their order, labels and units, for every command."""

from typing import TYPE_CHECKING, NamedTuple

from msrel.formatters import numbers
from msrel.formatters.layout import Figure, Figures

if TYPE_CHECKING:
    from msrel.engine.result import Result


class Headline(NamedTuple):
    key: str  # the JSON key, with dots where it is nested
    label: str
    unit: str = ""  # "{}" stands for the model's unit of performance
    complement: str | None = None  # of a probability: the key of the figure that makes it up to 1

    def value(self, result: "Result") -> float | None:
        return result.figure(self.key)[0]

    def text(self, result: "Result") -> str:
        value = self.value(result)
        other = result.figure(self.complement)[0] if self.complement else None
        if value is not None and other is not None:
            return numbers.probability(value, other)
        if self.key == "mean_performance" and value == 1 and _is_up_or_down(result):
            return numbers.probability(1, result.distribution.probabilities[0])
        return numbers.number(value)

    def bounds(self, result: "Result") -> str:
        """Where the figure surely lies; nothing if it is exact."""
        bounds = result.figure(self.key)[1]
        if bounds is None:
            return ""
        return numbers.interval(*bounds, result.figure(self.complement or "")[1])

    def unit_in(self, result: "Result") -> str:
        return "" if "{}" in self.unit and not result.unit else self.unit.format(result.unit)


HEADLINES = (
    Headline("availability", "Availability", complement="unavailability"),
    Headline("unavailability", "Unavailability", complement="availability"),
    Headline("mean_performance", "Mean performance", "{}"),
    Headline("conditional_mean", "Mean when available", "{}"),
    Headline("deficiency", "Deficiency", "{}"),
    Headline("lole", "Loss-of-load expectation", "time units per period"),
    Headline("eens", "Expected unserved demand", "{} x time units per period"),
    Headline("failure_frequency", "Failure frequency", "per time unit"),
    Headline("mean_up_time", "Mean up time", "time units"),
    Headline("mean_down_time", "Mean down time", "time units"),
    Headline("mean_time_to_failure", "Mean time to failure", "time units"),
    Headline("cost", "Cost"),
    Headline("deficiency_cost", "Cost of deficiency"),
    Headline("total_cost", "Total cost"),
)


def headline(key: str) -> Headline:
    """The headline of that key; any other measure goes by its own name."""
    if key.startswith(("modes.", "stages.")) and key.count(".") > 1:
        section, name, inner = key.split(".", 2)
        prefix, line = f"{section}.{name}", headline(inner)
        where = name if section == "modes" else f"stage {name}"
        complement = line.complement and f"{prefix}.{line.complement}"
        return Headline(key, f"{line.label}, {where}", line.unit, complement)
    if key.startswith("details."):
        block, _, name = key.removeprefix("details.").rpartition(".")
        label = name.replace("_", " ").capitalize()
        return Headline(key, f"{label} of {block}" if block else label)
    return next((line for line in HEADLINES if line.key == key), Headline(key, key))


def headline_figures(result: "Result") -> Figures:
    """Every figure that the result has, then the resources that it uses."""
    figures = [_figure(line, result) for line in HEADLINES if line.value(result) is not None]
    figures += [_figure(headline(f"details.{key}"), result) for key in result.details]
    figures += [Figure(name, numbers.number(used)) for name, used in result.resources.items()]
    return Figures(figures)


def _figure(line: Headline, result: "Result") -> Figure:
    bounds = line.bounds(result)
    return Figure(line.label, line.text(result), line.unit_in(result), bounds and f"[{bounds}]")


def _is_up_or_down(result: "Result") -> bool:
    """The mean of such a system is the probability that it is up."""
    return len(result.distribution) == 2 and list(result.distribution.levels) == [0, 1]


def with_unit(heading: str, unit: str | None) -> str:
    return f"{heading} ({unit})" if unit else heading
