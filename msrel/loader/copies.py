"""`count` on a named block: copies of it and of everything inside it."""

from collections.abc import Mapping
from dataclasses import replace

from msrel.loader import limits
from msrel.loader.graph import Parts, names_in, reach, uses_by_user
from msrel.loader.hints import quoted
from msrel.loader.names import Use, one_by_one
from msrel.loader.naming import count_places, count_things
from msrel.loader.reader import Reader, Reported
from msrel.model.blocks import Input
from msrel.model.laws import Dependent, Law


class Copier:
    def __init__(self, parts: Parts, reader: Reader) -> None:
        self.parts, self.reader, self.names = parts, reader, reader.names
        self._uses = uses_by_user(self.names.uses)
        self._places: dict[str, list[Use]] = {}  # where each declared name is named
        for use in one_by_one(self.names.uses):
            for declared in self._declared(use):
                self._places.setdefault(declared, []).append(use)
        self._active = {None, *reach(self._named_by(None), self._named_by)}

    def copy_all(self, order: list[str]) -> set[str]:
        """Add the copies of the counted blocks in use, and return the names that were copied."""
        counted = self.names.counted_blocks
        copied = [
            b for b in dict.fromkeys([*order, *counted]) if b in counted and b in self._active
        ]
        self._check_size(copied)
        originals: set[str] = set()
        for block in copied:
            self._check_privacy(block)
            originals.update(self._copy(block))
            self._check_names_in_copies(block)
        return originals

    def _check_size(self, copied: list[str]) -> None:
        """Refuse counts that multiply past the limit before making any of their copies."""
        within: dict[str, int] = {}  # a copy of a block holds at least so many things
        things = self.names.things
        for block in copied:
            inside = self.parts.inside(names_in(self.parts.blocks[block]))
            copies = self.names.counted_blocks[block]
            size = sum(1 + within.get(name, 0) for name in inside if name in self.names.entries)
            things += size * len(copies)
            if things > limits.MAX_ELEMENTS:
                count_things(self.reader, things - self.names.things, self.names.paths[block])
            within |= dict.fromkeys(copies, size)

    def _declared(self, use: Use) -> list[str]:
        return list(dict.fromkeys(map(self.names.declared, use.names)))

    def _named_by(self, user: str | None) -> list[str]:
        return [name for use in self._uses.get(user, ()) for name in self._declared(use)]

    def _inputs_of(self, user: str) -> list[str]:
        inputs = (use for use in self._uses.get(user, ()) if use.is_input)
        return [name for use in inputs for name in self._declared(use)]

    def _check_privacy(self, block: str) -> None:
        inside = reach([block], self._inputs_of)
        strays = {
            use.path: use
            for name in inside
            if name != block
            for use in self._places[name]
            if use.user in self._active and use.user not in inside
        }
        for use in strays.values():
            example = f"{block}.1.{use.typed}"
            message = (
                f"{quoted(use.typed)} is copied with the block {block!r}, so it cannot be named "
                f"outside it; name one copy, as {example!r}, or write the blocks out to share it"
            )
            self.reader.report(use.path, message)
        if strays:
            raise Reported

    def _check_names_in_copies(self, block: str) -> None:
        for use in self._places[block]:
            if any(n not in self.parts.elements and n not in self.parts.blocks for n in use.names):
                message = f"the block {block!r} holds nothing that {quoted(use.typed)} could name"
                raise self.reader.report(use.path, f"{message}; name something inside it")

    def _copy(self, block: str) -> list[str]:
        elements, blocks = self.parts.elements, self.parts.blocks
        path, copies = self.names.paths[block], self.names.counted_blocks[block]
        inside = list(self.parts.inside(names_in(blocks[block])))
        places = sum(len(names_in(blocks[name])) for name in (block, *inside) if name in blocks)
        count_things(self.reader, len(inside) * len(copies), path)
        count_places(self.reader, places * len(copies), path)
        if len(copies[-1]) + max(map(len, inside), default=0) > limits.MAX_COPY_NAME_LENGTH:
            message = f"the names of these copies pass {limits.MAX_COPY_NAME_LENGTH:,} characters"
            raise self.reader.limit(path, f"{message}; nest fewer blocks that have a count")
        length = len(inside) * len(copies[-1]) + sum(map(len, inside))
        self.reader.tally(limits.COPY_NAMES, len(copies) * length, path)
        for copy in copies:
            renamed = {name: f"{copy}.{name}" for name in inside}
            blocks[copy] = _renamed(blocks[block], renamed)
            self._copy_enclosures({block: copy} | renamed, copy)
            for name, new in renamed.items():
                if new in self.names.entries:
                    message = f"the copy {quoted(new)} has the name of something else; rename one"
                    raise self.reader.report(path, message)
                if name in blocks:
                    blocks[new] = _renamed(blocks[name], renamed)
                else:
                    element = elements[name]
                    elements[new] = element._replace(name=new, law=_rebound(element.law, renamed))
        return inside

    def _copy_enclosures(self, renamed: Mapping[str, str], copy: str) -> None:
        enclosures = self.reader.enclosures
        for name, new in renamed.items():
            if name in enclosures:
                enclosures[new] = [each.copied(new, copy, renamed) for each in enclosures[name]]


def _renamed(block: Input, names: Mapping[str, str]) -> Input:
    if isinstance(block, str):
        return names[block]
    return replace(block, inputs=tuple([_renamed(each, names) for each in block.inputs]))


def _rebound(law: Law, names: Mapping[str, str]) -> Law:
    """A copy depends on its own copy of what is inside the block, and shares what is outside."""
    if isinstance(law, Dependent) and law.given in names:
        return replace(law, given=names[law.given])
    return law
