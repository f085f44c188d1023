"""A caller's mapping as a tree, but for its elements, which columns can read as they are.

Such a tree serves for one attempt at a plain model. It cannot be kept, since the caller may change
the mapping, and its mistakes are not all found, nor in their order.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from msrel.loader.columns import Doubt, are_all
from msrel.loader.tree import Converter, Tree

_KEY = "elements"


class Borrowed(dict[str, Any]):
    """The caller's own definitions of elements, by name."""

    def __init__(self, definitions: dict[str, Any], converter: Converter) -> None:
        super().__init__(definitions)
        self._converter = converter

    def settle(self, unread: Iterable[str], values_read: int) -> None:
        """Make trees of the definitions that columns did not read. Raises ModelError."""
        self._converter.count(2 * len(self) + values_read)
        for name in unread:
            self[name] = self._converter.tree(self[name], (_KEY, name))


@contextmanager
def borrowing(mapping: Mapping[Any, Any]) -> Iterator[dict[str, Tree]]:
    """Raises Doubt if there is nothing to borrow, or ModelError."""
    definitions = mapping.get(_KEY)
    if type(definitions) is not dict or not are_all(definitions, str):
        raise Doubt
    converter = Converter("")
    tree = converter.tree({**mapping, _KEY: None})
    assert isinstance(tree, dict)
    tree[_KEY] = Borrowed(definitions, converter)
    yield tree
    tree.clear()  # the model keeps its document, and must keep nothing of the caller's
