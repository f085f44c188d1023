"""What to tell the user when a model cannot be solved."""

from collections.abc import Iterator
from contextlib import contextmanager

from msrel.engine.graph import Compute, Graph, Leaf
from msrel.engine.solver import Stuck, Undefined
from msrel.model import LimitError, Model, ModelError
from msrel.model.errors import KeyPath, Problem

_EXCESSES = {
    "levels": "has too many different performance levels to solve exactly",
    "states": "has too many different states to solve exactly",
    "shared": "has too many shared parts and common causes open at once to solve exactly",
    "work": "takes the model past the limit on work",
    "tape": "has too many partial results to keep for the way back",
    "members": "has too many members for a group of this kind",
}


@contextmanager
def explained(
    model: Model, *, resolution: object = None, prune: object = None, way_round: str = ""
) -> Iterator[None]:
    """Turns the solver's failures into errors that point into the model file.

    `way_round` is the advice of a command that cannot give bounds.
    """
    try:
        yield
    except Undefined as undefined:
        position = model.locate(undefined.node.path)
        raise ModelError([Problem(position, undefined.reason)]) from None
    except Stuck as stuck:
        path, over = stuck.node.path or ("system",), stuck.over
        ways = [stuck.node.advice] if isinstance(stuck.node, Compute) and stuck.node.advice else []
        if over.excess == "members":
            ways.append("split it, or use `beta` or `probability`")
        else:
            ways.insert(0, way_round or _ways_round(stuck, resolution, prune))
        message = (
            f"{_named(path)} {_EXCESSES[over.excess]} "
            f"(it needs {over.needed:.3g}, and the limit is {over.limit:.3g}); {'; or '.join(ways)}"
        )
        raise LimitError([Problem(model.locate(path), message)]) from None


def _ways_round(stuck: Stuck, resolution: object, prune: object) -> str:
    rounding = "--resolution STEP" if resolution is None else "a coarser --resolution"
    pruning = "--prune P (try 1e-6)" if prune is None else "a larger --prune"
    ways = [f"{rounding}, which rounds levels", f"{pruning}, which leaves out unlikely states"]
    if not _is_rounded(stuck):
        del ways[0]
    elif stuck.over.excess == "shared":
        ways.reverse()
    return "for sure bounds, use " + ", or ".join(ways)


def _is_rounded(stuck: Stuck) -> bool:
    """Whether --resolution would leave fewer levels at this node or below it."""
    node = stuck.node
    leaves = [each for each in node.inputs if isinstance(each, Leaf)]
    levels = {level for each in leaves for level in each.primitive.levels}
    if isinstance(node, Compute) and len(leaves) == len(node.inputs) and len(levels) <= 2:
        return False
    polarities = (stuck.graph or Graph(node)).polarities()
    return any(each.multiplies_levels and polarities.get(each) for each in Graph(node).order)


def _named(path: KeyPath) -> str:
    kinds = {"blocks": "block", "elements": "element", "ccgs": "group"}
    if len(path) > 1 and path[0] in kinds:
        return f"the {kinds[str(path[0])]} `{path[1]}`"
    if path == ("ccgs",):
        return "an element in these groups"
    return f"the block at `{'.'.join(map(str, path))}`"
