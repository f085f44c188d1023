"""YAML text to a tree.

The tree is built from the parser's events, in a loop: PyYAML's own composer recurses in C, and
its constructor would turn `no` into False and drop duplicate keys. Positions are not kept unless
asked for, since a correct file never needs them.
"""

import re
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import yaml

from msrel.loader import limits
from msrel.loader.tree import CommaList, Tree
from msrel.loader.yaml.errors import explain
from msrel.model.errors import LimitError, ModelError, Position, Problem

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = {
    None,
    "!",
    *(f"tag:yaml.org,2002:{t}" for t in ("str", "int", "float", "map", "seq")),
}
_MERGE = "<<"

Event: TypeAlias = Any
# For each list or mapping, by its id: the events of the key and of the value of each entry.
Marks: TypeAlias = dict[int, dict[str | int, tuple[Event, Event]]]


class _Entry(NamedTuple):
    key: str
    value: Tree
    key_event: Event
    value_event: Event


class _Anchor(NamedTuple):
    value: Tree
    size: int
    height: int


class YamlTree:
    """Parses on creation. `problems` are the mistakes that leave the rest readable."""

    def __init__(
        self, text: str, file: str, lines_before: int = 0, *, keep_marks: bool = False
    ) -> None:
        self.text, self.file, self._lines_before = text, file, lines_before
        self.problems: list[Problem] = []
        self.marks: Marks = {}
        self.height = 0  # how deeply lists and mappings nest
        self._keep_marks = keep_marks
        self._kept: list[Tree] = []  # An id is unique only while its object lives.
        try:
            self.root, self.root_event = self._parse()
        except (yaml.YAMLError, UnicodeError) as error:
            line, column, message = explain(error, text, self._lines, lines_before)
            problem = Problem(self._position(line, column), message)
            kind = LimitError if message == limits.TOO_DEEP else ModelError
            raise kind([*self.problems, problem]) from None

    def position(self, event: Event) -> Position:
        if event is None:
            return self._position(0, 0)
        return self._position(event.start_mark.line, event.start_mark.column)

    @cached_property
    def _lines(self) -> list[str]:
        return re.split("[\n\x85\u2028\u2029]", self.text)

    def _position(self, line: int, column: int) -> Position:
        source = self._lines[line] if line < len(self._lines) else ""
        return Position(self.file, self._lines_before + line + 1, column + 1, source)

    def _report(self, event: Event, message: str) -> None:
        self.problems.append(Problem(self.position(event), message))

    def _stop(self, event: Event, message: str, error: type[ModelError] = ModelError) -> ModelError:
        return error([*self.problems, Problem(self.position(event), message)])

    def _parse(self) -> tuple[Tree, Event]:
        anchors: dict[str, _Anchor] = {}
        outer: list[tuple[list[Tree], list[Event], int, int]] = []
        values: list[Tree] = []
        events: list[Event] = []
        size = height = 0  # height: of the tallest entry so far in the open list or mapping
        for event in iter(_Parser(self.text).get_event, None):
            kind = type(event)
            if kind is yaml.ScalarEvent:
                weight = 1 + len(event.value) // limits.CHARACTERS_PER_VALUE
                size += weight
                values.append(event.value or ("" if event.style else None))
                events.append(event)
                if event.anchor:
                    anchors[event.anchor] = _Anchor(values[-1], weight, 0)
                if event.tag:
                    self._check_tag(event)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                self._check_tag(event)
                anchors.pop(event.anchor, None)
                events.append(event)
                outer.append((values, events, size, height))
                values, events, height = [], [], 0
                size += 1
                if len(outer) > limits.MAX_NESTING:
                    raise self._stop(event, limits.TOO_DEEP, LimitError)
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                close = self._mapping if kind is yaml.MappingEndEvent else self._list
                value, own_height = close(values, events), height + 1
                values, events, size_before, height = outer.pop()
                values.append(value)
                height = max(height, own_height)
                if events[-1].anchor:
                    anchors[events[-1].anchor] = _Anchor(value, size - size_before, own_height)
            elif kind is yaml.AliasEvent:
                anchor = self._follow(event, anchors, len(outer))
                values.append(anchor.value)
                events.append(event)
                size, height = size + anchor.size, max(height, anchor.height)
            if size > limits.MAX_VALUES:
                raise self._stop(event, limits.TOO_MANY_VALUES, LimitError)
        self.height = height
        documents = [each for each in zip(values, events, strict=True) if each[0] is not None]
        if len(documents) > 1:
            message = "a second document starts here; remove the '---', or use a file for each"
            raise self._stop(documents[1][1], message)
        return documents[0] if documents else (None, None)

    def _check_tag(self, event: Event) -> None:
        if event.tag not in _PLAIN_TAGS:
            message = f"the tag {event.tag!r} has no meaning in a model; remove it"
            raise self._stop(event, f"{message}, or put quotes round text that starts with '!'")

    def _follow(self, alias: Event, anchors: dict[str, _Anchor], depth: int) -> _Anchor:
        name = alias.anchor
        if name not in anchors:
            message = f"the alias *{name} needs a whole value marked &{name} above it; add one"
            raise self._stop(alias, message)
        if depth + anchors[name].height > limits.MAX_NESTING:
            raise self._stop(alias, limits.TOO_DEEP, LimitError)
        return anchors[name]

    def _list(self, values: list[Tree], events: list[Event]) -> Tree:
        tight = [self._splits_number(*pair) for pair in pairwise(events)]
        if any(tight):
            padded = (re.match(r"0\d", str(v)) for v, t in zip(values[1:], tight, strict=True) if t)
            alternate = not all(tight) and not any(map(all, pairwise(tight)))
            if alternate or any(padded):
                values = CommaList(values)
        if self._keep_marks:
            self._mark(values, {index: (event, event) for index, event in enumerate(events)})
        return values

    def _mapping(self, values: list[Any], events: list[Event]) -> Tree:
        if not self._keep_marks and None not in values:
            try:
                mapping = dict(zip(values[::2], values[1::2], strict=True))
            except TypeError:  # A key is a list or a mapping.
                mapping = {}
            if 2 * len(mapping) == len(values) and _MERGE not in mapping:
                return mapping
        entries: dict[str, _Entry] = {}
        for entry in self._entries(values, events):
            if entry.key in entries:
                line = self.position(entries[entry.key].key_event).line
                message = (
                    f"{entry.key!r} is given twice, first on line {line}; rename or remove one"
                )
                self._report(entry.key_event, message)
            else:
                entries[entry.key] = entry
        if _MERGE in entries:
            entries = self._merged(entries.pop(_MERGE), entries)
        mapping = {key: entry.value for key, entry in entries.items()}
        if self._keep_marks:
            self._mark(mapping, {k: (e.key_event, e.value_event) for k, e in entries.items()})
        return mapping

    def _mark(self, container: Tree, marks: dict[str | int, tuple[Event, Event]]) -> None:
        self._kept.append(container)
        self.marks[id(container)] = marks

    def _entries(self, values: list[Tree], events: list[Event]) -> list[_Entry]:
        """The pairs of a mapping, reading `{a:1}` as meant and reporting `{a: 0,9}`."""
        entries: list[_Entry] = []
        previous = None
        for index in range(0, len(values), 2):
            key, value = values[index : index + 2]
            key_event, event = events[index : index + 2]
            if not isinstance(key, str):
                raise self._stop(key_event, "a key must be a name; check the brackets and colons")
            last = key_event if value is None else event
            if value is None and ":" in key[:-1] and not getattr(key_event, "style", "*"):
                key, _, value = key.partition(":")
                key, event = key.rstrip(), key_event
            entry = _Entry(key, value, key_event, event)
            if entries and self._splits_number(previous, key_event):
                entry = self._rejoin(entries, entry)
            entries.append(entry)
            previous = last
        return entries

    def _rejoin(self, entries: list[_Entry], entry: _Entry) -> _Entry:
        """Report a number that a comma split, and go on with what was likely meant."""
        before = entries[-1]
        if before.value is not None and entry.value is not None:
            return entry
        head = str(before.key if before.value is None else before.value)
        thousands = len(entry.key) == 3 and head != "0"
        meant = head + ("" if thousands or "." in head else ".") + entry.key
        event = before.key_event if before.value is None else before.value_event
        fix = f"{head}.{entry.key} for a decimal" + (f", or {head}{entry.key}" if thousands else "")
        self._report(event, f"the comma splits {head},{entry.key} in two; write {fix}")
        entries.pop()
        if before.value is None:
            return entry._replace(key=meant, key_event=event)
        return before._replace(value=meant)

    def _splits_number(self, left: Event, right: Event) -> bool:
        """Whether nothing but a comma stands between two digits."""
        return bool(
            {type(left), type(right)} == {yaml.ScalarEvent}
            and right.value[:1].isdigit()
            and left.value[-1:].isdigit()
            and not (left.style or right.style)
            and right.start_mark.line == left.end_mark.line
            and right.start_mark.column == left.end_mark.column + 1
        )

    def _merged(self, merge: _Entry, own: dict[str, _Entry]) -> dict[str, _Entry]:
        """A mapping's own keys win over those of `<<`, and an earlier source over a later."""
        entries: dict[str, _Entry] = {}
        for source in merge.value if isinstance(merge.value, list) else [merge.value]:
            if not isinstance(source, dict):
                raise self._stop(merge.key_event, "'<<' merges a mapping; write <<: *anchor")
            marks = self.marks.get(id(source), {})
            for key, value in source.items():
                entries.setdefault(key, _Entry(key, value, *marks.get(key, (None, None))))
        return entries | own
