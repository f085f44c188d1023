"""A stream cut into models, without parsing: a mistake in one must not hide the next."""

import codecs
import re
from collections.abc import Iterator
from typing import TypeAlias

Part: TypeAlias = tuple[bytes, int]  # a model, and the number of lines before it

_MARKER = re.compile(rb"(---|\.\.\.)(?=\s|$)")
_NO_CONTENT = re.compile(rb"%|\s*(#|$)")
_TEXT_OR_COMMENT = re.compile(rb""""(?:[^"\\]|\\.)*+"?|(?<!\w)'[^']*+'|\s#.*""")


class Splitter:
    r"""A model ends at `---` or `...`, or with the brace that closes it, as JSON lines do.

    >>> splitter = Splitter()
    >>> [*splitter.feed(b"a: 1\n---\nb: 2\n...\n{c: 3}\n{d"), *splitter.feed(b"")]
    [(b'a: 1\n', 0), (b'---\nb: 2\n', 1), (b'{c: 3}\n', 4), (b'{d', 5)]
    """

    def __init__(self) -> None:
        self._model, self._rest = bytearray(), bytearray()  # whole lines, and the start of one
        self._lines_before = 0
        self._content = 0  # lines of the model that are more than comments
        self._depth: int | None = None  # open braces, if the model began with one
        self._found = False

    @property
    def held(self) -> int:
        """The bytes of the model that has not ended yet."""
        return len(self._model) + len(self._rest)

    def feed(self, chunk: bytes) -> Iterator[Part]:
        """The models that end in the chunk. An empty chunk is the end of the stream."""
        self._rest += chunk
        if chunk and b"\n" not in chunk:
            return
        end = self._rest.rfind(b"\n") + 1 if chunk else len(self._rest)
        lines = bytes(self._rest[:end])
        del self._rest[:end]
        if self._content and self._depth is None and b"---" not in lines and b"..." not in lines:
            self._model += lines
        else:
            for line in re.findall(rb".*\n|.+", lines):
                yield from self._line(line)
        if not chunk:
            yield from self._end()
            if not self._found:
                yield b"", 0  # which the loader refuses as empty

    def _line(self, line: bytes) -> Iterator[Part]:
        text = line.removeprefix(codecs.BOM_UTF8)
        if marker := _MARKER.match(text):
            text = text[3:]
            if marker[0] == b"..." and _NO_CONTENT.match(text):
                yield from self._end()
                self._lines_before += 1
                return
            if self._content:
                yield from self._end()
        elif self._follows_broken_line(text):
            yield from self._end()
        self._model += line
        if _NO_CONTENT.match(text):
            return
        if not self._content and text.lstrip().startswith(b"{"):
            self._depth = 0
        self._content += 1
        if self._depth is not None:
            self._depth += _braces(text)
            if self._depth <= 0:
                yield from self._end()

    def _follows_broken_line(self, text: bytes) -> bool:
        """Whether a new JSON line starts here, after one that was cut short or is not JSON."""
        if not self._content or not text.startswith(b'{"'):
            return False
        awaits_value = self._model[-80:].rstrip().endswith((b"[", b",", b":"))
        return self._content == 1 or not awaits_value

    def _end(self) -> Iterator[Part]:
        if self._content:
            self._found = True
            yield bytes(self._model), self._lines_before
        self._lines_before += self._model.count(b"\n")
        self._model, self._content, self._depth = bytearray(), 0, None


def _braces(line: bytes) -> int:
    """How many more it opens than it closes."""
    bare = _TEXT_OR_COMMENT.sub(b"", line)
    return bare.count(b"{") - bare.count(b"}")
