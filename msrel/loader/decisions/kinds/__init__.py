"""The kinds of decision. To add one, write a file here with a `KIND`; see `one_of`."""

from importlib import import_module
from pkgutil import iter_modules
from typing import TYPE_CHECKING

from msrel.loader.decisions.kinds.family import DecisionKind, Site
from msrel.loader.decisions.space import Space
from msrel.loader.hints import closest, listed
from msrel.loader.kinds import mapping_in
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

if TYPE_CHECKING:
    from msrel.loader.decisions.reading import Reading

_MODULES = [import_module(f"{__name__}.{each.name}") for each in iter_modules(__path__)]
KINDS: dict[str, DecisionKind] = {
    next(iter(each.KIND.record.keys)): each.KIND for each in _MODULES if hasattr(each, "KIND")
}


def read_decision(body: Tree, path: KeyPath, place: KeyPath, reading: "Reading") -> Space:
    reader = reading.reader
    keys = mapping_in(body, path, reader, "a mapping such as {from: [small, large], max: 4}")
    words = [key.lower() for key in keys if key.lower() in KINDS]
    words = words or [word for key in keys if (word := closest(key, KINDS))]
    if not words:
        raise reader.report(path, f"say what kind of decision this is: {listed(list(KINDS), 'or')}")
    kind = KINDS[words[0]]
    space = kind.build(kind.record.read(body, path, reader), Site(path, place, reading))
    space.path = path
    return space
