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


def from_python(value: object, file: str) -> Tree:
    """The tree that means the same as Python data. A float stands for its shortest decimal.

    >>> from_python({"states": {0: 0.1, 5: "rest"}}, "<model>")
    {'states': {'0': '0.1', '5': 'rest'}}
    """
    problems: list[Problem] = []
    size = 0

    def report(path: KeyPath, message: str) -> None:
        problems.append(Problem(Position(file), f"{dotted(path)}: {message}"))

    def convert(item: Any, path: KeyPath) -> Tree:
        nonlocal size
        size += 1
        if size > limits.MAX_VALUES:
            raise LimitError([Problem(Position(file), limits.TOO_MANY_VALUES)])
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
            items = [convert(each, (*path, index)) for index, each in enumerate(item)]
            return CommaList(items) if isinstance(item, CommaList) else items
        if hasattr(item, "tolist"):  # an array
            return convert(item.tolist(), path)
        report(path, f"a {type(item).__name__} has no meaning here; give text, numbers or lists")
        return None

    def convert_mapping(mapping: Mapping[Any, Any], path: KeyPath) -> Tree:
        converted: dict[str, Tree] = {}
        for key, item in mapping.items():
            text = convert(key, path)
            if not isinstance(text, str):
                report(path, f"the key {key!r} is not text or a number; give a name")
            elif text in converted:
                report(path, f"{text!r} is given twice; keep one")
            else:
                converted[text] = convert(item, (*path, text))
        return converted

    tree = convert(value, ())
    if problems:
        raise ModelError(problems)
    return tree
