"""Mappings with fixed keys. Reading, hints and the schema all come from one declaration."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from operator import itemgetter
from typing import Any, NamedTuple

from msrel.loader.columns import Column, Doubt, Trial, keys_of, texts
from msrel.loader.hints import closest, forgotten_choose, listed, quoted
from msrel.loader.kinds import Kind, Schema, wrong_shape
from msrel.loader.reader import Reader, Reported
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

# The keys of every record whose own keys are names, filled as records are declared.
KEYS_THAT_HOLD_NAMES: set[str] = set()


class Key(NamedTuple):
    name: str
    kind: Kind
    description: str
    required: bool = False
    mistaken_for: tuple[str, ...] = ()  # other words that people try, for the hint


class Fields(dict[str, Any]):
    """The values that could be read, by the format's spelling of their keys."""

    failed: frozenset[str] = frozenset()  # the keys, known or not, that had a mistake


class Columns(dict[str, Column]):
    """The same for `size` mappings that have the same keys: a column for each key."""

    size = 0

    def or_default(self, key: str, default: object = None) -> Iterable[Any]:
        return self[key] if key in self else repeat(default, self.size)

    def rows(self) -> list[Fields]:
        rows = zip(*self.values(), strict=True) if self else repeat((), self.size)
        return list(map(Fields, map(zip, repeat(tuple(self)), rows)))


class Record:
    """`exclusive` lists sets of keys that cannot be given together; `one_of` needs exactly one."""

    def __init__(
        self,
        what: str,
        keys: Iterable[Key],
        *,
        one_of: Sequence[str] = (),
        exclusive: Iterable[Sequence[str]] = (),
    ) -> None:
        self.what = what
        self.keys = {key.name: key for key in keys}
        self.one_of = one_of
        self._exclusive = [frozenset(names) for names in (*exclusive, one_of) if names]
        self._required = [name for name, key in self.keys.items() if key.required]
        self._sound_shapes: set[tuple[str, ...]] = set()
        self._nearest = lru_cache(maxsize=256)(self._find_nearest)
        KEYS_THAT_HOLD_NAMES.update(k.name for k in self.keys.values() if k.kind.holds_names)

    @property
    def kind(self) -> Kind:
        def read_column(column: Column, trial: Trial) -> Column:
            return self.read_columns(column, trial).rows()

        return Kind(self.read, self.schema, read_column=read_column)

    @property
    def schema(self) -> Schema:
        properties = {
            key.name: {"description": key.description, **key.kind.schema}
            for key in self.keys.values()
        }
        schema = {"type": "object", "properties": properties, "additionalProperties": False}
        if self._required:
            schema["required"] = self._required
        if self.one_of:
            schema["oneOf"] = [{"required": [name]} for name in self.one_of]
        return schema

    def read(self, value: Tree, path: KeyPath, reader: Reader) -> Fields:
        fields = self.read_partly(value, path, reader)
        if fields.failed:
            raise Reported
        return fields

    def read_partly(self, value: Tree, path: KeyPath, reader: Reader) -> Fields:
        """Read what can be read. Only a value that is no mapping raises Reported."""
        if not isinstance(value, dict):
            example = (self._required or self.one_of or list(self.keys))[0]
            raise wrong_shape(value, path, reader, f"a mapping such as {{{example}: ...}}")
        fields = Fields()
        pairs: Iterable[tuple[str, str]] = zip(value, value, strict=True)
        if tuple(value) not in self._sound_shapes:
            pairs = self._match_keys(value, path, reader, fields).items()
        for name, typed in pairs:
            try:
                fields[name] = self.keys[name].kind.read(value[typed], (*path, typed), reader)
            except Reported:
                fields.failed |= {name}
        return fields

    def read_columns(self, mappings: Column, trial: Trial) -> Columns:
        """Of mappings with the same keys in the same order. Raises Doubt."""
        trial.sizes_of(mappings)
        shape = list(mappings[0])
        if keys_of(mappings) != shape * len(mappings):
            raise Doubt
        typed = dict.fromkeys(shape and texts(shape, trial))
        columns = Columns()
        columns.size = len(mappings)
        for name, key in self._match_keys(typed, (), trial, Fields()).items():
            column = list(map(itemgetter(key), mappings))
            columns[name] = self.keys[name].kind.read_column(column, trial)
        return columns

    def meant(self, typed: str) -> str | None:
        """The key that an unknown one is likely a slip for."""
        if typed.lower() in self.keys:
            return typed.lower()
        return self._nearest(typed)

    def _find_nearest(self, typed: str) -> str | None:
        words = {word: key.name for key in self.keys.values() for word in key.mistaken_for}
        words |= {name: name for name in self.keys}
        return words.get(closest(typed, words) or "")

    def _match_keys(
        self, value: Mapping[str, Tree], path: KeyPath, reader: Reader, fields: Fields
    ) -> dict[str, str]:
        """Map each key of the format to the key as typed, reporting those that do not fit."""
        matched: dict[str, str] = {}
        present = {typed.lower() for typed in value}
        is_lost = False  # whether a key that could not be placed may be one that is missing

        def report(typed: str, message: str) -> None:
            reader.report((*path, typed), message, at_key=True)
            fields.failed |= {typed}

        for typed in value:
            name = typed.lower()
            if name in matched:
                report(typed, f"{quoted(typed)} repeats {matched[name]!r}; keep one")
            elif name in self.keys:
                matched[name] = typed
            else:
                meant = self.meant(typed)
                advice = self._advice(typed, meant, value[typed])
                report(typed, f"{quoted(typed)} is not a key of {self.what}; {advice}")
                if meant in self.keys and meant not in present and self._fits(meant, present):
                    matched[meant] = typed
                    present.add(meant)
                else:
                    is_lost = True
        for names in self._exclusive:
            first, *others = [matched[name] for name in matched if name in names] or [""]
            for typed in others:
                report(typed, f"{typed!r} cannot stand beside {first!r} in {self.what}; keep one")
        missing = [repr(name) for name in self._required if name not in matched]
        if self.one_of and not any(name in matched for name in self.one_of):
            missing.append(f"one of {listed(self.one_of, 'or', most=30)}")
        if missing and not is_lost:
            reader.report(path, f"{self.what} needs {' and '.join(missing)}; add what is missing")
            fields.failed |= {""}
        if not fields.failed and all(name == typed for name, typed in matched.items()):
            self._sound_shapes.add(tuple(value))
        return matched

    def _fits(self, name: str, present: set[str]) -> bool:
        return not any(name in names and names & present for names in self._exclusive)

    def _advice(self, typed: str, meant: str | None, value: Tree) -> str:
        if "\xa0" in typed:
            return "it holds a no-break space, so retype its spaces"
        if value is None and " " in typed:
            return "write 'key: value', and put quotes round text that holds a comma"
        if meant:
            return f"did you mean {meant!r}?"
        if advice := forgotten_choose(typed, value):
            return advice
        return f"check its indentation, or use {listed(list(self.keys), 'or', most=30)}"
