"""Exact reliability of multi-state systems, by universal generating functions.

>>> import msrel
>>> model = msrel.load({
...     "elements": {"pump": {"performance": 50, "availability": 0.9, "count": 2}},
...     "system": {"parallel": ["pump"]},
...     "demand": 100,
... })
>>> round(msrel.evaluate(model).availability, 6)
0.81

The names in `__all__` are the public API; everything in the subpackages is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from msrel.version import __version__ as __version__

if TYPE_CHECKING:
    from msrel.analysis.importance import importance
    from msrel.analysis.importance_result import Importance
    from msrel.engine import Result, evaluate
    from msrel.loader import load
    from msrel.model import LimitError, Model, ModelError
    from msrel.optimizer import Optimum, optimize
    from msrel.ugf import Distribution

__all__ = [
    "Distribution",
    "Importance",
    "LimitError",
    "Model",
    "ModelError",
    "Optimum",
    "Result",
    "evaluate",
    "importance",
    "load",
    "optimize",
]

# Imported on first use, so that `msrel --help` does not wait for numpy.
_HOMES = {
    "Distribution": "ugf",
    "Importance": "analysis.importance_result",
    "LimitError": "model",
    "Model": "model",
    "ModelError": "model",
    "Optimum": "optimizer",
    "Result": "engine",
    "evaluate": "engine",
    "importance": "analysis.importance",
    "load": "loader",
    "optimize": "optimizer",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'msrel' has no attribute {name!r}")
    return getattr(import_module(f"msrel.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
