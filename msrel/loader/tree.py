"""A model as plain data: mappings, lists and the text that was typed."""

import numbers
import os
from collections.abc import Mapping
from typing import Any, TypeAlias

from msrel.loader import limits
from msrel.model.errors import KeyPath, LimitError, ModelError, Position, Problem

# None is a key with nothing after it. Trees share their parts, so nothing ever changes one.
Tree: TypeAlias = "str | list[Tree] | dict[str, Tree] | None"


class CommaList(list[Any]):
    """A list such as `[0,5, 0,25]`, whose tight commas may be meant as parts of numbers."""


def dotted(path: KeyPath) -> str:
    return ".".join(map(str, path))


def _plain(item: object) -> str | None:
    """The text of the commonest values, which need no checks."""
    if type(item) is float or type(item) is str or (type(item) is int and item.bit_length() < 64):
        return str(item)
    return None


def from_python(value: object, file: str) -> Tree:
    """The tree that means the same as Python data. A float stands for its shortest decimal.

    >>> from_python({"states": {0: 0.1, 5: "rest"}}, "<model>")
    {'states': {'0': '0.1', '5': 'rest'}}
    """
    problems: list[Problem] = []
    size = 1

    def report(path: KeyPath, message: str) -> None:
        problems.append(Problem(Position(file), f"{dotted(path)}: {message}"))

    def count(more: int) -> None:
        nonlocal size
        size += more
        if size > limits.MAX_VALUES:
            raise LimitError([Problem(Position(file), limits.TOO_MANY_VALUES)])

    def convert(item: Any, path: KeyPath) -> Tree:
        if type(item) is dict and len(path) < limits.MAX_NESTING:
            return convert_mapping(item, path)
        if item is None or type(item) is str:
            return item
        if isinstance(item, bool):
            return str(item).lower()
        if isinstance(item, int) and item.bit_length() > 4 * limits.MAX_NUMBER_LENGTH:
            report(path, "this number is too large; use a larger unit")
            return None
        if isinstance(item, (float, int, str, numbers.Number, os.PathLike)):
            return str(item)
        if len(path) >= limits.MAX_NESTING:
            raise LimitError([Problem(Position(file), limits.TOO_DEEP)])
        if isinstance(item, Mapping):
            return convert_mapping(item, path)
        if isinstance(item, (list, tuple, range)):
            count(len(item[: limits.MAX_VALUES]))  # a range may be too long to have a length
            items = [_plain(each) or convert(each, (*path, at)) for at, each in enumerate(item)]
            return CommaList(items) if isinstance(item, CommaList) else items
        if hasattr(item, "tolist"):  # an array
            return convert(item.tolist(), path)
        report(path, f"a {type(item).__name__} has no meaning here; give text, numbers or lists")
        return None

    def convert_mapping(mapping: Mapping[Any, Any], path: KeyPath) -> Tree:
        converted: dict[str, Tree] = {}
        count(2 * len(mapping))
        for key, item in mapping.items():
            text = key if type(key) is str else _plain(key) or convert(key, path)
            if not isinstance(text, str):
                report(path, f"the key {key!r} is not text or a number; give a name")
            elif text in converted:
                report(path, f"{text!r} is given twice; keep one")
            else:
                converted[text] = _plain(item) or convert(item, (*path, text))
        return converted

    tree = convert(value, ())
    if problems:
        raise ModelError(problems)
    return tree
