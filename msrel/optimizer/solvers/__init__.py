"""The solvers. Each is a module here, or a package, with what `Solver` lists."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any, Protocol

from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem


class Solver(Protocol):
    STRENGTH: int  # the highest that applies goes first; exhaustive has 20, and genetic 10

    def applies(self, problem: Problem, control: Control) -> bool:
        """Asked again after each solver that proves nothing, since `control.best` may help."""

    def solve(self, problem: Problem, control: Control) -> Outcome:
        """Offers designs to `control` on the way, and returns soon after it has expired."""


def strongest_first() -> dict[str, Solver]:
    names = [each.name for each in iter_modules(__path__)]
    modules: dict[str, Any] = {name: import_module(f"{__name__}.{name}") for name in names}
    solvers = [name for name in names if hasattr(modules[name], "STRENGTH")]
    return {name: modules[name] for name in sorted(solvers, key=lambda n: -modules[n].STRENGTH)}
