"""The families of blocks: the `FAMILIES` of every module here that has any."""

import os
from importlib import import_module

from msrel.loader.blocks.family import BlockFamily

# Series and parallel lead the lists in messages.
_MODULES = sorted(
    (file[:-3] for file in os.listdir(__path__[0]) if file.endswith(".py") and file[0] != "_"),
    key=lambda module: (module != "combination", module),
)

FAMILIES: tuple[BlockFamily, ...] = tuple(
    family
    for module in _MODULES
    for family in getattr(import_module(f"{__name__}.{module}"), "FAMILIES", ())
)
