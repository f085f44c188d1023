"""A parsed model file, which can be changed and built again without being read again."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from msrel.loader.tree import Tree, dotted, from_python
from msrel.loader.yaml.tree import YamlTree
from msrel.loader.yaml.writer import write
from msrel.model.errors import KeyPath, Position, Problem


class Change(NamedTuple):
    """A value that is not the file's own."""

    path: KeyPath
    label: str  # what made the change, for messages
    added: KeyPath | None = None  # the first part of `path` that was not there before


class _Source:
    """The text of a file, parsed a second time if a position is ever needed."""

    def __init__(self, text: str, file: str, lines_before: int) -> None:
        self.text, self.file, self.lines_before = text, file, lines_before

    def __reduce__(self) -> tuple[Any, ...]:
        return _Source, (self.text, self.file, self.lines_before)

    @cached_property
    def _parsed(self) -> YamlTree:
        return YamlTree(self.text, self.file, self.lines_before, keep_marks=True)

    def locate(self, path: KeyPath, at_key: bool) -> Position:
        """The deepest part of `path` in the file: at its value if that is text, else its key."""
        node: Any = self._parsed.root
        event = self._parsed.root_event
        for step in path:
            marks = self._parsed.marks.get(id(node), {})
            if step not in marks:
                step = next((key for key in marks if str(key).lower() == step), step)
            if step not in marks:
                break
            node = node[step]
            event = marks[step][1 if isinstance(node, str) and not at_key else 0]
        return self._parsed.position(event)


@dataclass(frozen=True)
class Document:
    """`tree` is shaped like the file, and holds every number as the text that was typed."""

    tree: Tree
    file: str | None = None
    folder: Path = Path()  # where the paths of CSV files start
    problems: tuple[Problem, ...] = ()  # found so far, and reported by `build`
    changes: tuple[Change, ...] = ()
    source: _Source | None = None

    @classmethod
    def from_text(
        cls, text: str, file: str, folder: Path = Path(), lines_before: int = 0
    ) -> "Document":
        parsed = YamlTree(text, file, lines_before)
        return cls(
            parsed.root, file, folder, tuple(parsed.problems), (), _Source(text, file, lines_before)
        )

    @classmethod
    def from_mapping(cls, mapping: Mapping[Any, Any]) -> "Document":
        return cls(from_python(mapping, "<model>"))

    @property
    def name(self) -> str:
        return self.file or "<model>"

    def with_values(self, values: Mapping[KeyPath, object], label: str = "") -> "Document":
        """A copy with each path set to a Python value, or removed for None. Keys are as typed.

        >>> Document.from_text("a: &x {b: 1}\\nc: *x", "f").with_values({("c", "b"): 2}).tree
        {'a': {'b': '1'}, 'c': {'b': '2'}}
        """
        tree, changes = self.tree, list(self.changes)
        for path, value in values.items():
            tree, added = _with_value(tree, path, from_python(value, self.name))
            changes.append(Change(path, label or f"{dotted(path)}={value}", added))
        return replace(self, tree=tree, changes=tuple(changes))

    def to_yaml(self) -> str:
        """The text of a file with the same meaning. Comments and anchors are not kept."""
        return write(self.tree)

    def locate(self, path: KeyPath, at_key: bool = False) -> Position:
        if self.source is None or self.change_at(path):
            return Position(self.name)
        return self.source.locate(path, at_key)

    def change_at(self, path: KeyPath) -> Change | None:
        """The last change that wrote the value at `path`."""
        for change in reversed(self.changes):
            if _starts_with(path, change.path) or (
                change.added
                and _starts_with(path, change.added)
                and _starts_with(change.path, path)
            ):
                return change
        return None

    def adds(self, path: KeyPath) -> bool:
        """Whether a change made the key at `path`, which the file does not have."""
        return any(change.added and _starts_with(path, change.added) for change in self.changes)

    def problem(self, path: KeyPath, message: str, at_key: bool = False) -> Problem:
        """Where there is no line to point at, the message says which value is meant."""
        if change := self.change_at(path):
            message = f"{change.label}: {message}"
        elif self.source is None and path:
            message = f"{dotted(path)}: {message}"
        return Problem(self.locate(path, at_key), message)


def _starts_with(path: KeyPath, start: KeyPath) -> bool:
    return path[: len(start)] == start


def _with_value(tree: Tree, path: KeyPath, value: Tree) -> tuple[Tree, KeyPath | None]:
    """Copy the containers along `path` and no others, so an alias elsewhere keeps its value."""
    top: dict[str | int, Any] = {"": tree}
    parent: Any = top
    key: str | int = ""
    added = None
    for depth, step in enumerate(path):
        old = parent[key]
        node: Any = {} if old is None else type(old)(old)
        is_list = isinstance(node, list)
        if step == len(node) if is_list else step not in node:
            added = added or path[: depth + 1]
            if is_list:
                node.append(None)
            else:
                node[step] = None
        parent[key] = node
        parent, key = node, step
    if value is None:
        del parent[key]
    else:
        parent[key] = value
    return top[""], added
