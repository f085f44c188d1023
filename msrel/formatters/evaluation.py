"""How the result of `evaluate` is shown."""

from typing import TYPE_CHECKING, NamedTuple

from msrel.formatters.formats import View
from msrel.formatters.layout import Page
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.engine.result import Result


class Evaluation(NamedTuple):
    result: "Result"

    @classmethod
    def of(cls, model: Model, result: "Result") -> "Evaluation":
        return cls(result)


def evaluation_view(distribution: bool) -> View[Evaluation]:
    return View(
        page=lambda done: Page(done.result.name or ""),
        record=lambda done: done.result.to_dict(distribution=distribution),
        rows=lambda done: [done.result.to_dict()],
    )
