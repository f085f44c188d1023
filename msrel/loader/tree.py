"""A model as plain data: mappings, lists and the text that was typed."""

import numbers
import os
from collections.abc import Mapping, Sequence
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
    return Converter(file).tree(value)


class Converter:
    """Python data to trees, whose sizes count together towards the limit."""

    def __init__(self, file: str) -> None:
        self._position = Position(file)
        self._problems: list[Problem] = []
        self._size = 1

    def tree(self, value: object, path: KeyPath = ()) -> Tree:
        """Raises ModelError."""
        tree = self._convert(value, path)
        if self._problems:
            raise ModelError(self._problems)
        return tree

    def count(self, more: int) -> None:
        self._size += more
        if self._size > limits.MAX_VALUES:
            raise LimitError([Problem(self._position, limits.TOO_MANY_VALUES)])

    def _report(self, path: KeyPath, message: str) -> None:
        self._problems.append(Problem(self._position, f"{dotted(path)}: {message}"))

    def _convert(self, item: Any, path: KeyPath) -> Tree:
        if type(item) is dict and len(path) < limits.MAX_NESTING:
            return self._mapping(item, path)
        if type(item) is list and len(path) < limits.MAX_NESTING:
            return self._list(item, path)
        if item is None or type(item) is str:
            return item
        if isinstance(item, bool):
            return str(item).lower()
        if isinstance(item, int) and item.bit_length() > 4 * limits.MAX_NUMBER_LENGTH:
            self._report(path, "this number is too large; use a larger unit")
            return None
        if isinstance(item, (float, int, str, numbers.Number, os.PathLike)):
            return str(item)
        if len(path) >= limits.MAX_NESTING:
            raise LimitError([Problem(self._position, limits.TOO_DEEP)])
        if isinstance(item, Mapping):
            return self._mapping(item, path)
        if isinstance(item, (list, tuple, range)):
            items = self._list(item, path)
            return CommaList(items) if isinstance(item, CommaList) else items
        if hasattr(item, "tolist"):  # an array
            return self._convert(item.tolist(), path)
        message = f"a {type(item).__name__} has no meaning here; give text, numbers or lists"
        self._report(path, message)
        return None

    def _list(self, items: Sequence[Any], path: KeyPath) -> list[Tree]:
        self.count(len(items[: limits.MAX_VALUES]))  # a range may be too long to have a length
        kinds = set(map(type, items))
        if kinds == {str}:
            return list(items)
        if kinds == {float} or (kinds == {int} and max(map(abs, items)).bit_length() < 64):
            return list(map(repr, items))
        return [_plain(each) or self._convert(each, (*path, at)) for at, each in enumerate(items)]

    def _mapping(self, mapping: Mapping[Any, Any], path: KeyPath) -> Tree:
        converted: dict[str, Tree] = {}
        self.count(2 * len(mapping))
        for key, item in mapping.items():
            text = key if type(key) is str else _plain(key) or self._convert(key, path)
            if not isinstance(text, str):
                self._report(path, f"the key {key!r} is not text or a number; give a name")
            elif text in converted:
                self._report(path, f"{text!r} is given twice; keep one")
            else:
                converted[text] = _plain(item) or self._convert(item, (*path, text))
        return converted
