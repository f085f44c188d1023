"""One plain function for each kind of block and each law.

A block function takes the value under its key and a `worlds.Place`, and returns the block's level
in that one combination of states. A law takes the element's mapping and a `Place`, and returns
`{level: probability}`. A lifetime takes a mapping and a time, and returns (up, down).
"""

import pkgutil
from importlib import import_module

BLOCKS = {}
LAWS = {}
LIFETIMES = {}


def _registrar(table):
    def register(*keys):
        def add(function):
            table.update(dict.fromkeys(keys, function))
            return function

        return add

    return register


block = _registrar(BLOCKS)
law = _registrar(LAWS)
lifetime = _registrar(LIFETIMES)


def key_in(table, mapping):
    """The key of `mapping` that `table` has a function for, or None."""
    return next((key for key in mapping if key in table), None)


def import_families(package):
    for module in pkgutil.iter_modules(package.__path__):
        import_module(f"{package.__name__}.{module.name}")
